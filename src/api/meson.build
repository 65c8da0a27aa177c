core_sources += files(
  'added_goals.c',
  'agents.c',
  'events.c',
  'goal.c',
  'options.c',
  'planets.c',
  'string_pool.c',
  'ways.c',
)
