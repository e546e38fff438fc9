core_sources += files(
  'curve.c',
  'index.c',
  'distance.c',
  'intersect.c',
  'path.c',
  'region.c',
  'transform.c',
  'vector.c',
)
