edit_sources += files(
  'arrange.c',
  'autosave.c',
  'change.c',
  'draft.c',
  'file_watch.c',
  'properties.c',
  'rewrite.c',
  'variable_edits.c',
)
