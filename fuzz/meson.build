# tools/fuzz builds these, with clang.
foreach name : ['level', 'map', 'orders', 'progress', 'scen', 'tiled']
  executable('fuzz-' + name, name + '.c', 'harness.c', c_args: strict_warnings + system_arguments,
    link_args: '-fsanitize=fuzzer', dependencies: name == 'progress' ? game : core,
    build_by_default: false)
endforeach
