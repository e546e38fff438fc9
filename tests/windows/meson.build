# Each NAME.py tries a package under Wine. `tests/run windows` makes the packages, and starts Wine.
foreach name : ['installed', 'same']
  test('windows/' + name, find_program('/usr/bin/python3', 'python3'),
    args: ['-B', files(name + '.py')],
    is_parallel: false,
    suite: 'windows',
    timeout: 600,
  )
endforeach
