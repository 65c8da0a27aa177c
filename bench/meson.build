bench_arguments = strict_warnings + system_arguments
bench_arguments += ['-DSOURCE_ROOT="@0@"'.format(meson.project_source_root())]

foreach name : ['ellipse', 'flocks', 'food_chain', 'goals', 'loading', 'rewind']
  benchmark(name,
    executable(name, name + '.c', 'measuring.c', c_args: bench_arguments, dependencies: core,
      build_by_default: false),
    timeout: 1200,
  )
endforeach

executable('speed-figure',
  'measuring.c', 'speed/crowds.c', 'speed/frames.c', 'speed/main.c', 'speed/queries.c',
  'speed/query_worlds.c', 'speed/routes.c', 'speed/scalar_flock.c', 'speed/ticks.c',
  '../tests/support/iron_harvest.c',
  c_args: bench_arguments, dependencies: game, build_by_default: false)

executable('dragging', 'dragging.c', 'measuring.c',
  c_args: bench_arguments, dependencies: game, build_by_default: false)

executable('soak', 'soak.c', c_args: bench_arguments, dependencies: core, build_by_default: false)
