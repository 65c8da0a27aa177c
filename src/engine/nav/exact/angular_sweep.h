/* Finding the corners that may be in sight of a point or a circle. The sweep moves outwards in
 * rings and keeps the set of headings that nothing has blocked yet, so it visits little more than
 * what can be seen. */
#ifndef TF_ENGINE_NAV_EXACT_ANGULAR_SWEEP_H
#define TF_ENGINE_NAV_EXACT_ANGULAR_SWEEP_H

#include "engine/nav/exact/angle_set.h"
#include "engine/nav/exact/tangent.h"

enum {
    TF_SECTORS = 64
};

/** How far a sweep looked in each sector of headings. Nothing farther off can change its result. */
typedef struct tf_depth_buffer {
    float depths[TF_SECTORS];
} tf_depth_buffer;

/** A tangent that the sweep could not rule out. */
typedef struct tf_candidate {
    int corner;
    tf_tile tile;
    tf_disc circle; /* that copy of the corner, with a signed radius */
    tf_tangent tangent;
} tf_candidate;

/** All zeros is ready for use. It keeps its memory, so one serves many sweeps. */
typedef struct tf_angular_sweep {
    TF_ARRAY(tf_candidate) candidates; /* on a torus, some may be there twice */
    tf_depth_buffer buffer;
    bool is_cut_short; /* some heading was still open at the end of its reach */

    tf_angle_set open;
    TF_ARRAY(struct tf_occluder) occluders;
    TF_ARRAY(struct tf_visit) visits;
    uint32_t serial;
} tf_angular_sweep;

/** Lists every clear tangent from `source` that has one of `headings` and is no longer than
 * `reach`, and some that are not clear. */
void tf_angular_sweep_run(tf_angular_sweep *sweep, const tf_obstacles *obstacles, tf_disc source,
                          tf_angles headings, double reach);
void tf_angular_sweep_release(tf_angular_sweep *sweep);

static inline int tf_sector_of(double heading)
{
    return tf_min_int((int)(heading * (TF_SECTORS / TF_FULL_TURN)), TF_SECTORS - 1);
}

/** The farthest that the sweep looked along any of `headings`. */
float tf_deepest(const tf_depth_buffer *buffer, tf_angles headings);

/** Whether a sweep from `source` that left this buffer may have looked into `place`. */
bool tf_depth_buffer_reaches(const tf_depth_buffer *buffer, tf_disc source, tf_disc place);

#endif
