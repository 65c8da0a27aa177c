/* The lab's tunable parameters, which are its sliders, and the state of its tools. */
#ifndef TF_APP_LAB_TUNABLES_H
#define TF_APP_LAB_TUNABLES_H

#include "app/lab/lab.h"

enum {
    TF_TUNABLE_STEPS = 200
};

/** A key that a slider sets. Its value grows with the square of the slider's travel, since small
 * values need the finer control. */
typedef struct tf_tunable {
    const char *title;
    const char *key; /* within its owner; NULL for the time step, in milliseconds */
    size_t offset;   /* in a `tf_agent_group`, or the `tf_plants` */
    tf_range range;  /* with no top, it ends at the group's top speed */
    tf_lab_page page;
    bool (*applies)(const tf_agent_group *group); /* NULL if it always does */
    bool is_of_plants;
} tf_tunable;

/** NULL after the last. */
const tf_tunable *tf_tunable_at(int index);

/** As it will be once the orders for the next tick are given out. */
double tf_tunable_value(const tf_app *app, const tf_tunable *tunable);

/** How far along its slider that is, from 0 to 1. */
double tf_tunable_share(const tf_app *app, const tf_tunable *tunable);

/** The round number at a step of its slider. */
double tf_tunable_value_at(const tf_app *app, const tf_tunable *tunable, int step);

/** The way that the lab's group avoids planets, likewise with the coming orders. */
int tf_chosen_avoidance(const tf_app *app);

/** None while the panel is hidden. */
tf_tool tf_tool_in_hand(const tf_app *app);

/** The obstacle that a gesture on the screen makes, in the world. */
tf_shape_def tf_obstacle_for(const tf_app *app, tf_disc gesture);

/** The page that the player chose, if the lab's group has that; else the one that it has. */
tf_lab_page tf_lab_page_shown(const tf_app *app);

#endif
