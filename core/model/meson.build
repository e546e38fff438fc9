core_sources += files(
  'arguments.c',
  'band.c',
  'classify.c',
  'directory.c',
  'drawing.c',
  'graph.c',
  'journal.c',
  'kind.c',
  'range.c',
  'results.c',
  'setting.c',
  'step.c',
)
