edit_sources += files(
  'grid_map.c',
  'movingai.c',
  'tiled.c',
  'tiled_properties.c',
)
