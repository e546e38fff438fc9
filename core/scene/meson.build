core_sources += files(
  'accent.c',
  'draw.c',
  'chain-picture.c',
  'furnishing.c',
  'layer.c',
  'owner.c',
  'page.c',
  'pick.c',
  'scene.c',
  'sheet.c',
  'spread.c',
)
