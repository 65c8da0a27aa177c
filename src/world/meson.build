core_sources += files(
  'fleets.c',
  'reason.c',
  'senses.c',
  'state.c',
  'world.c',
)
