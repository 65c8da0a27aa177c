core_sources += files(
  'free_space.c',
  'index.c',
  'shape.c',
  'terrain.c',
)
