# Each NAME.py tries a package under Wine. `tests/run windows` makes the packages, and starts Wine.
helpers = [
  executable('holder', 'holder.c', link_args: '-municode', build_by_default: false),
  shared_module('keyboard', 'keyboard.c', name_prefix: '', build_by_default: false),
]
foreach name : ['installed', 'same']
  test('windows/' + name, find_program('/usr/bin/python3', 'python3'),
    args: ['-B', files(name + '.py')],
    depends: helpers,
    is_parallel: false,
    suite: 'windows',
    timeout: 600,
  )
endforeach
