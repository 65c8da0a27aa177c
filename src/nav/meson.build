core_sources += files(
  'atlas.c',
  'bottleneck.c',
  'doors.c',
  'gaps.c',
  'graph.c',
  'movingai.c',
  'multigrid.c',
  'planner.c',
  'potential.c',
  'regions.c',
  'search.c',
  'taut.c',
)
