core_sources = []
edit_sources = []
game_sources = []
cli_sources = []

# Each folder includes only from those before it.
foreach folder : ['base', 'geometry', 'nav', 'level', 'world', 'steering', 'goals', 'sim', 'api',
                  'edit', 'view', 'game', 'cli']
  subdir(folder)
endforeach
