core_sources += files(
  'encoding.c',
  'file.c',
  'intern.c',
  'lane.c',
  'memory.c',
  'program.c',
  'settings.c',
  'spool.c',
  f'system-@system@.c',
)
