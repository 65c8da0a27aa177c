core_sources += files(
  'behaviours.c',
  'feelers.c',
  'formation.c',
  'route.c',
  'separation.c',
  'steering.c',
)
