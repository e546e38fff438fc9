core_sources += files(
  'furnishing.c',
  'layer.c',
  'page.c',
  'sheet.c',
)
