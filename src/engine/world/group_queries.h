/* Questions about a whole group or fleet, each worked out at most once a tick. They change nothing
 * but the world's query cache. */
#ifndef TF_ENGINE_WORLD_GROUP_QUERIES_H
#define TF_ENGINE_WORLD_GROUP_QUERIES_H

#include "engine/world/neighbours.h"

typedef struct tf_zone_count {
    int inside;
    int crossed; /* went in and out again between the last tick and this one */
} tf_zone_count;

/** For one agent. */
tf_zone_count tf_agent_in_zone(const tf_world *world, int zone, int agent);
tf_zone_count tf_point_in_zone(const tf_world *world, int zone, tf_vec2 point);
tf_zone_count tf_members_in_zone(const tf_world *world, int zone, tf_target agents);

/** As `tf_neighbours_of`, but it meets only the members of one group. */
tf_neighbour_walk tf_members_around(const tf_world *world, int agent, int group, double reach);

typedef struct tf_fleet_sighting {
    int observer, seen; /* `TF_NONE` if nobody sees any */
} tf_fleet_sighting;

/** A ship of the flagship's fleet that sees one of `agents`, and the nearest that it sees. */
tf_fleet_sighting tf_fleet_sighting_of(const tf_world *world, int flagship, tf_target agents);

typedef struct tf_standing_planets {
    int count;
    int first; /* or `TF_NONE` */
} tf_standing_planets;

tf_standing_planets tf_standing_among(const tf_world *world, tf_target planets);

#endif
