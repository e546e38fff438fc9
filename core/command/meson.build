# Each NAME.c here defines the array `adit_commands_NAME`, with `_` for any `-`.
command_families = [
  '../parametrize/parametrize.c',
  'commands/block.c',
  'commands/delete.c',
  'commands/dimstyle.c',
  'commands/drive.c',
  'commands/edit.c',
  'commands/except.c',
  'commands/explode.c',
  'commands/fix.c',
  'commands/keep.c',
  'commands/logo.c',
  'commands/only.c',
  'commands/release.c',
  'commands/report.c',
  'commands/reshape.c',
  'commands/resize.c',
  'commands/sheet.c',
  'commands/style.c',
  'commands/tag.c',
  'commands/template.c',
  'commands/titleblock.c',
  'commands/tolerance.c',
  'commands/update.c',
]

core_sources += files(
  'carry.c',
  'command.c',
  'commands/flatten.c',
  'compose.c',
  'define.c',
  'definition.c',
  'document.c',
  'edit-warnings.c',
  'freeze.c',
  'intent/give-way.c',
  'intent/keeping.c',
  'intent/lift.c',
  'intent/resizing.c',
  'intent/respacing.c',
  'intent/watching.c',
  'line.c',
  'options.c',
  'reshape/goals.c',
  'reshape/literals.c',
  'reshape/mapping.c',
  'reshape/pursuit.c',
  'reshape/reshape.c',
  'stand-in.c',
  'survey.c',
)

families = ''
foreach file : command_families
  families += 'ADIT_COMMAND_FAMILY(@0@)\n'.format(import('fs').stem(file).underscorify())
endforeach
configure_file(input: 'families.h.in', output: 'families.h', configuration: {'FAMILIES': families})
core_sources += files(command_families)
