#include "engine/goals/describe.h"
#include "engine/world/perception.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"
#include "render/scene/scene.h"

/* Shadows are opaque, so that where two overlap it is no darker. */
static void draw_shadow(tf_view *view, tf_vec2 eye, const tf_shape *shape)
{
    tf_vec2 edges[2];
    if (!tf_shape_silhouette(shape, eye, edges))
        return;
    tf_rect clip = view->canvas.clip;
    double beyond = 2 * (tf_distance(eye, tf_rect_centre(clip)) + clip.width + clip.height);
    const tf_vec2 corners[] = {
        edges[0], tf_advance(edges[0], tf_toward(eye, edges[0]), beyond),
        tf_advance(eye, tf_unit(tf_add(tf_toward(eye, edges[0]), tf_toward(eye, edges[1]))),
                   beyond + tf_distance(eye, shape->centre) + shape->radius),
        tf_advance(edges[1], tf_toward(eye, edges[1]), beyond), edges[1]};
    tf_paint_polygon(&view->canvas, corners, TF_COUNT_OF(corners), TF_SHADOW);
}

/* On a torus each point is seen by the shortest way, so an eye's view is one world wide. */
void tf_draw_shadows(tf_view *view)
{
    const tf_terrain *terrain = &view->world->terrain;
    int bearer = tf_light_bearer(view);
    if (bearer == TF_NONE)
        return;
    tf_vec2 eye = tf_agent_on_screen(view, bearer).centre;
    tf_vec2 half = tf_scale(terrain->bounds.size, terrain->bounds.wraps ? 0.5 : 1);
    tf_rect outer =
        tf_canvas_clip(&view->canvas, tf_rect_between(tf_advance(eye, half, -view->camera.zoom),
                                                      tf_advance(eye, half, view->camera.zoom)));
    tf_planet_walk walk =
        tf_planets_around(terrain, view->world->agents.position[bearer], tf_max(half.x, half.y));
    while (view->canvas.clip.width * view->canvas.clip.height > 0 && tf_next_planet(&walk)) {
        tf_shape shape = tf_planet_on_screen(view, walk.planet);
        shape.centre = tf_advance(shape.centre, walk.cells.shift, view->camera.zoom);
        draw_shadow(view, eye, &shape);
    }
    view->canvas.clip = outer;
}

/* Solid as far as the agent sees, a cross where its sight ends, and dotted from there on. */
static void draw_look(tf_view *view, int agent, tf_reason seen, tf_color color)
{
    const tf_world *world = view->world;
    tf_vec2 eye = world->agents.position[agent];
    tf_vec2 target =
        tf_copy_nearest_agent(world, agent, tf_subject_position(world, seen.subject, eye));
    double reach = tf_distance(eye, target);
    if (seen.code == TF_REASON_HIDDEN)
        reach *= tf_terrain_sweep(&world->terrain, (tf_sweep){eye, target, 0, seen.subject.planet})
                     .fraction;
    else if (seen.code == TF_REASON_OUT_OF_RANGE)
        reach = tf_traits(world, agent)->sight;
    tf_vec2 end = tf_to_screen(&view->camera, tf_advance(eye, tf_toward(eye, target), reach));
    tf_paint_line(&view->canvas, tf_agent_on_screen(view, agent).centre, end,
                  tf_solid(tf_fade(color, 0.8), 1.3));
    if (seen.code == TF_REASON_IN_SIGHT)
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
        bool is_look = reason.code == TF_REASON_HIDDEN || reason.code == TF_REASON_OUT_OF_RANGE ||
                       reason.code == TF_REASON_IN_SIGHT;
        bool gives_away =
            reason.subject.agent != TF_NONE && tf_is_hidden(view, reason.subject.agent);
        if (is_look && !tf_is_nobody(reason.subject) && !gives_away)
            draw_look(view, agent, reason, tf_goal_color(tf_tree_of(world, agent), node));
    }
}

void tf_draw_sight_lines(tf_view *view)
{
    TF_EACH_SEEN(view, agent) {
        double sight = tf_traits(view->world, agent)->sight;
        if (isfinite(sight) && !tf_is_mission(view->world->level) &&
            (agent == view->focus || agent == view->player))
            tf_paint_ring(
                &view->canvas,
                (tf_disc){tf_agent_on_screen(view, agent).centre, sight * view->camera.zoom},
                tf_solid(tf_fade(TF_VIOLET, 0.25), 1));
        draw_looks_of(view, agent);
    }
}
