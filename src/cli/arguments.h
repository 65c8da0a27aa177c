/* The command line: one table of options, from which each command picks its own. */
#ifndef TF_CLI_ARGUMENTS_H
#define TF_CLI_ARGUMENTS_H

#include "base/text.h"
#include "engine/geometry/primitives.h"
#include "trifleet/types.h"

enum {
    TF_EXIT_DONE = 0,
    TF_EXIT_FAILED = 1,
    TF_EXIT_USAGE = 2,
};

enum {
    TF_DEFAULT_TICKS = 600
};

/** What was not given is NULL, false, `TF_NONE` or not a number. */
typedef struct tf_arguments {
    tf_strings operands, settings, breaks, varied;
    const char *seed, *orders, *record, *output, *overlay, *select, *scen, *agent, *trace;
    const char *seeds, *shard;
    tf_points places;
    int ticks, every, mean_from, threads, search, flood;
    tf_vec2 size, from, to, pointer;
    double radius;
    bool json, no_events, plain, paused, keep_tick, force, markdown, help;
    bool looks_ahead; /* no option, but a command's own choice */
} tf_arguments;

typedef struct tf_command {
    const char *name; /* "" for playing */
    const char *usage;
    const char *summary;
    const char *options; /* their names, each with a space on both sides */
    int least_operands, most_operands;
    int (*run)(const tf_arguments *arguments);
} tf_command;

/** `words` ends with NULL. False, after saying what is wrong, on wrong usage. */
bool tf_parse_arguments(const tf_command *command, char *const *words, tf_arguments *arguments);
void tf_arguments_release(tf_arguments *arguments);

void tf_print_options(const tf_command *command);

#endif
