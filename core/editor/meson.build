core_sources += files(
  'cell.c',
  'enclosure.c',
  'gap.c',
  'offers.c',
  'placing.c',
  'pull.c',
  'relate.c',
  'report.c',
  'resize.c',
  'table-draft.c',
  'table-presets.c',
  'transfer.c',
)
