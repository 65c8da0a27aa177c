core_sources += files(
  'digest.c',
  'names.c',
  'planets.c',
  'warnings.c',
)
