/* Where agents have just been: for drawing between two ticks, and for their trails. */
#ifndef TF_RENDER_TRAILS_H
#define TF_RENDER_TRAILS_H

#include "engine/world/world.h"

enum {
    TF_TRAIL_TICKS = 40,
    TF_MAX_TRAILS = 4096, /* later agents are drawn with none, and without interpolation */
};

typedef struct tf_pose {
    tf_vec2 position, heading;
} tf_pose;

/** All zeros is empty. */
typedef struct tf_trails {
    TF_ARRAY(tf_pose) poses; /* a ring of `TF_TRAIL_TICKS` for each agent, indexed by tick */
    TF_ARRAY(tf_agent_id) occupants; /* whose each ring is */
    int latest_tick, ticks_known;
} tf_trails;

/** Call at every tick. A tick that does not follow the last one starts the trails afresh. */
void tf_trails_observe(tf_trails *trails, const tf_world *world);

/** The agent's pose `ticks_ago`, which may be a fraction; as far back as is known. On a torus it is
 * the copy that is near where the agent is now. */
tf_pose tf_pose_at(const tf_trails *trails, const tf_world *world, int agent, double ticks_ago);

#endif
