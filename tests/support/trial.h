/* A simulation under test. Every step checks what must always hold, and keeps the events. */
#ifndef TESTS_TRIAL_H
#define TESTS_TRIAL_H

#include "base/random.h"
#include "engine/sim/sim.h"
#include "support/testing.h"

/* The usual setting of a case, and the keys of the usual body. */
#define SQUARE "world: {size: [1000, 1000], grid: 10}\n"
#define BODY "radius: 5, max_speed: 200, max_force: 400"

/* Planets that cut the square in two at x = 500. */
#define WALL                                                                                       \
    "  - {at: [500, 0], radius: 60}\n  - {at: [500, 100], radius: 60}\n"                           \
    "  - {at: [500, 200], radius: 60}\n  - {at: [500, 300], radius: 60}\n"                         \
    "  - {at: [500, 400], radius: 60}\n  - {at: [500, 500], radius: 60}\n"                         \
    "  - {at: [500, 600], radius: 60}\n  - {at: [500, 700], radius: 60}\n"                         \
    "  - {at: [500, 800], radius: 60}\n  - {at: [500, 900], radius: 60}\n"                         \
    "  - {at: [500, 1000], radius: 60}\n"

/* Eight planets that close a ring round (500, 500); the one to the west is called `door`. */
#define RING                                                                                       \
    "  - {name: door, at: [350, 500], radius: 65}\n  - {at: [650, 500], radius: 65}\n"             \
    "  - {at: [500, 350], radius: 65}\n  - {at: [500, 650], radius: 65}\n"                         \
    "  - {at: [394, 394], radius: 65}\n  - {at: [606, 394], radius: 65}\n"                         \
    "  - {at: [394, 606], radius: 65}\n  - {at: [606, 606], radius: 65}\n"

typedef struct last_dig {
    int planet, tick;
} last_dig;

typedef struct trial {
    tf_level *level;
    tf_sim *sim;
    tf_world *world;
    TF_ARRAY(tf_event) events;
    TF_ARRAY(last_dig) digs; /* for each agent */
    tf_text words;
} trial;

trial *trial_start(const char *format, ...) TF_PRINTF(1, 2);
trial *trial_start_shipped(const char *name, int seed);
void trial_end(trial *t);

void trial_step(trial *t);
void trial_run(trial *t, int ticks);
void trial_order(trial *t, const char *agent, const char *format, ...) TF_PRINTF(3, 4);

/** An order of any kind, as a level would write it. */
void trial_give(trial *t, const char *format, ...) TF_PRINTF(2, 3);

/** Steps until the agent's goal has ended, and returns how. Fails if that takes over `most` ticks.
 */
tf_status trial_finish(trial *t, const char *agent, int most);

int agent_named(const trial *t, const char *name);
tf_vec2 position_of(const trial *t, const char *agent);
double speed_of(const trial *t, const char *agent);

/** Why the agent's root goal ended. Like `branch_of` and `story_of`, valid until the next of them.
 */
const char *reason_of(trial *t, const char *agent);

/** The active branch, as "seek go_to". */
const char *branch_of(trial *t, const char *agent);

/** The agent's goal events so far: +name started, =name completed, !name failed, ~name aborted. */
const char *story_of(trial *t, const char *agent);

/** `agent` and `goal` may be NULL for any. */
int count_events(const trial *t, tf_event_type type, const char *agent, const char *goal);

/** The least gap between two bodies; negative if any overlap. */
double least_gap(const trial *t);

/** Adds a `planets` list: radii from 3 to 120, overlapping as they fall. */
void add_random_planets(tf_text *yaml, tf_random *random, tf_vec2 size, int count);

#endif
