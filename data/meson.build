# What ships beside the programs.
i18n = import('i18n')
shipped = [] # The targets that are installed

subdir('desktop')
subdir('manual')
subdir('po')

install_data('adit.rng', install_dir: get_option('datadir') / 'adit')

# All that is installed. Before version 1.7, Meson's default target also holds the tests and the benchmarks.
alias_target('programs', adit, cli, shipped)
