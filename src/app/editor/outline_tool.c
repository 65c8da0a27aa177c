#include "app/editor/outline_tool.h"

#include "app/app.h"
#include "app/editor/panels.h"

/* In points. */
static const double CORNER_REACH = 9;
static const double WALL_WIDTH = 12;

static double wall_width(const tf_app *app)
{
    return tf_max(tf_snap_step(app), tf_snapped(app, tf_vec(WALL_WIDTH / app->camera.zoom, 0)).x);
}

static tf_vec2 next_corner(const tf_app *app)
{
    return tf_snapped(app, tf_to_world(&app->camera, app->ui->pointer));
}

static bool is_pointed_at(const tf_app *app, tf_vec2 corner)
{
    return tf_same(corner, next_corner(app)) ||
           tf_distance(tf_to_screen(&app->camera, corner), app->ui->pointer) <= CORNER_REACH;
}

static bool would_close(const tf_app *app)
{
    return app->editor->corners.count > 2 && is_pointed_at(app, app->editor->corners.items[0]);
}

static bool separates(tf_vec2 a, tf_vec2 b, tf_vec2 p, tf_vec2 q)
{
    return tf_cross(tf_sub(b, a), tf_sub(p, a)) * tf_cross(tf_sub(b, a), tf_sub(q, a)) < 0;
}

/* The edge that one from the last corner to `to` would cross, or `TF_NONE`. A wall may cross
 * itself.
 */
static int crossed_edge(const tf_editor *editor, tf_vec2 to)
{
    const tf_points *corners = &editor->corners;
    for (int i = 0; editor->tool != TF_DRAWS_WALLS && i + 2 < corners->count; i++)
        if (separates(corners->items[i], corners->items[i + 1], TF_LAST(*corners), to) &&
            separates(TF_LAST(*corners), to, corners->items[i], corners->items[i + 1]))
            return i;
    return TF_NONE;
}

/* If that is refused, the corners stay, to be put right. */
static bool finish(tf_editor *editor)
{
    tf_change change = tf_editor_begin_change(editor);
    tf_pick added =
        tf_place_outline(&change, editor->tool == TF_DRAWS_ZONES ? TF_ZONE_LIST : TF_PLANET_LIST,
                         (tf_point_list){editor->corners.items, editor->corners.count},
                         editor->tool == TF_DRAWS_WALLS ? wall_width(editor->app) : 0);
    if (!tf_editor_make(editor, &change))
        return false;
    tf_text_clear(&editor->app->feedback.notice);
    editor->corners.count = 0;
    editor->tool = tf_shift_is_down() ? editor->tool : TF_PICKS;
    tf_editor_pick_only(editor, &added);
    return true;
}

void tf_do_finish_outline(tf_app *app, int unused)
{
    (void)unused;
    if (app->editor->corners.count > 0 && app->editor->gesture.kind == TF_NO_GESTURE)
        finish(app->editor);
}

bool tf_end_outline(tf_editor *editor)
{
    int least = editor->tool == TF_DRAWS_WALLS ? 2 : 3;
    if (editor->corners.count >= least && !finish(editor))
        return false;
    editor->corners.count = 0;
    editor->tool = TF_PICKS;
    return true;
}

void tf_click_corner(tf_editor *editor)
{
    tf_app *app = editor->app;
    tf_points *corners = &editor->corners;
    bool closes = would_close(app);
    int crossed = crossed_edge(editor, next_corner(app));
    if (closes && editor->tool == TF_DRAWS_WALLS) {
        tf_vec2 first = corners->items[0];
        TF_PUSH(*corners, first);
        if (!finish(editor))
            corners->count--;
    } else if (closes || (corners->count > 0 && is_pointed_at(app, TF_LAST(*corners)))) {
        finish(editor);
    } else if (crossed != TF_NONE) {
        tf_notify(app,
                  "A polygon cannot cross itself: this edge would cross that from corner %d to %d",
                  crossed + 1, crossed + 2);
    } else {
        TF_PUSH(*corners, next_corner(app));
    }
}

void tf_draw_outline_tool(tf_app *app)
{
    const tf_editor *editor = app->editor;
    const tf_points *corners = &editor->corners;
    tf_canvas *canvas = &app->ui->canvas;
    if (corners->count == 0)
        return;
    bool is_wall = editor->tool == TF_DRAWS_WALLS;
    tf_vec2 next = would_close(app) ? corners->items[0] : next_corner(app);
    int crossed = crossed_edge(editor, next);
    tf_pen body = tf_solid(tf_fade(TF_BLUE, 0.3), wall_width(app) * app->camera.zoom);
    int edges = corners->count - !tf_rect_contains(app->camera.viewport, app->ui->pointer);
    for (int i = 0; i < edges; i++) {
        bool is_next = i == corners->count - 1;
        tf_vec2 from = tf_to_screen(&app->camera, corners->items[i]);
        tf_vec2 to = tf_to_screen(&app->camera, is_next ? next : corners->items[i + 1]);
        bool is_at_fault = crossed != TF_NONE && (is_next || i == crossed);
        if (is_wall)
            tf_paint_line(canvas, from, to, body);
        tf_paint_line(canvas, from, to, tf_solid(is_at_fault ? TF_RED : TF_INK, is_next ? 1.2 : 2));
        if (is_next && !is_wall && i > 0)
            tf_paint_line(canvas, to, tf_to_screen(&app->camera, corners->items[0]),
                          (tf_pen){TF_MUTED, 1, 4, 4});
    }
    for (int i = 0; i < corners->count; i++) {
        bool is_lit = i == 0 && would_close(app);
        tf_paint_rounded_rect(
            canvas, tf_rect_around(tf_to_screen(&app->camera, corners->items[i]), i == 0 ? 6 : 4),
            2, is_lit ? TF_AMBER : TF_INK, TF_HULL);
    }
}
