core_sources += files(
  'apollonius.c',
  'curve.c',
  'distance.c',
  'index.c',
  'intersect.c',
  'offset.c',
  'path.c',
  'region.c',
  'tangent.c',
  'transform.c',
  'vector.c',
)
