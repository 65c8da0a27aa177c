core_sources = []
edit_sources = []
game_sources = []
cli_sources = []

# Each folder includes only from those before it.
foreach folder : [
  'base', 'platform',
  'engine/geometry', 'engine/nav', 'engine/defs', 'engine/world', 'engine/steering', 'engine/goals',
  'engine/rules', 'engine/sim',
  'formats/yaml', 'formats/level', 'formats/edit', 'formats/import', 'formats/replay',
  'debug', 'api', 'ui', 'render', 'app', 'cli',
]
  subdir(folder)
endforeach
