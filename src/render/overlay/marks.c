/* Marks that the debugger puts in the world: targets, remembered places, and stalled agents. */
#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"
#include "engine/goals/targets.h"
#include "engine/goals/travel.h"
#include "engine/world/perception.h"
#include "formats/level/names.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"

enum {
    MAX_MARKED = 16 /* nodes below the one that is pointed at */
};

void tf_draw_world_line(tf_view *view, tf_points *points, tf_pen pen)
{
    for (int i = 0; i < points->count; i++)
        points->items[i] = tf_to_screen(&view->camera, points->items[i]);
    tf_paint_polyline(&view->canvas, points->items, points->count, pen);
}

void tf_draw_target_mark(tf_view *view, tf_disc target, tf_color color)
{
    target.radius += 7;
    tf_paint_ring(&view->canvas, target, tf_solid(color, 2));
    tf_vec2 spoke = tf_vec(1, 0);
    for (int i = 0; i < 4; i++, spoke = tf_perpendicular(spoke))
        tf_paint_line(&view->canvas, tf_advance(target.centre, spoke, target.radius - 4),
                      tf_advance(target.centre, spoke, target.radius + 7), tf_solid(color, 2));
}

static tf_disc subject_on_screen(const tf_view *view, tf_subject subject, tf_vec2 point)
{
    if (tf_is_present(view->world, subject))
        return tf_agent_on_screen(view, subject.agent);
    if (subject.planet == TF_NONE)
        return (tf_disc){tf_to_screen(&view->camera, point), 4};
    tf_shape planet = tf_planet_on_screen(view, subject.planet);
    return (tf_disc){planet.centre, planet.radius};
}

/* Dashed, because the agent is not flying it: it is the route that it would take from here. */
static void draw_possible_route(tf_view *view, tf_located target, tf_color color)
{
    tf_trip trip = tf_trip_of(view->world, view->focus, target.point);
    tf_plan plan = {0};
    bool lands = target.subject.planet == TF_NONE ||
                 tf_planner_find_landing(view->planner, &trip, target.subject.planet, NULL);
    if (lands && tf_planner_plan(view->planner, trip, &plan) == TF_PLAN_FOUND) {
        tf_draw_world_line(view, &plan.points, (tf_pen){color, 2, 7, 5});
    } else {
        tf_vec2 from = tf_to_screen(&view->camera, trip.from);
        tf_vec2 to = tf_to_screen(&view->camera,
                                  tf_copy_nearest_agent(view->world, view->focus, target.point));
        tf_paint_line(&view->canvas, from, to, (tf_pen){TF_RED, 1.5, 2, 6});
        tf_paint_cross(&view->canvas, tf_lerp(from, to, 0.5), 6, tf_solid(TF_RED, 2.5));
    }
    TF_RELEASE(plan.points);
}

static void mark_node(tf_view *view, int node)
{
    tf_goal goal = tf_goal_of(&view->history->sim->world, view->focus, node);
    tf_located target = tf_target_of(&goal);
    if (!target.found)
        return;
    tf_color color = goal.state->status == TF_FAILED ? TF_RED : tf_goal_color(goal.tree, node);
    tf_disc mark = subject_on_screen(view, target.subject, target.point);
    if (tf_is_kind(goal.term, &tf_goal_return) || tf_is_kind(goal.term, &tf_goal_follow))
        mark = subject_on_screen(view, TF_NOBODY, target.point);
    bool is_leaf = goal.term->end == node + 1;
    if (is_leaf && goal.state->status == TF_RUNNING && goal.mind->route.count > 0)
        tf_draw_route(view, view->focus, tf_solid(color, 3.5));
    else if (is_leaf && !tf_is_kind(goal.term, &tf_goal_flee))
        draw_possible_route(view, target, color);
    tf_draw_target_mark(view, mark, color);
}

void tf_draw_node_marks(tf_view *view)
{
    const tf_goal_tree *tree = view->focus == TF_NONE ? NULL : tf_tree_of(view->world, view->focus);
    int node = view->tree.hovered;
    if (!tree || node == TF_NONE || node >= tree->node_count)
        return;
    for (int below = node; below < tf_min_int(tree->nodes[node].end, node + MAX_MARKED); below++)
        mark_node(view, below);
}

void tf_draw_sightings(tf_view *view)
{
    const tf_world *world = view->world;
    const tf_mind *mind = view->focus == TF_NONE ? NULL : tf_mind_of(world, view->focus);
    const double forgotten_after = 30; /* seconds, on screen only */
    for (int i = 0; mind && i < mind->sightings.count; i++) {
        const tf_sighting *sighting = &mind->sightings.items[i];
        double since = tf_seconds_since(world, sighting->tick);
        if (since < 0.5 || since > forgotten_after)
            continue;
        tf_disc ghost = {
            tf_to_screen(&view->camera, sighting->position),
            tf_group_traits(world, sighting->seen.id.group)->radius * view->camera.zoom + 3};
        tf_paint_ring(&view->canvas, ghost, (tf_pen){tf_fade(TF_VIOLET, 0.8), 1.3, 3, 3});
        tf_text *text = tf_view_text(view);
        tf_text_add_subject(text, world->level, sighting->seen);
        tf_text_format(text, ", %.0f s ago", since);
        tf_vec2 below = tf_add(ghost.centre, tf_vec(0, ghost.radius + 10));
        double width = tf_write_centred(
            &view->canvas, below, (tf_style){TF_SANS, 11, tf_fade(TF_VIOLET, 0.9)}, text->items);
        TF_PUSH(view->reserved, (tf_rect){below.x - width / 2, below.y - 7, width, 14});
    }
}

void tf_draw_stalls(tf_view *view)
{
    TF_EACH_SEEN(view, agent) {
        const tf_mind *mind = tf_mind_of(view->world, agent);
        if (!mind || !mind->intent.stalled)
            continue;
        tf_disc ship = tf_agent_on_screen(view, agent);
        tf_vec2 badge = tf_add(ship.centre, tf_vec(0, -1.5 * ship.radius - 12));
        tf_paint_disc(&view->canvas, (tf_disc){badge, 8}, TF_AMBER);
        tf_write_centred(&view->canvas, badge, (tf_style){TF_BOLD, 13, TF_HULL}, "!");
        TF_PUSH(view->reserved, tf_rect_around(badge, 8));
    }
}
