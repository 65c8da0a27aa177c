/* Command-line parsing: what a command and an option are, and the values that were given. */
#ifndef TF_CLI_ARGUMENTS_H
#define TF_CLI_ARGUMENTS_H

#include <stddef.h>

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

/** How an option's value is parsed, with the C type that holds it and its value if not given. */
typedef enum tf_value_type {
    TF_VALUE_FLAG,    /* bool; false */
    TF_VALUE_TEXT,    /* const char *; NULL */
    TF_VALUE_SEED,    /* the same, checked to be an unsigned number */
    TF_VALUE_TEXTS,   /* tf_strings, one for each use of the option */
    TF_VALUE_SETTING, /* the same, each checked to be KEY=VALUE */
    TF_VALUE_WHOLE,   /* int; TF_NONE */
    TF_VALUE_NUMBER,  /* double; NAN */
    TF_VALUE_POINT,   /* tf_vec2, from X,Y; NAN */
    TF_VALUE_SIZE,    /* tf_vec2, from WxH; NAN */
    TF_VALUE_POINTS,  /* tf_points, one for each use of the option */
} tf_value_type;

typedef struct tf_cli_option {
    const char *name, *value_name;
    tf_value_type type;
    bool is_own; /* write this and `offset` as `TF_SHARED` or `TF_OWN` */
    size_t offset;
    const char *help;
    struct {
        double low, high;
    } allowed; /* for numbers */
} tf_cli_option;

/** Where a value goes: to a field of `tf_arguments`, or of the command's own struct. */
#define TF_SHARED(field) false, offsetof(tf_arguments, field)
#define TF_OWN(type, field) true, offsetof(type, field)

/** The operands, and the values of the options in cli/options.h. */
typedef struct tf_arguments {
    tf_strings operands, settings, breaks;
    const char *seed, *orders, *record, *output, *overlay, *select, *trace;
    int ticks, mean_from, threads, search, flood;
    tf_vec2 size, pointer;
    bool json, paused, keep_tick, force, help;
    bool lints_thoroughly; /* set by a command, not by an option */
    void *own;             /* the struct that the command's `TF_OWN` options fill */
} tf_arguments;

typedef struct tf_command {
    const char *name; /* "" for playing */
    const char *usage;
    const char *summary;
    const tf_cli_option *options; /* in the order of the help; `--help` is implied */
    int option_count;
    size_t own_size; /* of the struct behind `own`, if any */
    int least_operands, most_operands;
    int (*run)(const tf_arguments *arguments);
} tf_command;

/** `words` ends with NULL. False, after saying what is wrong, on wrong usage. Release the
 * arguments either way. */
bool tf_parse_arguments(const tf_command *command, char *const *words, tf_arguments *arguments);
void tf_arguments_release(const tf_command *command, tf_arguments *arguments);

void tf_print_options(const tf_command *command);

#endif
