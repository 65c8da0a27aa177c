/* The routes layer: each agent's route, what stands in its way, and the orders that wait. */
#include "engine/goals/describe.h"
#include "engine/world/perception.h"
#include "render/layers.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"

static void draw_journey(const tf_scene *scene, int agent, const tf_mind *mind)
{
    tf_color color = tf_activity_color(scene->world, agent);
    if (!tf_has_running_goal(mind) && agent != scene->focus) {
        tf_draw_route(scene, agent, tf_solid(tf_fade(color, 0.14), 1));
        return;
    }
    bool is_player = agent == scene->player;
    tf_vec2 end = tf_to_screen(&scene->camera, TF_LAST(mind->route).position);
    tf_draw_route(scene, agent,
                  is_player ? (tf_pen){color, 1.8, 3, 6} : tf_solid(tf_fade(color, 0.85), 1.5));
    tf_paint_ring(scene->canvas, (tf_disc){end, is_player ? 9 : 4.5}, tf_solid(color, 1.5));
    if (is_player)
        tf_paint_disc(scene->canvas, (tf_disc){end, 2.2}, color);
}

/* With the way clear, a pursuer has no route: it flies straight at a target that may be moving. */
static void draw_direct_line(const tf_scene *scene, int agent, const tf_mind *mind)
{
    tf_steering_mode mode = mind->intent.request.mode;
    if (mode != TF_TRAVELLING && mode != TF_HOLDING)
        return;
    int leaf = tf_active_leaf(scene->world, agent);
    if (leaf == TF_NONE || mind->goals.items[leaf].subject.agent == TF_NONE ||
        tf_is_hidden(scene, mind->goals.items[leaf].subject.agent))
        return;
    tf_paint_line(
        scene->canvas, tf_agent_on_screen(scene, agent).centre,
        tf_to_screen(&scene->camera,
                     tf_copy_nearest_agent(scene->world, agent, mind->goals.items[leaf].point)),
        tf_solid(tf_fade(tf_activity_color(scene->world, agent), 0.6), 1.3));
}

static void draw_routes(const tf_scene *scene)
{
    TF_EACH_SEEN(scene, agent) {
        const tf_mind *mind =
            tf_is_in_sample(scene, agent) ? tf_mind_of(scene->world, agent) : NULL;
        if (mind && mind->route.count > 0)
            draw_journey(scene, agent, mind);
        else if (mind)
            draw_direct_line(scene, agent, mind);
    }
}

static void draw_paths(const tf_scene *scene)
{
    draw_routes(scene);
    tf_draw_waiting_orders(scene);
}

static void draw_barriers(const tf_scene *scene)
{
    if (scene->stepper->mode != TF_STEPPER_CLOSED)
        return;
    tf_draw_wall_of_focus(scene);
    tf_draw_missed_gaps(scene);
}

const tf_layer tf_layer_paths = {
    .toggle = {.name = "paths",
               .title = "Routes",
               .help = "Routes",
               .key = SDLK_p,
               .order = 50,
               .on_at_first = true,
               .key_works_in_editor = true},
    .draw = {[TF_PASS_ROUTES] = draw_paths, [TF_PASS_BADGES] = draw_barriers},
};
