/* What the lab's sliders and tools stand for. The panel shows them; the game turns them into
 * orders. */
#ifndef TF_APP_LAB_PARAMETERS_H
#define TF_APP_LAB_PARAMETERS_H

#include "app/view.h"

enum {
    TF_KNOB_STEPS = 200,
    TF_KNOB_STRIDE = TF_KNOB_STEPS + 1
};

/** A key that a slider sets. Its value grows with the square of the slider's travel, since small
 * values need the finer control. */
typedef struct tf_knob {
    const char *title;
    const char *key; /* within its owner; NULL for the time step, in milliseconds */
    size_t offset;   /* in a `tf_agent_group`, or the `tf_plants` */
    tf_range range;  /* with no top, it ends at the group's top speed */
    tf_lab_page page;
    bool (*applies)(const tf_agent_group *group); /* NULL if it always does */
    bool is_of_plants;
} tf_knob;

/** NULL after the last. */
const tf_knob *tf_knob_at(int index);

/** As it will be once the orders for the next tick are given out. */
double tf_knob_value(const tf_view *view, const tf_knob *knob);

/** How far along its slider that is, from 0 to 1. */
double tf_knob_share(const tf_view *view, const tf_knob *knob);

/** The round number at a step of its slider. */
double tf_knob_value_at(const tf_view *view, const tf_knob *knob, int step);

/** The way that the lab's group avoids planets, likewise with the coming orders. */
int tf_chosen_avoidance(const tf_view *view);

/** None while the panel is hidden. */
tf_tool tf_tool_in_hand(const tf_view *view);

/** The obstacle that a gesture on the screen makes, in the world. */
tf_shape tf_obstacle_for(const tf_view *view, tf_disc gesture);

/** The page that the player chose, if the lab's group has that; else the one that it has. */
tf_lab_page tf_lab_page_shown(const tf_view *view);

#endif
