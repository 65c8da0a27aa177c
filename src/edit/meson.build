edit_sources += files(
  'arrange.c',
  'change.c',
  'draft.c',
  'grid_map.c',
  'properties.c',
  'rescue.c',
  'rewrite.c',
  'skirmish.c',
  'tiled.c',
  'tiled_properties.c',
  'values.c',
  'watch.c',
)
