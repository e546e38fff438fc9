# What ships beside the programs.
i18n = import('i18n')
shipped = [] # The targets that are installed

subdir('desktop')
subdir('manual')
subdir('po')

install_data('adit.rng', install_dir: get_option('datadir') / 'adit')
