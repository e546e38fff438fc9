# Each NAME.c here defines the array `adit_commands_NAME`, with `_` for any `-`.
command_families = [
  'delete.c',
  'drive.c',
  'edit.c',
  'explode.c',
  'fix.c',
  'sheet.c',
  'style.c',
  'tag.c',
  'update.c',
]

core_sources += files(
  'command.c',
  'define.c',
  'definition.c',
  'document.c',
  'freeze.c',
  'line.c',
  'options.c',
  'survey.c',
)

families = ''
foreach file : command_families
  families += 'ADIT_COMMAND_FAMILY(@0@)\n'.format(import('fs').stem(file).underscorify())
endforeach
configure_file(input: 'families.h.in', output: 'families.h', configuration: {'FAMILIES': families})
core_sources += files(command_families)
