core_sources += files(
  'curve.c',
  'index.c',
  'intersect.c',
  'path.c',
  'region.c',
  'transform.c',
  'vector.c',
)
