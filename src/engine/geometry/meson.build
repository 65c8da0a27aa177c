core_sources += files(
  'bounds.c',
  'bucket_grid.c',
  'ellipse.c',
  'free_space.c',
  'outline.c',
  'primitives.c',
  'shape.c',
  'spatial_index.c',
  'sweep.c',
  'terrain.c',
)
