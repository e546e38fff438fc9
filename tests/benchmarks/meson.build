# Each name is one program, NAME.c, which prints its figures and fails if it misses a target.
# Run them in an optimised build: `meson test -C build --benchmark --verbose [NAME]`.
benchmarks = [
  'chains',
  'clouds',
  'faces',
  'lists',
  'outlines',
  'scaling',
  'survey-files',
]

foreach name : benchmarks
  program = executable(name, name + '.c', dependencies: support, build_by_default: false)
  benchmark(name, program, env: test_environment, timeout: 600)
endforeach

program = executable('designs', 'designs.c', 'sections.c', dependencies: support, build_by_default: false)
benchmark('designs', program, env: test_environment)

program = executable('files', 'files.c', 'sections.c', dependencies: support, build_by_default: false)
# In memory, since a kernel's own cost of writing to a disk need not be linear.
benchmark('files', program, env: {'TMPDIR': '/dev/shm'}, timeout: 600)

# SolveSpace's solver is linked into these programs alone.
prefix = get_option('solvespace')
solvespace = compiler.find_library('slvs', dirs: prefix == '' ? [] : [prefix / 'lib'], required: prefix != '')
if prefix != ''
  solvespace = declare_dependency(dependencies: solvespace, compile_args: ['-isystem', prefix / 'include'])
endif
if solvespace.found() and compiler.has_header('slvs.h', prefix: '#include <string.h>', dependencies: solvespace)
  program = executable('relations', 'relations.c', 'solvespace.c', dependencies: [support, solvespace], build_by_default: false)
  benchmark('relations', program, timeout: 600)
  program = executable('edits', 'edits.c', 'sections.c', 'solvespace.c', dependencies: [support, solvespace], build_by_default: false)
  benchmark('edits', program, timeout: 600)
endif

foreach name : ['exports', 'variants']
  benchmark(name, find_program('python3'), args: [files(name + '.py'), cli], env: test_environment, timeout: 900)
endforeach
