/* What ships show each other, and which neighbours each one heeds. */
#ifndef TF_ENGINE_STEERING_PRESENCE_H
#define TF_ENGINE_STEERING_PRESENCE_H

#include "engine/steering/behaviours.h"

/** How far ahead a ship anticipates collisions, in seconds. */
#define TF_AVOIDANCE_HORIZON 1.0

/** The way left, for the right of way of a follower whose leader is at rest, and of a ship that
 * wanders or flees. Both are beyond any real length. */
#define TF_FORMING_UP 1e11
#define TF_NO_DESTINATION 1e12

typedef struct tf_heeded {
    const tf_ship *ship;
    tf_vec2 offset;    /* to it, the shortest way */
    tf_vec2 direction; /* of that offset */
    double gap;        /* between the two bodies; negative if they overlap */
} tf_heeded;

/** Nearest first. */
typedef struct tf_neighbourhood {
    tf_heeded items[TF_MAX_HEEDED];
    int count;
    double range; /* the widest gap at which another would be among them */
} tf_neighbourhood;

/** The velocity that the ship would take if it were alone: its goal's, or its way back to rest. */
tf_vec2 tf_preferred_velocity(const tf_world *world, const tf_ship *ship, const tf_body *body);

/** The ship's own right of way, before it takes on another's. */
tf_right_of_way tf_own_right_of_way(const tf_world *world, const tf_ship *ship);

/** Gathers the ships, sets what each shows, and indexes them. Call it once the goals have run. One
 * that does not look ahead in this tick shows only a new position and velocity; a newcomer always
 * looks. */
void tf_show_ships(tf_world *world);

/** The ships nearest to this one, by the gap between them, that it could meet within the horizon.
 * They do not depend on the index, nor on any ship that is farther off. */
void tf_find_neighbourhood(const tf_world *world, const tf_ship *ship, const tf_body *body,
                           tf_neighbourhood *found);

/** Whether a ship that is asleep has to look again: one that it heeds, or might now heed, is awake
 * or has gone. */
bool tf_is_disturbed(const tf_crowd *crowd, const tf_ship *ship);

/** The same list as the ship's latest look made, as they stand now. */
tf_neighbourhood tf_heeded_by(const tf_world *world, const tf_ship *ship);

static inline bool tf_goes_before(tf_right_of_way a, tf_right_of_way b)
{
    if (a.holder == b.holder)
        return a.removes < b.removes;
    return a.left != b.left ? a.left < b.left : a.holder < b.holder;
}

/** Whether one passes through the other. */
static inline bool tf_slips_through(unsigned flags, unsigned other_flags)
{
    return ((flags | other_flags) & (TF_SHIP_SLIPPING | TF_SHIP_SOLID)) == TF_SHIP_SLIPPING;
}

#endif
