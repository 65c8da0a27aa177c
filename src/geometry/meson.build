core_sources += files(
  'bounds.c',
  'bucket_grid.c',
  'ellipse.c',
  'free_space.c',
  'index.c',
  'outline.c',
  'plane.c',
  'shape.c',
  'sweep.c',
  'terrain.c',
)
