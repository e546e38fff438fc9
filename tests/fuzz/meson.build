# The libFuzzer targets. They link only with Clang, in the build that tests/fuzz/run sets up.
foreach name : ['dxf', 'formula', 'steps', 'table', 'xml']
  executable(name, name + '.c', 'mutate.c', 'target.c',
    dependencies: core,
    link_args: ['-fsanitize=fuzzer', '-Wl,--wrap=g_intern_string,--wrap=g_intern_static_string'],
    build_by_default: false,
  )
endforeach
