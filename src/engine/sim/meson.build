core_sources += files(
  'commands.c',
  'fixed_memory.c',
  'memory_budget.c',
  'memory_estimate.c',
  'orders.c',
  'replay.c',
  'sim.c',
  'swarm_choice.c',
  'variable_orders.c',
)
