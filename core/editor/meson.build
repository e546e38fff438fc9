core_sources += files(
  'cell.c',
  'enclosure.c',
  'gallery.c',
  'gap.c',
  'offers.c',
  'part-form.c',
  'placing.c',
  'pull.c',
  'relate.c',
  'report.c',
  'resize.c',
  'slide.c',
  'table-draft.c',
  'table-presets.c',
  'transfer.c',
)

# Each tools/NAME.c defines the array `adit_tools_NAME`, with `_` for any `-`.
tool_families = [
]

families = ''
foreach file : tool_families
  families += 'ADIT_TOOL_FAMILY(@0@)\n'.format(import('fs').stem(file).underscorify())
endforeach
configure_file(input: 'families.h.in', output: 'families.h', configuration: {'FAMILIES': families})
core_sources += files(tool_families)
