core_sources += files(
  'approach.c',
  'conditions.c',
  'crowd_arrival.c',
  'describe.c',
  'following.c',
  'fuzzy.c',
  'goal.c',
  'kinds.c',
  'measures.c',
  'no_route.c',
  'path_budget.c',
  'progress.c',
  'pursuit.c',
  'roaming.c',
  'sightings.c',
  'targets.c',
  'think.c',
  'travel.c',
  'watchdog.c',
)

# The table of goals. A row `atomic/dig` is the file atomic/dig.c, which defines `tf_goal_dig`.
goal_table = [
  'atomic/chase',
  'atomic/dig',
  'atomic/flee',
  'atomic/flock',
  'atomic/follow',
  'atomic/go_to',
  'atomic/graze',
  'atomic/hunt',
  'atomic/rest',
  'atomic/return',
  'atomic/search',
  'atomic/steer',
  'atomic/wait',
  'atomic/wander',
  'composite/best',
  'composite/first',
  'composite/if',
  'composite/patrol',
  'composite/random',
  'composite/repeat',
  'composite/sequence',
  'composite/timeout',
  'composite/until',
]

rows = []
foreach goal : goal_table
  core_sources += files(goal + '.c')
  rows += 'ROW(@0@)'.format(goal.split('/')[1])
endforeach
configure_file(output: 'goal_table.h', configuration: {'TF_GOAL_KINDS(ROW)': ' '.join(rows)})
