edit_sources += files(
  'cell_outlines.c',
  'grid_map.c',
  'movingai.c',
  'skips.c',
  'tile_data.c',
  'tiled.c',
  'tiled_document.c',
  'tiled_map.c',
  'tiled_parts.c',
  'tiled_properties.c',
  'tiled_shapes.c',
  'xml.c',
)
