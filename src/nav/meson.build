core_sources += files(
  'doors.c',
  'gaps.c',
  'graph.c',
  'movingai.c',
  'planner.c',
  'regions.c',
  'search.c',
  'taut.c',
)
