# What ships beside the programs.
i18n = import('i18n')

subdir('desktop')
subdir('manual')
subdir('po')
