# The programs: small mains over the core and the window.
installation = declare_dependency(
  link_with: static_library('adit-installation', 'installation.c',
    c_args: [strict_warnings, '-DADIT_PROGRAM_FOLDER="@0@"'.format(get_option('prefix') / get_option('bindir'))],
    dependencies: core,
  ),
)

cli_sources = files(
  'cli.c',
  'cli/actions.c',
  'cli/request.c',
  'cli/rows.c',
)
cli = executable('adit-cli', cli_sources,
  c_args: strict_warnings,
  dependencies: [core, installation, system_program],
  install: true,
)
adit = executable('adit', 'main.c',
  c_args: strict_warnings,
  dependencies: [ui, installation, system_program],
  win_subsystem: 'windows',
  install: true,
)

if not meson.is_cross_build()
  run_target('reference', command: [
    executable('adit-reference', 'reference.c', c_args: strict_warnings, dependencies: core, build_by_default: false),
    meson.project_source_root() / 'docs/reference.md',
  ])
endif
