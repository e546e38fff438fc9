# The manual that Help opens, and what a terminal offers: manual pages and completion.
shipped += custom_target('manual',
  output: 'html',
  command: [find_program('render.py'), meson.project_source_root(), '@OUTPUT@'],
  build_always_stale: true,
  install: true,
  install_dir: get_option('datadir') / 'adit',
)

install_man('adit.1', 'adit-cli.1')
install_data('completion.bash', 'completion.bash',
  rename: ['adit', 'adit-cli'],
  install_dir: get_option('datadir') / 'bash-completion/completions',
)
