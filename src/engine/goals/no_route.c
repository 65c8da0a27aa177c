#include "engine/goals/no_route.h"

tf_reason tf_no_route(tf_plan_result result, tf_subject subject)
{
    static const tf_reason_code reasons[] = {
        [TF_PLAN_FOUND] = TF_REASON_REACHABLE,
        [TF_PLAN_NO_ROOM] = TF_REASON_NO_ROOM,
        [TF_PLAN_OTHER_REGION] = TF_REASON_OTHER_REGION,
    };
    return tf_because(reasons[result], subject);
}

/* A planet with a name all of its own, such as "gate", says the most. */
static void name_wall(const tf_world *world, const tf_barrier *barrier, tf_reason *reason)
{
    int named = 0;
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < barrier->planets.count && named < TF_NAMED_OBSTACLES; i++) {
            int planet = barrier->planets.items[i];
            bool has_own_name = planet < world->level->planet_count &&
                                tf_planet_traits(world, planet)->entry.first_number == 0;
            if (has_own_name == (pass == 0))
                reason->obstacles[named++] = planet;
        }
    }
    reason->count = barrier->planets.count;
    reason->amount = barrier->meets_edge;
}

tf_reason tf_explain_no_route(const tf_world *world, tf_trip trip, tf_reason reason)
{
    bool is_landing = reason.code == TF_REASON_NO_LANDING;
    if (!is_landing && reason.code != TF_REASON_OTHER_REGION)
        return reason;
    if (is_landing) {
        tf_shape planet = tf_planet_near(&world->terrain, reason.subject.planet, trip.from);
        trip.to = tf_shape_project(&planet, trip.from, trip.radius);
    }
    tf_barrier barrier = {0};
    if (tf_planner_find_barrier(world->caches.planner, trip, &barrier)) {
        reason.code = is_landing ? TF_REASON_LANDING_WALLED_OFF : TF_REASON_WALLED_OFF;
        name_wall(world, &barrier, &reason);
    }
    tf_barrier_release(&barrier);
    return reason;
}
