core_sources = []
game_sources = []
cli_sources = []

# Each folder includes only from those before it.
foreach folder : ['base', 'geometry', 'nav', 'level', 'world', 'steering', 'goals', 'sim', 'edit',
                  'view', 'game', 'cli']
  subdir(folder)
endforeach
