core_sources += files(
  'breakpoints.c',
  'digging.c',
  'history.c',
  'journal.c',
  'load.c',
  'motion.c',
  'orders.c',
  'replay.c',
  'sim.c',
  'spawn.c',
)
