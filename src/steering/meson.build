core_sources += files(
  'avoidance.c',
  'behaviours.c',
  'boids.c',
  'dodging.c',
  'feelers.c',
  'flocking.c',
  'formation.c',
  'heading.c',
  'route.c',
  'separation.c',
  'seven_forces.c',
  'steering.c',
)
