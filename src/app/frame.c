/* The frame, back to front. The window and `render` both draw exactly this. */
#include "app/editor/panels.h"
#include "render/fog.h"
#include "app/menus/draw.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"
#include "app/panels.h"
#include "render/scene/scene.h"

/* The window in which a point is a pixel, and the smallest in which the panels fit unshrunk. */
static const tf_vec2 NATURAL_SIZE = {1600, 900};
static const tf_vec2 TIGHTEST_SIZE = {1040, 660};
static const tf_vec2 TIGHTEST_WITHOUT_PANELS = {800, 490};
static const double PANEL_WIDTH = 380;
static const double ROOMY_PANEL = 440; /* where the window has the width to spare */
static const double NARROWEST_PANEL = 340;
static const double NARROWEST_STAGE = 600; /* that widening the panel may leave */
static const double LAB_WIDTH = 290;

static double times_that_fit(tf_vec2 size, tf_vec2 within)
{
    return tf_min(within.x / size.x, within.y / size.y);
}

/* X11 does not tell of dense screens, so the interface also grows with the window. */
static double choose_scale(const tf_view *view, tf_vec2 pixels, double density)
{
    bool has_panel = view->editor.is_open || view->help_open ||
                     tf_view_shows(view, TF_LAYER_TREE) || tf_view_shows(view, TF_LAYER_LAB) ||
                     tf_view_shows(view, TF_LAYER_TIMELINE);
    tf_vec2 tightest = has_panel ? TIGHTEST_SIZE : TIGHTEST_WITHOUT_PANELS;
    if (tf_view_shows(view, TF_LAYER_LAB) && tf_view_shows(view, TF_LAYER_TREE))
        tightest.x += 0.6 * LAB_WIDTH;
    return tf_min(view->preferences.ui_scale *
                      tf_max(density, times_that_fit(NATURAL_SIZE, pixels)),
                  times_that_fit(tightest, pixels));
}

static void draw_layer(tf_view *view, tf_layer layer, void (*draw)(tf_view *view))
{
    if (tf_view_shows(view, layer))
        draw(view);
}

/* What crosses a seam of a torus shows on the other side too, so it is drawn from the neighbouring
 * copies of the world as well. */
static void draw_in_each_copy(tf_view *view, void (*draw)(tf_view *view))
{
    const tf_bounds *bounds = tf_world_bounds(view->world);
    const tf_vec2 centre = view->camera.centre;
    int reach = bounds->wraps ? 1 : 0;
    for (int down = -reach; down <= reach; down++) {
        for (int across = -reach; across <= reach; across++) {
            view->camera.centre = tf_add(centre, tf_stretch(tf_vec(across, down), bounds->size));
            draw(view);
        }
    }
    view->camera.centre = centre;
}

static void draw_ranges(tf_view *view)
{
    tf_draw_zones(view);
    draw_layer(view, TF_LAYER_LOS, tf_draw_watches);
    draw_layer(view, TF_LAYER_PANIC, tf_draw_panic);
}

static void draw_shadows(tf_view *view)
{
    if (tf_is_foggy(view))
        tf_draw_fleet_sight(view);
    else if (!tf_is_mission(view->world->level) ||
             view->editor.is_open) /* there, it is the threats' sight that counts */
        draw_layer(view, TF_LAYER_LOS, tf_draw_shadows);
}

static void draw_ways(tf_view *view)
{
    if (!view->preferences.reduced_motion)
        tf_draw_trails(view);
    tf_draw_births_and_deaths(view);
    /* The stepper shows routes of its own, which others would only confuse. */
    if (view->stepper.mode == TF_STEPPER_CLOSED) {
        draw_layer(view, TF_LAYER_PATHS, tf_draw_routes);
        draw_layer(view, TF_LAYER_PATHS, tf_draw_waiting_orders);
        draw_layer(view, TF_LAYER_LOS, tf_draw_sight_lines);
        draw_layer(view, TF_LAYER_LOS, tf_draw_sightings);
    }
}

static void draw_marks(tf_view *view)
{
    draw_layer(view, TF_LAYER_FORCES, tf_draw_forces);
    if (!view->editor.is_open)
        tf_draw_selection(view);
    draw_layer(view, TF_LAYER_GOALS, tf_draw_stalls);
    draw_layer(view, TF_LAYER_TREE, tf_draw_node_marks);
    tf_draw_stepper(view);
}

