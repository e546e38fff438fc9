core_sources += files(
  'page.c',
  'sheet.c',
  'layer.c',
)
