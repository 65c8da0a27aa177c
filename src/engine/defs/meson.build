core_sources += files(
  'goal_spec.c',
  'goal_tree.c',
  'names.c',
  'orders.c',
  'planets.c',
  'spec_compiler.c',
  'tree_builder.c',
  'variables.c',
  'warnings.c',
)
