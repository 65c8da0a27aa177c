#include "sim/orders.h"
#include "goals/describe.h"
#include "view/fleet.h"
#include "view/overlay/overlay.h"
#include "world/roster.h"
#include "world/senses.h"

enum {
    MOST_PLANNED = 16 /* legs in a frame; the rest are drawn straight */
};

typedef struct itinerary {
    tf_view *view;
    int agent;
    tf_vec2 end; /* of what is drawn so far */
    int planned;
} itinerary;

static bool find_destination(const tf_world *world, const tf_goal_tree *tree, tf_vec2 *point)
{
    for (int node = 0; node < tree->node_count; node++) {
        tf_target target = tree->nodes[node].planet.kind == TF_TARGET_NONE
                               ? tree->nodes[node].target
                               : tree->nodes[node].planet;
        tf_members members = tf_members_of(world, target);
        if (target.kind == TF_TARGET_POINT)
            *point = target.point;
        else if (target.kind == TF_TARGET_PLANETS && target.first < world->planets.count)
            *point = world->terrain.shapes.items[target.first].centre;
        else if (members.count > 0)
            *point = world->agents.position[members.agents[0]];
        else
            continue;
        return true;
    }
    return false;
}

static void draw_leg(itinerary *way, const tf_goal_tree *tree)
{
    tf_view *view = way->view;
    tf_trip trip = {way->end, .radius = tf_traits(view->world, way->agent)->radius};
    if (!find_destination(view->world, tree, &trip.to))
        return;
    tf_pen pen = {tf_fade(tf_goal_color(tree, 0), 0.75), 1.4, 2, 6};
    tf_plan plan = {0};
    if (way->planned++ < MOST_PLANNED &&
        tf_planner_plan(view->planner, trip, &plan) == TF_PLAN_FOUND)
        tf_draw_world_line(view, &plan.points, pen);
    else
        tf_paint_line(&view->canvas, tf_to_screen(&view->camera, trip.from),
                      tf_to_screen(&view->camera, trip.to), pen);
    tf_paint_ring(&view->canvas, (tf_disc){tf_to_screen(&view->camera, trip.to), 5},
                  tf_solid(pen.color, 1.4));
    way->end = trip.to;
    TF_RELEASE(plan.points);
}

static void draw_itinerary(itinerary *way)
{
    const tf_sim *sim = way->view->history->sim;
    const tf_world *world = &sim->world;
    const tf_mind *mind = tf_mind_of(world, way->agent);
    tf_coming_orders coming = tf_orders_coming(sim);
    int replacing = TF_NONE;
    for (int i = coming.first; i < coming.end; i++)
        if (tf_is_goal_for(&sim->orders.items[i].order, world->agents.member[way->agent]) &&
            !sim->orders.items[i].order.queue)
            replacing = i;
    way->end = tf_standpoint(world, way->agent);
    if (replacing == TF_NONE && tf_has_running_goal(mind))
        find_destination(world, tf_tree_of(world, way->agent), &way->end);
    for (int i = 0; replacing == TF_NONE && mind && i < mind->queue.count; i++)
        draw_leg(way, &world->trees.items[mind->queue.items[i]]);
    for (int i = tf_max_int(coming.first, replacing); i < coming.end; i++)
        if (tf_is_goal_for(&sim->orders.items[i].order, world->agents.member[way->agent]) &&
            !sim->orders.items[i].order.scripted)
            draw_leg(way, &sim->orders.items[i].order.tree);
}

void tf_draw_waiting_orders(tf_view *view)
{
    itinerary way = {.view = view};
    TF_EACH_AGENT(view->world, agent) {
        way.agent = agent;
        if (tf_is_ours(view, agent))
            draw_itinerary(&way);
    }
}
