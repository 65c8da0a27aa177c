# Other sources are built without this, so the standard headers hide POSIX's additions from them.
system_arguments = ['-D_XOPEN_SOURCE=700']

system_sources = files(
  'charsets.c',
  'file_attributes.c',
  'files.c',
  'folders.c',
  'process.c',
  'save.c',
)

# Only the game links these, so libtrifleet needs neither fontconfig nor SDL.
system_game_sources = files(
  'fonts.c',
  'keyboard.c',
  'program.c',
)
system_game_packages = ['fontconfig']
