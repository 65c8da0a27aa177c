edit_sources += files(
  'arrange.c',
  'autosave.c',
  'block_layout.c',
  'change.c',
  'draft.c',
  'file_watch.c',
  'outline.c',
  'outline_edits.c',
  'outline_writer.c',
  'properties.c',
  'rewrite.c',
  'variable_edits.c',
)
