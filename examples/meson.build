foreach name : ['orbit', 'routes', 'watch']
  executable(name, name + '.c', c_args: strict_warnings, dependencies: trifleet_dep,
    build_by_default: false)
endforeach
