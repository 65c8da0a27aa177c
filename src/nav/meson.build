core_sources += files(
  'doors.c',
  'graph.c',
  'movingai.c',
  'planner.c',
  'regions.c',
  'search.c',
  'taut.c',
)
