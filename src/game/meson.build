game_sources += files(
  'commands.c',
  'debugger.c',
  'game.c',
  'input.c',
  'pace.c',
  'window.c',
)
