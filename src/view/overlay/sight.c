#include "goals/describe.h"
#include "view/overlay/overlay.h"
#include "view/scene/scene.h"
#include "world/senses.h"

/* Shadows are opaque, so that where two overlap it is no darker. */
static void draw_shadow(tf_view *view, tf_vec2 eye, tf_shape disc)
{
    tf_vec2 edges[2];
    if (!tf_shape_silhouette(&disc, eye, edges))
        return;
    tf_rect clip = view->canvas.clip;
    double beyond = 2 * (tf_distance(eye, tf_rect_centre(clip)) + clip.width + clip.height);
    const tf_vec2 corners[] = {edges[0], tf_advance(edges[0], tf_toward(eye, edges[0]), beyond),
                               tf_advance(disc.centre, tf_toward(eye, disc.centre), beyond),
                               tf_advance(edges[1], tf_toward(eye, edges[1]), beyond), edges[1]};
    tf_paint_polygon(&view->canvas, corners, TF_COUNT_OF(corners), TF_SHADOW);
}

void tf_draw_shadows(tf_view *view)
{
    const tf_terrain *terrain = &view->world->terrain;
    int bearer = tf_light_bearer(view);
    if (bearer == TF_NONE)
        return;
    tf_vec2 eye = tf_agent_on_screen(view, bearer).centre;
    for (int planet = 0; planet < terrain->shapes.count; planet++)
        if (terrain->solid.items[planet])
            draw_shadow(view, eye, tf_planet_on_screen(view, planet));
}

/* Solid as far as the agent sees, a cross where its sight ends, and dotted from there on. */
static void draw_look(tf_view *view, int agent, tf_reason seen, tf_color color)
{
    const tf_world *world = view->world;
    tf_vec2 eye = world->agents.position[agent];
    tf_vec2 target = tf_subject_position(world, seen.subject, eye);
    double reach = tf_distance(eye, target);
    if (seen.why == TF_WHY_HIDDEN)
        reach *=
            tf_min(1, tf_shape_sweep(&world->terrain.shapes.items[seen.obstacle], eye, target, 0));
    else if (seen.why == TF_WHY_OUT_OF_RANGE)
        reach = tf_traits(world, agent)->sight;
    tf_vec2 end = tf_to_screen(&view->camera, tf_advance(eye, tf_toward(eye, target), reach));
    tf_paint_line(&view->canvas, tf_agent_on_screen(view, agent).centre, end,
                  tf_solid(tf_fade(color, 0.8), 1.3));
    if (seen.why == TF_WHY_IN_SIGHT)
        return;
    tf_paint_line(&view->canvas, end, tf_to_screen(&view->camera, target),
                  (tf_pen){tf_fade(TF_RED, 0.6), 1, 3, 5});
    tf_paint_cross(&view->canvas, end, 4.5, tf_solid(TF_RED, 2));
}

static void draw_looks_of(tf_view *view, int agent)
{
    const tf_world *world = view->world;
    for (int node = TF_NONE; (node = tf_next_active(world, agent, node)) != TF_NONE;) {
        tf_reason reason = tf_mind_of(world, agent)->goals.items[node].reason;
        bool is_look = reason.why == TF_WHY_HIDDEN || reason.why == TF_WHY_OUT_OF_RANGE ||
                       reason.why == TF_WHY_IN_SIGHT;
        if (is_look && !tf_is_nobody(reason.subject))
            draw_look(view, agent, reason, tf_goal_color(tf_tree_of(world, agent), node));
    }
}

void tf_draw_sight_lines(tf_view *view)
{
    for (int agent = 0; agent < view->world->agents.count; agent++) {
        double sight = tf_traits(view->world, agent)->sight;
        if (isfinite(sight) && (agent == view->focus || agent == view->player))
            tf_paint_ring(
                &view->canvas,
                (tf_shape){tf_agent_on_screen(view, agent).centre, sight * view->camera.zoom},
                tf_solid(tf_fade(TF_VIOLET, 0.25), 1));
        draw_looks_of(view, agent);
    }
}
