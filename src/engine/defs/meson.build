core_sources += files(
  'goal_spec.c',
  'names.c',
  'orders.c',
  'planets.c',
  'spec_compiler.c',
  'tree_builder.c',
  'warnings.c',
)
