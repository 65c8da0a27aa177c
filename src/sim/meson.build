core_sources += files(
  'digging.c',
  'load.c',
  'motion.c',
  'orders.c',
  'sim.c',
  'spawn.c',
)
