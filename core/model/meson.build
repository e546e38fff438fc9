core_sources += files(
  'arguments.c',
  'band.c',
  'classify.c',
  'drawing.c',
  'graph.c',
  'journal.c',
  'kind.c',
  'results.c',
  'setting.c',
  'range.c',
  'step.c',
)
