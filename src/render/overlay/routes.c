#include "engine/goals/describe.h"
#include "engine/world/perception.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"

void tf_draw_route(tf_view *view, int agent, tf_pen pen)
{
    /* From the end backwards, so that dashes stay put while the ship eats them up. */
    const tf_mind *mind = tf_mind_of(view->world, agent);
    tf_points *points = &view->scratch_points;
    points->count = 0;
    for (int i = mind->route.count - 1; i >= mind->intent.journey.next; i--)
        TF_PUSH(*points, mind->route.items[i].position);
    TF_PUSH(*points, tf_pose_at(&view->trails, view->world, agent, view->lag).position);
    tf_draw_world_line(view, points, pen);
}

static void draw_journey(tf_view *view, int agent, const tf_mind *mind)
{
    tf_color color = tf_activity_color(view->world, agent);
    if (!tf_has_running_goal(mind) && agent != view->focus) {
        tf_draw_route(view, agent, tf_solid(tf_fade(color, 0.14), 1));
        return;
    }
    bool is_player = agent == view->player;
    tf_vec2 end = tf_to_screen(&view->camera, TF_LAST(mind->route).position);
    tf_draw_route(view, agent,
                  is_player ? (tf_pen){color, 1.8, 3, 6} : tf_solid(tf_fade(color, 0.85), 1.5));
    tf_paint_ring(&view->canvas, (tf_disc){end, is_player ? 9 : 4.5}, tf_solid(color, 1.5));
    if (is_player)
        tf_paint_disc(&view->canvas, (tf_disc){end, 2.2}, color);
}

/* With the way clear, a pursuer has no route: it flies straight at a target that may be moving. */
static void draw_beeline(tf_view *view, int agent, const tf_mind *mind)
{
    int leaf = tf_active_leaf(view->world, agent);
    tf_steering_mode mode = mind->intent.request.mode;
    if (leaf == TF_NONE || mind->goals.items[leaf].subject.agent == TF_NONE ||
        tf_is_hidden(view, mind->goals.items[leaf].subject.agent) ||
        (mode != TF_TRAVELLING && mode != TF_HOLDING))
        return;
    tf_paint_line(&view->canvas, tf_agent_on_screen(view, agent).centre,
                  tf_to_screen(&view->camera, tf_copy_nearest_agent(view->world, agent,
                                                                    mind->goals.items[leaf].point)),
                  tf_solid(tf_fade(tf_activity_color(view->world, agent), 0.6), 1.3));
}

void tf_draw_routes(tf_view *view)
{
    TF_EACH_SEEN(view, agent) {
        const tf_mind *mind = tf_is_in_sample(view, agent) ? tf_mind_of(view->world, agent) : NULL;
        if (mind && mind->route.count > 0)
            draw_journey(view, agent, mind);
        else if (mind)
            draw_beeline(view, agent, mind);
    }
}
