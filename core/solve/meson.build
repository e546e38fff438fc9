core_sources += files(
  'condense.c',
  'deformation.c',
  'dependence.c',
  'direction.c',
  'linear.c',
  'lists.c',
  'newton.c',
  'track.c',
)
