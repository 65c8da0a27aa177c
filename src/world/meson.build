core_sources += files(
  'ecology.c',
  'events.c',
  'fleets.c',
  'meadow.c',
  'reason.c',
  'roster.c',
  'senses.c',
  'state.c',
  'swarm.c',
    'swarm.c',
  'world.c',
)
