core_sources += files('intern.c')
