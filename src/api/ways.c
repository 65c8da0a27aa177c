#include "trifleet/ways.h"

#include "api/range.h"
#include "engine/sim/sim.h"

const tf_vec2 *tf_sim_route(tf_sim *sim, tf_vec2 from, tf_vec2 to, double radius, int *count)
{
    tf_plan *plan = &sim->world.scratch_plan;
    bool is_found =
        tf_is_in_range(from) && tf_is_in_range(to) && radius >= 0 && radius <= TF_FARTHEST &&
        tf_planner_plan(&sim->world.planner, (tf_trip){from, to, radius}, plan) == TF_PLAN_FOUND;
    *count = is_found ? plan->points.count : 0;
    return is_found ? plan->points.items : NULL;
}

bool tf_sim_line_of_sight(const tf_sim *sim, tf_vec2 from, tf_vec2 to)
{
    const tf_terrain *terrain = &sim->world.terrain;
    return tf_is_in_range(from) && tf_is_in_range(to) &&
           tf_terrain_blocker(terrain, from, tf_nearest_copy(&terrain->bounds, from, to)) ==
               TF_NONE;
}