static void draw_world(tf_view *view)
{
    tf_rect viewport = tf_canvas_clip(&view->canvas, tf_world_rect(view));
    tf_rect inside = view->canvas.clip;
    tf_draw_space(view);
    draw_in_each_copy(view, draw_shadows);
    tf_draw_stars(view);
    tf_draw_plants(view);
    draw_layer(view, TF_LAYER_GRAPH, tf_draw_graph);
    draw_layer(view, TF_LAYER_FIELD, tf_draw_field);
    draw_in_each_copy(view, draw_ranges);
    draw_in_each_copy(view, tf_draw_planets);
    draw_in_each_copy(view, tf_draw_zone_names);
    draw_in_each_copy(view, draw_ways);
    view->canvas.clip = viewport;
    tf_draw_walls(view);

    view->canvas.clip = tf_world_bounds(view->world)->wraps ? inside : viewport;
    tf_draw_packed_boids(view);
    draw_in_each_copy(view, tf_draw_ships);
    draw_in_each_copy(view, draw_marks);
    view->canvas.clip = viewport;
    tf_draw_gestures(view);
}

/* The world is drawn before the tree, so it goes by where the rows were in the last frame. */
static int node_under_pointer(const tf_view *view)
{
    const tf_hotspot *hotspot = tf_hotspot_at(view, view->pointer);
    bool is_row =
        hotspot && (hotspot->action.verb == TF_DO_BREAK || hotspot->action.verb == TF_DO_FOLD);
    return is_row && view->tree.agent == view->focus ? hotspot->action.argument : TF_NONE;
}

/* `room` is what the side panel shares with the stage. */
static double panel_width(const tf_view *view, double room)
{
    if (!tf_view_shows(view, TF_LAYER_TREE))
        return view->editor.is_open ? PANEL_WIDTH : 0;
    double chosen = view->inspector.chosen_width;
    if (chosen == 0)
        return tf_clamp(room / 3, PANEL_WIDTH, ROOMY_PANEL);
    return tf_clamp(chosen, NARROWEST_PANEL, tf_max(PANEL_WIDTH, room - NARROWEST_STAGE));
}

static void aim_camera(tf_view *view, tf_rect clearing)
{
    double span = view->camera.span;
    view->camera.span = view->editor.is_open ? 0 : span;
    tf_camera_frame(&view->camera, clearing, view->world->terrain.bounds.size);
    view->camera.span = span;
    if (view->follows_focus && view->focus != TF_NONE && !view->editor.is_open) {
        view->camera.moved = true;
        view->camera.centre =
            tf_pose_at(&view->trails, view->world, view->focus, view->lag).position;
    }
    view->last_tracked = tf_tracked_centre(view);
    if (view->tracks_player && !view->follows_focus && !view->editor.is_open)
        view->camera.centre = tf_add(view->last_tracked, view->camera_lag);
}

void tf_view_draw(tf_view *view, tf_vec2 pixels, double density)
{
    tf_canvas *canvas = &view->canvas;
    tf_canvas_begin(canvas, pixels, choose_scale(view, pixels, density), TF_VOID);
    view->tree.hovered = node_under_pointer(view);
    view->hotspots.count = view->wheel_areas.count = view->reserved.count = 0;
    tf_rect whole = canvas->clip;
    tf_rect stage = whole;
    stage.x = tf_view_shows(view, TF_LAYER_LAB) ? LAB_WIDTH : 0;
    double panel = panel_width(view, whole.width - stage.x);
    stage.width -= stage.x + panel;
    stage.height -=
        tf_view_shows(view, TF_LAYER_TIMELINE) ? tf_timeline_height(view, whole.height) : 0;
    tf_peer_through_fog(view);
    tf_advance_tour(view);
    tf_rect clearing = tf_hud_clearing(view, stage);
    tf_rect tour = tf_take_top(&clearing, tf_tour_height(view, clearing.width));
    aim_camera(view, clearing);

    canvas->clip = stage;
    draw_world(view);
    if (view->editor.is_open)
        tf_draw_picks(view);
    view->header_bottom = tour.y + tour.height;
    if (tour.height > 0)
        tf_draw_tour(view, tour);
    if (!view->menu.hides_game)
        tf_draw_hud(view, stage);
    if (view->stepper.mode == TF_STEPPER_CLOSED)
        draw_layer(view, TF_LAYER_GOALS, tf_draw_labels);
    canvas->clip = whole;
    if (tf_view_shows(view, TF_LAYER_TIMELINE))
        tf_draw_timeline(
            view, (tf_rect){stage.x, stage.height, stage.width, whole.height - stage.height});
    if (tf_view_shows(view, TF_LAYER_TREE))
        tf_draw_inspector(view, (tf_rect){stage.x + stage.width, 0, panel, whole.height});
    if (tf_view_shows(view, TF_LAYER_LAB))
        tf_draw_lab(view, (tf_rect){0, 0, LAB_WIDTH, whole.height});
    if (view->editor.is_open)
        tf_draw_properties(view, (tf_rect){stage.width, 0, PANEL_WIDTH, whole.height});
    if (view->menu.screen != TF_NO_SCREEN)
        tf_draw_menu(view);
    if (view->menu.screen != TF_NO_SCREEN && view->menu.hides_game)
        tf_draw_notice(view, whole);
    if (view->help_open)
        tf_draw_help(view);
    if (view->question)
        tf_draw_question(view);
    tf_canvas_end(canvas);
}
