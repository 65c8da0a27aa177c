core_sources += files(
  'digging.c',
  'load.c',
  'motion.c',
  'orders.c',
  'replay.c',
  'sim.c',
  'spawn.c',
)
