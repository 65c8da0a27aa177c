core_sources += files(
  'angle.c',
  'arena.c',
  'diagnostics.c',
  'dictionary.c',
  'hash.c',
  'memory.c',
  'number.c',
  'random.c',
  'save.c',
  'source.c',
  'suggest.c',
  'text.c',
)
