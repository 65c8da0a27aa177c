edit_sources += files(
  'breakpoints.c',
  'census.c',
  'event_log.c',
  'goal_lint.c',
  'history.c',
  'journal.c',
  'level_lint.c',
  'results.c',
  'run.c',
  'series.c',
  'skirmish.c',
  'test_bot.c',
)
