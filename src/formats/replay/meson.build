edit_sources += files(
  'order_writer.c',
  'replay_writer.c',
)
