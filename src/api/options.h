/* The struct behind the public `tf_level_options`, which owns its strings and added goals. */
#ifndef TF_API_OPTIONS_H
#define TF_API_OPTIONS_H

#include "engine/goals/goal.h"
#include "formats/level/level_file.h"

typedef struct tf_added_goal {
    tf_goal_kind kind; /* first, so that a term's syntax leads back here */
    tf_goal_function *function;
    void *context;
    int first_reason, reason_count;
} tf_added_goal;

typedef struct tf_owned_options {
    tf_level_options plain; /* first, so that the program's pointer leads back here */
    tf_arena arena;
    TF_ARRAY(const char *) settings;
    TF_ARRAY(const char *) reasons;
    TF_ARRAY(tf_added_goal) goals;
} tf_owned_options;

#endif
