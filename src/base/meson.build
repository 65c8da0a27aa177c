core_sources += files(
  'angle.c',
  'arena.c',
  'assignment.c',
  'csv.c',
  'diagnostics.c',
  'dictionary.c',
  'hash.c',
  'memory.c',
  'number.c',
  'random.c',
  'suggest.c',
  'text.c',
)
