edit_sources += files(
  'replay_writer.c',
)
