core_sources += files(
  'digest.c',
  'goal_spec.c',
  'names.c',
  'orders.c',
  'planets.c',
  'spec_compiler.c',
  'tree_builder.c',
  'warnings.c',
)
