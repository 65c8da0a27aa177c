/* The preview of orders that have not started: queued, or given while paused. */
#include "engine/goals/describe.h"
#include "engine/world/perception.h"
#include "render/fleet.h"
#include "render/overlay/overlay.h"

enum {
    MAX_PLANNED = 16 /* legs in a frame; the rest are drawn straight */
};

static tf_color color_of(const tf_goal_tree *goal)
{
    for (int node = 0; node < goal->node_count; node++)
        if (tf_is_named(&goal->nodes[node]))
            return tf_goal_color(goal, node);
    return tf_goal_color(goal, 0);
}

static void draw_leg(const tf_scene *scene, tf_trip trip, tf_color color, bool is_planned)
{
    tf_pen pen = {tf_fade(color, 0.75), 1.4, 2, 6};
    tf_plan plan = {0};
    if (is_planned && tf_planner_plan(scene->planner, trip, &plan) == TF_PLAN_FOUND)
        tf_draw_world_line(scene, &plan.points, pen);
    else
        tf_paint_line(scene->canvas, tf_to_screen(&scene->camera, trip.from),
                      tf_to_screen(&scene->camera, trip.to), pen);
    tf_paint_ring(scene->canvas, (tf_disc){tf_to_screen(&scene->camera, trip.to), 5},
                  tf_solid(pen.color, 1.4));
    TF_RELEASE(plan.points);
}

void tf_draw_waiting_orders(const tf_scene *scene)
{
    tf_destinations destinations = {0};
    int legs = 0;
    TF_EACH_AGENT(scene->world, agent) {
        if (!tf_is_ours(scene, agent))
            continue;
        tf_list_destinations(scene, agent, &destinations);
        tf_trip trip = {tf_route_origin(scene->world, agent),
                        .radius = tf_traits(scene->world, agent)->radius};
        for (int i = 0; i < destinations.count; i++) {
            trip.to = destinations.items[i].at;
            if (!destinations.items[i].has_started)
                draw_leg(scene, trip, color_of(destinations.items[i].goal), legs++ < MAX_PLANNED);
            trip.from = trip.to;
        }
    }
    TF_RELEASE(destinations);
}
