/* A reference interpreter of the control-flow goals, written from the manual. It shares no code
 * with the engine. Time is in ticks, and conditions are flags that the caller sets. */
#ifndef TESTS_INTERPRETER_H
#define TESTS_INTERPRETER_H

#include "base/text.h"

enum {
    MODEL_SECOND = 8, /* ticks */
    MODEL_FLAGS = 4,
    MODEL_CHILDREN = 4,
    MODEL_NODES = 400,
};

typedef enum model_kind {
    MODEL_WAIT,
    MODEL_REST,
    MODEL_FAIL,
    MODEL_CHECK,
    MODEL_SEQUENCE,
    MODEL_FIRST,
    MODEL_PARALLEL,
    MODEL_RACE,
    MODEL_PRIORITY,
    MODEL_IF,
    MODEL_UNTIL,
    MODEL_TIMEOUT,
    MODEL_FOREVER,
    MODEL_REPEAT,
    MODEL_RETRY,
    MODEL_COOLDOWN,
    MODEL_INVERT,
    MODEL_KINDS
} model_kind;

typedef enum model_status {
    MODEL_IDLE,
    MODEL_RUNNING,
    MODEL_COMPLETED,
    MODEL_FAILED,
    MODEL_ABORTED,
} model_status;

typedef struct model_condition {
    enum {
        MODEL_ABSENT,
        MODEL_IS_SET,
        MODEL_IS_CLEAR,
        MODEL_AFTER
    } kind;
    int number; /* a flag, or ticks */
} model_condition;

typedef struct model_node {
    model_kind kind;
    int number; /* ticks, or times */
    model_condition when, fail_when;
    model_condition guard; /* of its row */
    bool resumes;          /* its row does */
    int children[MODEL_CHILDREN], child_count;

    model_status status;
    int started;
    int step;      /* the child that it has reached, or how many runs have ended */
    unsigned done; /* a bit for each completed branch */
    bool is_suspended;
    int skipped_until; /* its row has failed */
    int cooling_until;
} model_node;

typedef struct model {
    model_node nodes[MODEL_NODES]; /* parents first */
    int node_count;
    int tick;
    bool flags[MODEL_FLAGS];
    tf_text story; /* of this tick: +node started, =node completed, !node failed, ~node aborted */
    int resumptions;
} model;

/** Runs the tree for `m->tick`, unless it has ended. */
void model_run_tick(model *m);

#endif
