/* Marks that the debugger puts in the world: targets, remembered places, and stalled agents. */
#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"
#include "engine/goals/targets.h"
#include "engine/goals/travel.h"
#include "engine/world/perception.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"
#include "ui/shapes.h"

enum {
    MAX_MARKED = 16 /* nodes below the one that is pointed at */
};

void tf_draw_comparison(const tf_scene *scene)
{
    const tf_comparison *comparison = scene->comparison;
    for (int kind = 0; kind < TF_PLANNER_KINDS; kind++)
        tf_draw_plan(scene, &comparison->plans[kind], tf_planner_pen((tf_planner_kind)kind));
    tf_paint_disc(scene->canvas, (tf_disc){tf_to_screen(&scene->camera, comparison->trip.from), 4},
                  TF_INK);
    tf_draw_target_mark(scene, (tf_disc){tf_to_screen(&scene->camera, comparison->trip.to), 2},
                        comparison->result == TF_PLAN_FOUND ? TF_INK : TF_RED);
}

void tf_draw_target_mark(const tf_scene *scene, tf_disc target, tf_color color)
{
    target.radius += 7;
    tf_paint_ring(scene->canvas, target, tf_solid(color, 2));
    tf_vec2 spoke = tf_vec(1, 0);
    for (int i = 0; i < 4; i++, spoke = tf_perpendicular(spoke))
        tf_paint_line(scene->canvas, tf_advance(target.centre, spoke, target.radius - 4),
                      tf_advance(target.centre, spoke, target.radius + 7), tf_solid(color, 2));
}

void tf_draw_route(const tf_scene *scene, int agent, tf_pen pen)
{
    /* From the end backwards, so that dashes stay put while the ship eats them up. */
    const tf_mind *mind = tf_mind_of(scene->world, agent);
    tf_points *points = &scene->ui->scratch_points;
    points->count = 0;
    for (int i = mind->route.count - 1; i >= mind->intent.journey.next; i--)
        TF_PUSH(*points, mind->route.items[i].position);
    TF_PUSH(*points, tf_pose_at(scene->trails, scene->world, agent, scene->lag).position);
    tf_draw_world_line(scene, points, pen);
}

static tf_disc subject_on_screen(const tf_scene *scene, tf_subject subject, tf_vec2 point)
{
    if (tf_is_present(scene->world, subject))
        return tf_agent_on_screen(scene, subject.agent);
    if (subject.planet == TF_NONE)
        return (tf_disc){tf_to_screen(&scene->camera, point), 4};
    tf_shape planet = tf_planet_on_screen(scene, subject.planet);
    return tf_disc_to_mark(&planet);
}

/* Dashed, because the agent is not flying it: it is the route that it would take from here. */
static void draw_possible_route(const tf_scene *scene, tf_located target, tf_color color)
{
    tf_trip trip = tf_trip_of(scene->world, scene->focus, target.point);
    tf_plan plan = {0};
    bool lands = target.subject.planet == TF_NONE ||
                 tf_planner_find_landing(scene->planner, &trip, target.subject.planet, NULL);
    if (lands && tf_planner_plan(scene->planner, trip, &plan) == TF_PLAN_FOUND) {
        tf_draw_world_line(scene, &plan.points, (tf_pen){color, 2, 7, 5});
    } else {
        tf_vec2 from = tf_to_screen(&scene->camera, trip.from);
        tf_vec2 to = tf_to_screen(&scene->camera,
                                  tf_copy_nearest_agent(scene->world, scene->focus, target.point));
        tf_paint_line(scene->canvas, from, to, (tf_pen){TF_RED, 1.5, 2, 6});
        tf_paint_cross(scene->canvas, tf_lerp(from, to, 0.5), 6, tf_solid(TF_RED, 2.5));
        tf_draw_wall(scene, tf_trip_of(scene->world, scene->focus, target.point),
                     target.subject.planet);
    }
    TF_RELEASE(plan.points);
}

static bool travels_to_target(const tf_term *term)
{
    static const tf_goal_kind *const others[] = {&tf_goal_flee,  &tf_goal_hide,   &tf_goal_between,
                                                 &tf_goal_check, &tf_goal_signal, &tf_goal_spawn,
                                                 &tf_goal_remove};
    for (int i = 0; i < TF_COUNT_OF(others); i++)
        if (tf_is_kind(term, others[i]))
            return false;
    return true;
}

static void mark_node(const tf_scene *scene, int node)
{
    tf_goal goal = tf_goal_of(&scene->history->sim->world, scene->focus, node);
    tf_located target = tf_target_of(&goal);
    if (!target.found)
        return;
    tf_color color = goal.state->status == TF_FAILED ? TF_RED : tf_goal_color(goal.tree, node);
    tf_disc mark = subject_on_screen(scene, target.subject, target.point);
    if (tf_is_kind(goal.term, &tf_goal_return) || tf_is_kind(goal.term, &tf_goal_follow))
        mark = subject_on_screen(scene, TF_NOBODY, target.point);
    bool is_leaf = goal.term->end == node + 1;
    if (is_leaf && tf_has_movement(&goal) && goal.mind->route.count > 0)
        tf_draw_route(scene, scene->focus, tf_solid(color, 3.5));
    else if (is_leaf && travels_to_target(goal.term))
        draw_possible_route(scene, target, color);
    tf_draw_target_mark(scene, mark, color);
}

void tf_draw_node_marks(const tf_scene *scene)
{
    const tf_goal_tree *tree =
        scene->focus == TF_NONE ? NULL : tf_tree_of(scene->world, scene->focus);
    int node = scene->marked_node;
    if (!tree || node == TF_NONE || node >= tree->node_count)
        return;
    for (int below = node; below < tf_min_int(tree->nodes[node].end, node + MAX_MARKED); below++)
        mark_node(scene, below);
}
