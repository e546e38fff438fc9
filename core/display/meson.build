core_sources += files(
  'clip.c',
  'dimension.c',
  'hatch.c',
  'list.c',
  'marks.c',
  'painter.c',
  'palette.c',
  'patterns.c',
  'pick.c',
  'text.c',
  'viewport.c',
)
