/* The line-of-sight layer: shadows, view cones, sight lines, last known positions and signals. */
#include "engine/goals/describe.h"
#include "engine/world/perception.h"
#include "render/fog.h"
#include "render/layers.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"
#include "render/scene/parts.h"

enum {
    MAX_EDITED_SHADOWS = 1000 /* more would slow the editor, and hide what is being laid out */
};

/* Shadows are opaque, so that where two overlap it is no darker. */
static void draw_shadow(const tf_scene *scene, tf_vec2 eye, const tf_shape *shape)
{
    tf_canvas *canvas = scene->canvas;
    tf_rect clip = canvas->clip;
    double beyond = 2 * (tf_distance(eye, tf_rect_centre(clip)) + clip.width + clip.height);
    canvas->sides.count = 0;
    tf_shape_occluders(shape, eye, beyond / 2, &canvas->sides);
    for (int i = 0; i < canvas->sides.count; i++) {
        tf_segment side = canvas->sides.items[i];
        const tf_vec2 corners[] = {
            side.a, tf_advance(side.a, tf_toward(eye, side.a), beyond),
            tf_advance(eye, tf_unit(tf_add(tf_toward(eye, side.a), tf_toward(eye, side.b))),
                       beyond + tf_distance(eye, shape->centre) + shape->radius),
            tf_advance(side.b, tf_toward(eye, side.b), beyond), side.b};
        if (!tf_contour_of(shape))
            tf_paint_polygon(canvas, corners, TF_COUNT_OF(corners), TF_SHADOW);
        /* Soft edges would show as lines between the parts of one shadow. */
        for (int k = 2; tf_contour_of(shape) && k < TF_COUNT_OF(corners); k++)
            tf_canvas_triangle(canvas, NULL,
                               (tf_vertex[]){tf_plain(corners[0], TF_SHADOW),
                                             tf_plain(corners[k - 1], TF_SHADOW),
                                             tf_plain(corners[k], TF_SHADOW)});
    }
}

/* On a torus each point is seen by the shortest way, so an eye's view is one world wide. */
static void draw_shadows(const tf_scene *scene)
{
    const tf_terrain *terrain = &scene->world->terrain;
    int lit_by = tf_light_source(scene);
    /* In a mission it is the threats' sight that counts. */
    if (lit_by == TF_NONE || (tf_is_mission(scene->world->level) && !scene->is_editing))
        return;
    if (scene->is_editing && scene->world->planets.count > MAX_EDITED_SHADOWS)
        return;
    tf_vec2 eye = tf_agent_on_screen(scene, lit_by).centre;
    tf_vec2 half = tf_scale(terrain->bounds.size, terrain->bounds.wraps ? 0.5 : 1);
    tf_rect outer =
        tf_canvas_clip(scene->canvas, tf_rect_between(tf_advance(eye, half, -scene->camera.zoom),
                                                      tf_advance(eye, half, scene->camera.zoom)));
    tf_planet_walk walk =
        tf_planets_around(terrain, scene->world->agents.position[lit_by], tf_max(half.x, half.y));
    while (scene->canvas->clip.width * scene->canvas->clip.height > 0 && tf_next_planet(&walk)) {
        tf_shape shape = tf_planet_on_screen(scene, walk.planet);
        shape.centre = tf_advance(shape.centre, walk.cells.shift, scene->camera.zoom);
        draw_shadow(scene, eye, &shape);
    }
    scene->canvas->clip = outer;
}

/* Solid as far as the agent sees, a cross where its sight ends, and dotted from there on. */
static void draw_look(const tf_scene *scene, int agent, tf_reason seen, tf_color color)
{
    const tf_world *world = scene->world;
    tf_vec2 eye = world->agents.position[agent];
    tf_vec2 target =
        tf_copy_nearest_agent(world, agent, tf_subject_position(world, seen.subject, eye));
    double reach = tf_distance(eye, target);
    if (seen.code == TF_REASON_HIDDEN)
        reach *= tf_terrain_sweep(&world->terrain, (tf_sweep){eye, target, 0, seen.subject.planet})
                     .fraction;
    else if (seen.code == TF_REASON_OUT_OF_RANGE)
        reach = tf_traits(world, agent)->sight;
    tf_vec2 end = tf_to_screen(&scene->camera, tf_advance(eye, tf_toward(eye, target), reach));
    tf_paint_line(scene->canvas, tf_agent_on_screen(scene, agent).centre, end,
                  tf_solid(tf_fade(color, 0.8), 1.3));
    if (seen.code == TF_REASON_IN_SIGHT)
        return;
    tf_paint_line(scene->canvas, end, tf_to_screen(&scene->camera, target),
                  (tf_pen){tf_fade(TF_RED, 0.6), 1, 3, 5});
    tf_paint_cross(scene->canvas, end, 4.5, tf_solid(TF_RED, 2));
}

static void draw_looks_of(const tf_scene *scene, int agent)
{
    const tf_world *world = scene->world;
    const tf_goal_tree *tree = tf_tree_of(world, agent);
    for (int node = 0; tree && node < tree->node_count; node++) {
        const tf_goal_state *state = &tf_mind_of(world, agent)->goals.items[node];
        if (state->status != TF_RUNNING) {
            node = tree->nodes[node].end - 1;
            continue;
        }
        tf_reason reason = state->reason;
        bool is_look = reason.code == TF_REASON_HIDDEN || reason.code == TF_REASON_OUT_OF_RANGE ||
                       reason.code == TF_REASON_IN_SIGHT;
        bool gives_away =
            reason.subject.agent != TF_NONE && tf_is_hidden(scene, reason.subject.agent);
        if (is_look && !tf_is_nobody(reason.subject) && !gives_away)
            draw_look(scene, agent, reason, tf_goal_color(tree, node));
    }
}

static void draw_ranges(const tf_scene *scene)
{
    tf_draw_threat_sight(scene);
    tf_draw_view_cones(scene);
}

static void draw_lines(const tf_scene *scene)
{
    TF_EACH_SEEN(scene, agent)
        draw_looks_of(scene, agent);
    tf_draw_memories(scene);
    tf_draw_signals(scene);
}

const tf_layer tf_layer_los = {
    .toggle = {.name = "los",
               .title = "Sight",
               .key_title = "Lines of sight",
               .help = "Sight, beliefs and signals",
               .key = SDLK_l,
               .order = 60,
               .on_at_first = true,
               .key_works_in_editor = true},
    .draw = {[TF_PASS_LIGHT] = draw_shadows,
             [TF_PASS_RANGES] = draw_ranges,
             [TF_PASS_ROUTES] = draw_lines},
};
