/* The frame, back to front. The window and `render` both draw exactly this. */
#include "view/overlay/overlay.h"
#include "view/panels/panels.h"
#include "view/scene/scene.h"

/* The window in which a point is a pixel, and the smallest in which the panels fit unshrunk. */
static const tf_vec2 NATURAL_SIZE = {1600, 900};
static const tf_vec2 TIGHTEST_SIZE = {1000, 620};
static const double PANEL_WIDTH = 350;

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
    draw_layer(view, TF_LAYER_PATHS, tf_draw_routes);
    draw_layer(view, TF_LAYER_LOS, tf_draw_sight_lines);
    view->canvas.clip = viewport;
    tf_draw_walls(view);
    tf_draw_ships(view);
    draw_layer(view, TF_LAYER_FORCES, tf_draw_forces);
    tf_draw_selection(view);
}

void tf_view_draw(tf_view *view, tf_vec2 pixels, double density)
{
    tf_canvas *canvas = &view->canvas;
    tf_canvas_begin(canvas, pixels, choose_scale(pixels, density), TF_VOID);
    view->hotspots.count = view->reserved.count = 0;
    tf_rect whole = canvas->clip;
    tf_rect stage = whole;
    stage.width -= tf_view_shows(view, TF_LAYER_TREE) ? PANEL_WIDTH : 0;
    tf_camera_frame(&view->camera, tf_hud_clearing(stage), view->world->terrain.size);

    canvas->clip = stage;
    draw_world(view);
    tf_draw_hud(view, stage);
    draw_layer(view, TF_LAYER_GOALS, tf_draw_labels);
    canvas->clip = whole;
    if (tf_view_shows(view, TF_LAYER_TREE))
        tf_draw_inspector(view, (tf_rect){stage.width, 0, PANEL_WIDTH, whole.height});
    if (view->help_open)
        tf_draw_help(view);
    tf_canvas_flush(canvas);
}
