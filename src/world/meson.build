core_sources += files(
  'events.c',
  'fleets.c',
  'reason.c',
  'roster.c',
  'senses.c',
  'state.c',
  'world.c',
)
