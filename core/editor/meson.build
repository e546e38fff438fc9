core_sources += files(
  'cell.c',
  'gap.c',
  'placing.c',
  'report.c',
  'resize.c',
  'table-draft.c',
  'table-presets.c',
)
