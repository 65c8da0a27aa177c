cli_sources += files(
  'arguments.c',
  'commands/play.c',
  'loaded_level.c',
  'main.c',
  'output/details_json.c',
  'output/explanation_json.c',
  'output/explanation_text.c',
  'output/json.c',
  'output/goal_schema.c',
  'output/json_schema.c',
  'output/schema_writer.c',
  'output/printing.c',
  'output/progress_bar.c',
  'output/records_json.c',
  'output/records_text.c',
  'output/trace.c',
  'scene_setup.c',
  'shipped_levels.c',
  'sweep/columns.c',
  'sweep/plan.c',
  'sweep/results.c',
)

# The table of commands, in the order of the help. A row `run` is the file commands/run.c, which
# defines `TF_COMMAND_RUN`. The man page and the shell completions are made from the help.
command_table = [
  'run',
  'render',
  'path',
  'check',
  'explain',
  'probe',
  'plot',
  'sweep',
  'edit',
  'set',
  'import',
  'schema',
  'skirmish',
]

rows = []
foreach command : command_table
  cli_sources += files('commands' / command + '.c')
  rows += 'ROW(TF_COMMAND_@0@)'.format(command.to_upper())
endforeach
configure_file(output: 'command_table.h', configuration: {'TF_COMMANDS(ROW)': ' '.join(rows)})
