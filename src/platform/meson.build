core_sources += files(
  'charset_detection.c',
  'encoding.c',
  'text_file.c',
)

# A port is a folder that sets `system_sources`, `system_game_sources`, `system_arguments` and
# `system_game_packages`.
subdir('posix')
