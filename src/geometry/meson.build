core_sources += files(
  'bounds.c',
  'ellipse.c',
  'free_space.c',
  'index.c',
  'outline.c',
  'plane.c',
  'shape.c',
  'sweep.c',
  'terrain.c',
)
