core_sources += files(
  'builder.c',
  'document.c',
  'emit.c',
  'json_text.c',
  'parse.c',
  'syntax_errors.c',
)
