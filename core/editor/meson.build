core_sources += files(
  'cell.c',
  'placing.c',
  'report.c',
  'table-draft.c',
  'table-presets.c',
)
