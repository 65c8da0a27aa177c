#include "ui/shapes.h"
#include "app/lab/parameters.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"
#include "render/scene/scene.h"

static void draw_brackets(tf_view *view, int agent, tf_pen pen)
{
    tf_disc body = tf_agent_on_screen(view, agent);
    body.radius = 1.5 * body.radius + 5;
    for (int quarter = 0; quarter < 4; quarter++)
        tf_paint_arc(&view->canvas, body, 90 * quarter + 15, 60, pen);
}

void tf_draw_selection(tf_view *view)
{
    TF_EACH_SEEN(view, agent) {
        if (view->selected.items[agent])
            draw_brackets(view, agent, tf_solid(TF_INK, 1.6));
        else if (agent == view->focus && tf_view_shows(view, TF_LAYER_TREE))
            draw_brackets(view, agent, tf_solid(tf_fade(TF_INK, 0.35), 1));
    }
}

static void draw_tool(tf_view *view)
{
    const tf_lab_state *lab = &view->lab;
    tf_disc area = lab->gesture.radius > 0 ? lab->gesture : (tf_disc){view->pointer, 0};
    tf_pen pen = {tf_fade(lab->tool == TF_TOOL_REMOVE ? TF_RED : TF_INK, 0.8), 1.3, 4, 4};
    if (lab->tool == TF_TOOL_OBSTACLE) {
        tf_shape shape = tf_obstacle_for(view, area);
        shape = tf_shape_scaled(&shape, area.centre, view->camera.zoom);
        tf_paint_rim(&view->canvas, &shape, 0, 1, pen);
    } else {
        tf_paint_ring(&view->canvas, (tf_disc){area.centre, tf_max(area.radius, 9)}, pen);
    }
}

void tf_draw_gestures(tf_view *view)
{
    if (tf_tool_in_hand(view) != TF_TOOL_NONE)
        draw_tool(view);
    if (view->selection_box.width > 0 && view->selection_box.height > 0)
        tf_paint_plate(&view->canvas, view->selection_box, 2, tf_fade(TF_BLUE, 0.1),
                       tf_fade(TF_BLUE, 0.8));
    if (view->shows_reticle)
        tf_draw_target_mark(view, (tf_disc){view->pointer, 3}, TF_INK);
    double left = view->ping.seconds_left / TF_PING_SECONDS;
    if (left > 0)
        tf_paint_ring(&view->canvas,
                      (tf_disc){tf_to_screen(&view->camera, view->ping.at),
                                view->preferences.reduced_motion ? 12 : 6 + 26 * left * left},
                      tf_solid(tf_fade(view->ping.color, 3 * left), 2));
}
