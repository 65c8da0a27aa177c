/* The commands, one to a file. */
#ifndef TF_CLI_COMMANDS_H
#define TF_CLI_COMMANDS_H

#include "cli/arguments.h"

extern const tf_command TF_COMMAND_PLAY;
extern const tf_command TF_COMMAND_RUN;
extern const tf_command TF_COMMAND_RENDER;
extern const tf_command TF_COMMAND_PATH;
extern const tf_command TF_COMMAND_CHECK;
extern const tf_command TF_COMMAND_EXPLAIN;
extern const tf_command TF_COMMAND_PROBE;
extern const tf_command TF_COMMAND_PLOT;
extern const tf_command TF_COMMAND_SWEEP;
extern const tf_command TF_COMMAND_EDIT;
extern const tf_command TF_COMMAND_SET;
extern const tf_command TF_COMMAND_IMPORT;
extern const tf_command TF_COMMAND_SCHEMA;
extern const tf_command TF_COMMAND_SKIRMISH;

#endif
