/* Cover: the places from which a planet hides a body, and which of them is best to make for. */
#ifndef TF_ENGINE_GOALS_COVER_H
#define TF_ENGINE_GOALS_COVER_H

#include "engine/goals/mover.h"

typedef struct tf_cover {
    int planet; /* `TF_NONE` if there is no cover */
    tf_vec2 place;
} tf_cover;

/** What to hide from. */
typedef struct tf_seeker {
    tf_vec2 eye;
    int planet; /* if it is one, which is then no cover; else `TF_NONE` */
} tf_seeker;

/** The reachable hiding place with the shortest route, where any stretch that the seeker can see
 * counts for more. It favours the `present` one. Plans a few routes, out of the path budget. */
tf_cover tf_choose_cover(const tf_mover *mover, tf_seeker seeker, tf_cover present);

/** The same cover, moved round its planet to where the seeker now calls for. */
tf_cover tf_shift_cover(const tf_mover *mover, tf_seeker seeker, tf_cover cover);

#endif
