game_sources += files(
  'camera.c',
  'colors.c',
  'fleet.c',
  'fog.c',
  'layers.c',
  'on_screen.c',
  'overlay/avoidance_card.c',
  'overlay/barriers.c',
  'overlay/claims.c',
  'overlay/cones.c',
  'overlay/flood.c',
  'overlay/lines.c',
  'overlay/marks.c',
  'overlay/memories.c',
  'overlay/orders.c',
  'overlay/roadmap.c',
  'overlay/search.c',
  'overlay/signals.c',
  'overlay/slipping.c',
  'scene.c',
  'scene/planets.c',
  'scene/plants.c',
  'scene/rubble.c',
  'scene/selection.c',
  'scene/ships.c',
  'scene/space.c',
  'scene/zones.c',
  'sight.c',
  'trails.c',
  'velocity_diagram.c',
)

# The table of overlay layers, in drawing order within a pass. A row `goals` is the file
# overlay/goals.c, which defines `tf_layer_goals`; its index is `TF_LAYER_GOALS`.
layer_table = [
  'goals',
  'graph',
  'paths',
  'los',
  'forces',
  'panic',
  'field',
  'avoidance',
]

rows = []
foreach layer : layer_table
  game_sources += files('overlay' / layer + '.c')
  rows += 'ROW(@0@, @1@)'.format(layer, layer.to_upper())
endforeach
configure_file(output: 'layer_table.h', configuration: {
  'TF_LAYER_ROWS(ROW)': ' '.join(rows),
  'TF_LAYER_NAMES': '"@0@"'.format(','.join(layer_table)),
})
