game_sources += files(
  'commands.c',
  'debugger.c',
  'exports.c',
  'game.c',
  'input.c',
  'lab.c',
  'pace.c',
  'window.c',
)
