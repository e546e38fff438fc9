# Each name is one GLib test program of the core: 'folder/name' is tests/folder/name.c.
core_tests = [
  'base/file',
  'base/intern',
  f'base/system-@system@',
  'cases',
  'command/history',
  'command/layers',
  'display/arrange',
  'display/layout',
  'display/list',
  'display/raster',
  'editor/habits',
  'editor/jobs',
  'editor/monkey',
  'editor/leading',
  'editor/previews',
  'editor/references',
  'editor/resize',
  'editor/snap/snaps',
  'editor/tools/cutting',
  'editor/tools/drawing',
  'editor/tools/guides',
  'editor/tools/lists',
  'editor/tools/members',
  'editor/tools/modify',
  'editor/tools/moving',
  'editor/tools/reshaping',
  'editor/tools/rules',
  'formula/formula',
  'geometry/alignment',
  'geometry/curve',
  'geometry/faces',
  'geometry/index',
  'geometry/measures',
  'geometry/tangent',
  'intent/breaks',
  'intent/keeping',
  'intent/outlines',
  'intent/placing',
  'io/dxf/read',
  'io/export/streaming',
  'io/native/drawing',
  'io/native/kills',
  'io/native/recovery',
  'io/survey/points',
  'io/survey/survey',
  'io/tabular/table',
  'kinds/drafting',
  'kinds/generic',
  'kinds/library',
  'kinds/overrides',
  'kinds/part-edits',
  'kinds/parts',
  'kinds/regions',
  'kinds/underlay',
  'panels/panels',
  'panels/paper-items',
  'panels/relate',
  'panels/sheet',
  'results/units',
  'solve/numeric/newton',
  'solve/propagation',
  'solve/relations/direction',
  'solve/relations/relations',
  'solve/relations/sketches',
  'solve/tolerance/chain',
  'solve/tolerance/feature-graph',
  'solve/trial',
  'variants/variants',
]

test_environment = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'LC_ALL': 'C.UTF-8',
  'PANGOCAIRO_BACKEND': 'fc',
})

support_sources = files(
  'support/desk.c',
  'support/json.c',
  'support/legible.c',
  'support/near.c',
  'support/remake.c',
  'support/scratch.c',
  'support/script.c',
  'support/ties.c',
  'support/truss.c',
)
support = declare_dependency(
  compile_args: '-DTEST_FOLDER="@0@"'.format(meson.current_source_dir()),
  link_with: static_library('support', support_sources, dependencies: core, build_by_default: false),
  dependencies: [core, system_program],
)

runs_cli = {'c_args': '-DCLI_PROGRAM="@0@"'.format(cli.full_path()), 'link_depends': cli}
foreach name : core_tests
  program = executable(name.replace('/', '-'), name + '.c',
    dependencies: support,
    build_by_default: false,
    kwargs: name == 'cases' ? runs_cli : {},
  )
  test(name, program, env: test_environment, protocol: 'tap', suite: 'core', timeout: 300)
endforeach

finished_sheets = executable('kinds-finished-sheets', 'kinds/finished-sheets.c', dependencies: support, build_by_default: false)
foreach language : ['en', 'ru', 'zh_CN']
  test('kinds/finished-sheets-' + language, finished_sheets,
    depends: shipped,
    env: {
      'G_TEST_BUILDDIR': meson.current_build_dir(),
      'LC_ALL': system == 'windows' ? 'C.UTF-8' : 'C_ZZ.UTF-8', # Since glibc 2.39, C.UTF-8 ignores LANGUAGE
      'LANGUAGE': language,
      'PANGOCAIRO_BACKEND': 'fc',
    },
    protocol: 'tap',
    suite: 'core',
    timeout: 300,
  )
endforeach

if system == 'windows'
  subdir('windows')
  subdir_done() # The rest start Linux programs
endif

subdir('benchmarks')
subdir('dxf')
subdir('fuzz')
subdir('oracles')
subdir('window')

test('io/table-runs', find_program('/usr/bin/python3', 'python3'), args: [files('io/table-runs.py'), cli], env: test_environment, timeout: 120)
test('install', find_program('python3'), args: [files('install.py'), meson.project_build_root()], depends: [adit, cli, shipped], timeout: 120)

test('language', find_program('python3'), args: ['-B', files('language.py'), cli], depends: shipped)
test('facts', find_program('python3'), args: files('facts.py'))
test('portable', find_program('python3'), args: [files('portable.py'), core_library, ui_library])
test('layers', find_program('python3'), args: files('layers.py'))
foreach name : ['formats', 'frames', 'limits', 'lists', 'locales', 'pictures', 'reports', 'sets', 'workbooks']
  test('io/' + name, find_program('/usr/bin/python3', 'python3'),
    args: ['-B', files('io' / name + '.py')],
    depends: [cli, shipped],
    env: {'ADIT_BUILD': meson.project_build_root(), 'LC_ALL': 'C.UTF-8'},
    timeout: 120,
  )
endforeach
