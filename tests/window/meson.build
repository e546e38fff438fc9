# Each NAME.py drives the real window through harness.py.
window_tests = [
  'busy',
  'centre-line',
  'canvas',
  'ditch',
  'dwg',
  'dxf',
  'editing',
  'files',
  'habits',
  'heading',
  'library',
  'lists',
  'panels',
  'pending',
  'previews',
  'regions',
  'relations',
  'reshape',
  'labels',
  'language',
  'layout',
  'legend',
  'section',
  'members',
  'modify',
  'office',
  'sets',
  'sheet',
  'tables',
  'tidy',
  'intent',
  'snaps',
  'styles',
  'survey',
  'tolerances',
  'underlay',
  'variants',
]

probe = executable('adit-probe', 'probe.c', 'brake.c', 'stopwatch.c',
  link_args: '-Wl,--wrap=g_cancellable_push_current',
  c_args: '-DTRANSLATIONS="@0@"'.format(meson.project_build_root() / 'data/po'),
  dependencies: [ui, installation, dependency('x11', required: false, disabler: true)],
  build_by_default: false,
)
foreach name : window_tests
  test('window/' + name, find_program('/usr/bin/python3', 'python3'),
    args: ['-B', files(name + '.py')],
    depends: [probe, shipped],
    env: {'ADIT_BUILD': meson.project_build_root()},
    suite: 'window',
    timeout: 180,
  )
endforeach

foreach name : ['frames', 'hover', 'underlays']
foreach name : ['frames', 'sheets', 'underlays']
  benchmark(name, find_program('python3'),
    args: ['-B', files('../benchmarks' / name + '.py')],
    depends: [cli, probe],
    env: {'ADIT_BUILD': meson.project_build_root()},
    timeout: 600,
  )
endforeach
