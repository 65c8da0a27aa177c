edit_sources += files(
  'cell_outlines.c',
  'grid_map.c',
  'movingai.c',
  'tiled.c',
  'tiled_properties.c',
)
