core_sources += files(
  'encoding.c',
  'file.c',
  'intern.c',
  'program.c',
  'settings.c',
)
