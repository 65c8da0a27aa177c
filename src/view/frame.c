/* The frame, back to front. The window and `render` both draw exactly this. */
#include "view/overlay/overlay.h"
#include "view/panels/panels.h"
#include "view/scene/scene.h"

/* The window in which a point is a pixel, and the smallest in which the panels fit unshrunk. */
static const tf_vec2 NATURAL_SIZE = {1600, 900};
static const tf_vec2 TIGHTEST_SIZE = {1040, 660};
static const double PANEL_WIDTH = 380;

static double times_that_fit(tf_vec2 size, tf_vec2 within)
{
    return tf_min(within.x / size.x, within.y / size.y);
}

/* X11 does not tell of dense screens, so the interface also grows with the window. */
static double choose_scale(tf_vec2 pixels, double density)
{
    return tf_min(tf_max(density, times_that_fit(NATURAL_SIZE, pixels)),
                  times_that_fit(TIGHTEST_SIZE, pixels));
}

static void draw_layer(tf_view *view, tf_layer layer, void (*draw)(tf_view *view))
{
    if (tf_view_shows(view, layer))
        draw(view);
}

static void draw_world(tf_view *view)
{
    tf_rect viewport = view->canvas.clip;
    tf_canvas_clip(&view->canvas, tf_world_rect(view));
    tf_draw_space(view);
    draw_layer(view, TF_LAYER_LOS, tf_draw_shadows);
    tf_draw_stars(view);
    draw_layer(view, TF_LAYER_GRAPH, tf_draw_graph);
    draw_layer(view, TF_LAYER_PANIC, tf_draw_panic);
    tf_draw_planets(view);
    tf_draw_trails(view);
    /* The stepper shows routes of its own, which others would only confuse. */
    if (view->stepper.mode == TF_STEPPER_CLOSED) {
        draw_layer(view, TF_LAYER_PATHS, tf_draw_routes);
        draw_layer(view, TF_LAYER_LOS, tf_draw_sight_lines);
        draw_layer(view, TF_LAYER_LOS, tf_draw_sightings);
    }
    view->canvas.clip = viewport;
    tf_draw_walls(view);
    tf_draw_ships(view);
    draw_layer(view, TF_LAYER_FORCES, tf_draw_forces);
    tf_draw_selection(view);
    draw_layer(view, TF_LAYER_GOALS, tf_draw_stalls);
    draw_layer(view, TF_LAYER_TREE, tf_draw_node_marks);
}

/* The world is drawn before the tree, so it goes by where the rows were in the last frame. */
static int node_under_pointer(const tf_view *view)
{
    const tf_hotspot *hotspot = tf_hotspot_at(view, view->pointer);
    bool is_row =
        hotspot && (hotspot->action.verb == TF_DO_BREAK || hotspot->action.verb == TF_DO_FOLD);
    return is_row && view->tree.agent == view->focus ? hotspot->action.argument : TF_NONE;
}

static void aim_camera(tf_view *view, tf_rect stage)
{
    if (view->follows_focus && view->focus != TF_NONE) {
        view->camera.moved = true;
        view->camera.centre =
            tf_pose_at(&view->trails, view->world, view->focus, view->lag).position;
    }
    tf_camera_frame(&view->camera, tf_hud_clearing(view, stage), view->world->terrain.size);
}

void tf_view_draw(tf_view *view, tf_vec2 pixels, double density)
{
    tf_canvas *canvas = &view->canvas;
    tf_canvas_begin(canvas, pixels, choose_scale(pixels, density), TF_VOID);
    view->tree.hovered = node_under_pointer(view);
    view->hotspots.count = view->wheel_areas.count = view->reserved.count = 0;
    tf_rect whole = canvas->clip;
    tf_rect stage = whole;
    stage.width -= tf_view_shows(view, TF_LAYER_TREE) ? PANEL_WIDTH : 0;
    stage.height -=
        tf_view_shows(view, TF_LAYER_TIMELINE) ? tf_timeline_height(view, whole.height) : 0;
    aim_camera(view, stage);

    canvas->clip = stage;
    draw_world(view);
    tf_draw_stepper(view);
    tf_draw_hud(view, stage);
    if (view->stepper.mode == TF_STEPPER_CLOSED)
        draw_layer(view, TF_LAYER_GOALS, tf_draw_labels);
    canvas->clip = whole;
    if (tf_view_shows(view, TF_LAYER_TIMELINE))
        tf_draw_timeline(view,
                         (tf_rect){0, stage.height, stage.width, whole.height - stage.height});
    if (tf_view_shows(view, TF_LAYER_TREE))
        tf_draw_inspector(view, (tf_rect){stage.width, 0, PANEL_WIDTH, whole.height});
    if (view->help_open)
        tf_draw_help(view);
    tf_canvas_flush(canvas);
}
