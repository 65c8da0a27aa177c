core_sources += files(
  'contacts.c',
  'depenetration.c',
  'digging.c',
  'feeding.c',
  'life.c',
  'mission.c',
  'motion.c',
  'placement.c',
  'planet_motion.c',
  'spawning.c',
  'swarm_motion.c',
)
