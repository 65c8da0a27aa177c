/* A ship's latest decision about its neighbours, as parts of its disc of possible velocities. */
#ifndef TF_RENDER_VELOCITY_DIAGRAM_H
#define TF_RENDER_VELOCITY_DIAGRAM_H

#include "engine/steering/avoidance.h"

enum {
    TF_MAX_REGION_CORNERS = 64
};

/** In the order of drawing. */
typedef enum tf_region_kind {
    TF_REGION_CONE,       /* would hit the neighbour within the horizon, if that one flew on */
    TF_REGION_THREAT,     /* such a cone that holds the preferred velocity */
    TF_REGION_MAKING_WAY, /* ruled out by a limit that binds */
    TF_REGION_BRAKING,    /* likewise */
    TF_REGION_KINDS
} tf_region_kind;

/** A convex polygon of velocities. */
typedef struct tf_velocity_region {
    tf_region_kind kind;
    int agent; /* the neighbour that causes it */
    int count;
    tf_vec2 corners[TF_MAX_REGION_CORNERS];
} tf_velocity_region;

typedef struct tf_velocity_diagram {
    tf_decision decision;
    double max_speed;
    tf_velocity_region regions[3 * TF_MAX_HEEDED]; /* a cone and two limits for each neighbour */
    int region_count;
} tf_velocity_diagram;

/** The agent as a ship that chooses its velocity; NULL for a bird, or for `TF_NONE`. */
const tf_ship *tf_deciding_ship(const tf_world *world, int agent);

void tf_make_velocity_diagram(const tf_world *world, const tf_ship *ship,
                              tf_velocity_diagram *diagram);

#endif
