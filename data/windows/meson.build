# What every program gets on Windows. adit.ico is the desktop's icon at 16, 24, 32, 48 and 256 pixels.
system_program = declare_dependency(
  sources: import('windows').compile_resources('program.rc',
    depend_files: ['adit.ico', 'program.manifest'],
    include_directories: '.',
  ),
  # The limits on nesting are set for Linux's stack.
  link_args: '-Wl,--stack,8388608',
)
