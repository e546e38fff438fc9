core_sources += files(
  'clip.c',
  'hatch.c',
  'list.c',
  'painter.c',
  'palette.c',
  'pick.c',
  'text.c',
  'viewport.c',
)
