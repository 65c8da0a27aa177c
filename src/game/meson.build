game_sources += files(
  'commands.c',
  'game.c',
  'input.c',
  'pace.c',
  'window.c',
)
