# Each NAME.c here defines the array `adit_kinds_NAME`, with `_` for any `-`.
kind_families = [
  'arc.c',
  'circle.c',
  'crossing.c',
  'number.c',
  'path.c',
  'point.c',
  'segment.c',
  'transform.c',
]

# What the kinds share.
core_sources += files(
  'registry.c',
)

families = ''
foreach file : kind_families
  families += 'ADIT_KIND_FAMILY(@0@)\n'.format(import('fs').stem(file).underscorify())
endforeach
configure_file(input: 'families.h.in', output: 'families.h', configuration: {'FAMILIES': families})
core_sources += files(kind_families)
