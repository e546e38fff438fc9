# Each NAME.py holds adit-cli against ezdxf.
foreach name : ['blocks', 'converter', 'dwg', 'exchange', 'names', 'parametrize', 'pictures', 'printing', 'profiles', 'sheets', 'styles']
  test('dxf/' + name, find_program('/usr/bin/python3', 'python3'),
    args: ['-B', files(name + '.py')],
    depends: cli,
    env: {'ADIT_BUILD': meson.project_build_root(), 'LC_ALL': 'C.UTF-8'},
    suite: 'dxf',
    timeout: 180,
  )
endforeach
