/* Who follows whom, and the shape of each formation. */
#ifndef TF_ENGINE_WORLD_FLEETS_H
#define TF_ENGINE_WORLD_FLEETS_H

#include "engine/geometry/shape.h"

struct tf_world;

typedef struct tf_fleet {
    int leader;
    int first, count; /* a range of `followers`, and of `slots` */
    int size;         /* its followers, and theirs */
    double spacing;   /* between slots, and between rows */
    double inner;     /* the radius of the first row */
    int formation;
    int rows;     /* as half rings, which is where spare slots lie in any formation */
    double reach; /* of the whole formation from the leader's centre, followers' fleets included */
} tf_fleet;

typedef struct tf_slot {
    int holder;
    tf_vec2 offset; /* from a leader that faces +x */
} tf_slot;

typedef struct tf_fleets {
    TF_ARRAY(tf_fleet) list; /* a leader's fleet comes before those of its followers */
    tf_ints followers;
    TF_ARRAY(tf_slot) slots;
    tf_ints by_leader; /* for each agent, the fleet that it leads or `TF_NONE` */
} tf_fleets;

void tf_fleets_form(tf_fleets *fleets, const struct tf_world *world);
/** Forms them again after a change of formation. A new column lines up from front to back. */
void tf_fleets_reshape(struct tf_world *world);
void tf_fleets_release(tf_fleets *fleets);

/** NULL if the agent has no followers. */
const tf_fleet *tf_fleet_led_by(const tf_fleets *fleets, int agent);

/** How many slots fit in a row. */
int tf_row_capacity(const tf_fleet *fleet, int row);

/** Where slot `index` of the `count` in a row lies, from a leader that faces +x. */
tf_vec2 tf_slot_offset(const tf_fleet *fleet, int row, int index, int count);

#endif
