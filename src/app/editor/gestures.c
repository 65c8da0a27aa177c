#include "app/editor/gestures.h"

#include "app/app.h"
#include "app/editor/outline_tool.h"
#include "app/editor/panels.h"
#include "app/editor/preview.h"
#include "app/editor/sliders.h"

static const double CLICK_SLACK = 4;     /* points */
static const double CLICKED_RADIUS = 40; /* points, of a planet that is not dragged to size */
static const double TURN_STEP = 15;

static tf_gesture_kind grab(tf_editor *editor, tf_gesture *gesture)
{
    const tf_app *app = editor->app;
    if (editor->tool == TF_PICKS)
        gesture->handle = tf_handle_at(app, app->ui->pointer);
    if (gesture->button != SDL_BUTTON_LEFT)
        return TF_PANNING;
    if (tf_is_drawing(editor)) {
        tf_click_corner(editor);
        return TF_NO_GESTURE;
    }
    if (app->editor->tool != TF_PICKS)
        return TF_PLACING;
    if (gesture->handle.kind != TF_NO_HANDLE) {
        gesture->grabbed = app->editor->picks.items[0];
        return TF_HANDLING;
    }
    if (!tf_pick_at(app, app->ui->pointer, &gesture->grabbed))
        return TF_BOXING;
    if (tf_shift_is_down()) {
        tf_editor_toggle_pick(editor, gesture->grabbed);
        return TF_NO_GESTURE;
    }
    if (!tf_is_picked(&app->editor->picks, gesture->grabbed))
        tf_editor_pick_only(editor, &gesture->grabbed);
    return TF_MOVING;
}

void tf_begin_gesture(tf_editor *editor, int button)
{
    if (editor->gesture.kind != TF_NO_GESTURE)
        return;
    tf_vec2 at = tf_to_world(&editor->app->camera, editor->app->ui->pointer);
    tf_gesture gesture = {.button = button, .from = at, .to = at};
    gesture.kind = grab(editor, &gesture);
    editor->gesture = gesture;
}

void tf_move_gesture(tf_editor *editor, tf_vec2 pointer)
{
    tf_app *app = editor->app;
    tf_gesture *gesture = &editor->gesture;
    tf_vec2 start = tf_to_screen(&app->camera, gesture->from);
    app->ui->pointer = pointer;
    if (gesture->kind == TF_SLIDING)
        tf_follow_slide(editor);
    if (gesture->kind == TF_SLIDING || gesture->kind == TF_STEPPING)
        return;
    gesture->has_moved = gesture->kind != TF_NO_GESTURE &&
                         (gesture->has_moved || tf_distance(start, pointer) > CLICK_SLACK);
    if (!gesture->has_moved)
        return;
    if (gesture->kind == TF_PANNING)
        tf_camera_pan(&app->camera, tf_sub(pointer, start));
    else if (gesture->kind == TF_BOXING)
        app->input.selection_box = tf_rect_between(start, pointer);
    else
        gesture->needs_trying = true;
    gesture->to = tf_to_world(&app->camera, pointer);
}

static double snapped_bearing(const tf_app *app, tf_vec2 way)
{
    double step = app->editor->snaps ? TURN_STEP : 1;
    return step * round(atan2(way.y, way.x) * 180 / TF_PI / step);
}

static tf_vec2 snapped_size(const tf_app *app, tf_vec2 half)
{
    half = tf_snapped(app, half);
    return tf_vec(tf_max(half.x, tf_snap_step(app)), tf_max(half.y, tf_snap_step(app)));
}

/* A circle or a triangle is dragged out from its middle, and a box or an ellipse from corner to
 * corner. */
static tf_pick place(const tf_editor *editor, tf_change *change)
{
    const tf_app *app = editor->app;
    const tf_gesture *gesture = &editor->gesture;
    tf_vec2 at = tf_snapped(app, gesture->from);
    tf_vec2 way = tf_sub(tf_snapped(app, gesture->to), at);
    int tool = app->editor->tool;
    if (tool == TF_PLACES_AGENTS)
        return tf_place_agent(change, at,
                              gesture->has_moved ? snapped_bearing(app, tf_sub(gesture->to, at))
                                                 : INFINITY);
    bool has_corners = tool < TF_SHAPE_KINDS && tf_form_of((tf_shape_kind)tool) == TF_BY_SIZE;
    double radius = gesture->has_moved ? tf_length(way) : CLICKED_RADIUS / app->camera.zoom;
    if (tool == TF_PLACES_ZONES)
        return tf_place_zone(change, at, snapped_size(app, tf_vec(radius, radius)).x);
    if (!has_corners || !gesture->has_moved)
        return tf_place_planet(
            change, (tf_shape_kind)tool, at,
            snapped_size(app, tf_vec(has_corners ? 1.5 * radius : radius, radius)));
    return tf_place_planet(change, (tf_shape_kind)tool, tf_advance(at, way, 0.5),
                           tf_scale(snapped_size(app, tf_vec(fabs(way.x), fabs(way.y))), 0.5));
}

/* One alone lands on a round number. Several move by one, and so keep their places round each
 * other. */
static void move(const tf_editor *editor, tf_change *change)
{
    const tf_gesture *gesture = &editor->gesture;
    const tf_picks *picks = &editor->picks;
    tf_footprint print = tf_footprint_of(change->world, gesture->grabbed);
    tf_vec2 anchor = print.written.count > 0 ? tf_footprint_corner(&print, 0) : print.shape.centre;
    tf_vec2 shift =
        tf_sub(tf_snapped(editor->app, tf_add(anchor, tf_sub(gesture->to, gesture->from))), anchor);
    if (picks->count > 1)
        shift = tf_snapped(editor->app, tf_sub(gesture->to, gesture->from));
    if (print.is_scattered && picks->count == 1)
        tf_notify(editor->app, "These are scattered from the seed; change that, or their count");
    for (int i = 0; i < picks->count; i++)
        tf_move_entry(change, picks->items[i], picks->items[i], shift);
}

static void work_handle(const tf_editor *editor, tf_change *change)
{
    const tf_app *app = editor->app;
    const tf_gesture *gesture = &editor->gesture;
    tf_pick pick = gesture->grabbed;
    tf_footprint print = tf_footprint_of(change->world, pick);
    tf_vec2 centre = print.shape.centre;
    double outwards = tf_distance(centre, gesture->to) - tf_distance(centre, gesture->from);
    if (gesture->handle.kind == TF_CORNER_HANDLE)
        tf_move_corner(change, pick, gesture->handle.corner, tf_snapped(app, gesture->to));
    else if (gesture->handle.kind == TF_EDGE_HANDLE)
        tf_insert_corner(change, pick, gesture->handle.corner, tf_snapped(app, gesture->to));
    else if (gesture->handle.kind == TF_TURN_HANDLE)
        tf_turn_entry(change, pick, centre,
                      snapped_bearing(app, tf_sub(gesture->to, centre)) - print.angle);
    else if (pick.roll == TF_AGENT_LIST) /* a body is too small to snap */
        tf_resize_entry(change, pick, tf_vec(tf_max(1, round(print.shape.radius + outwards)), 0));
    else if (tf_is_round(&print.shape))
        tf_resize_entry(change, pick, snapped_size(app, tf_vec(print.shape.radius + outwards, 0)));
    else
        tf_resize_entry(change, pick,
                        snapped_size(app, tf_add(print.shape.half,
                                                 tf_unrotate(tf_sub(gesture->to, gesture->from),
                                                             print.shape.axis))));
}

static tf_change change_for_gesture(tf_editor *editor)
{
    tf_gesture *gesture = &editor->gesture;
    tf_change change = tf_editor_begin_change(editor);
    if (gesture->kind == TF_PLACING)
        gesture->grabbed = place(editor, &change);
    else if (gesture->kind == TF_SLIDING)
        tf_put_slider(editor, &change, gesture->slider, gesture->value);
    else
        (gesture->kind == TF_MOVING ? move : work_handle)(editor, &change);
    return change;
}

void tf_try_gesture(tf_editor *editor)
{
    tf_gesture *gesture = &editor->gesture;
    if (!gesture->needs_trying)
        return;
    gesture->needs_trying = false;
    tf_change change = change_for_gesture(editor);
    if ((tf_needs_preview(editor) ? tf_preview : tf_editor_try)(editor, &change))
        gesture->previewed_to = gesture->to;
    else
        tf_notify(editor->app, "No further, since then %s", editor->refusal.items);
}

static void try_previewed(tf_editor *editor)
{
    editor->gesture.to = editor->gesture.previewed_to;
    tf_change change = change_for_gesture(editor);
    if (!tf_editor_try(editor, &change))
        tf_notify(editor->app, "Not done, since then %s", editor->refusal.items);
}

static void delete_corner(tf_editor *editor)
{
    if (editor->picks.count != 1)
        return;
    tf_change change = tf_editor_begin_change(editor);
    tf_delete_corner(&change, editor->picks.items[0], editor->gesture.handle.corner);
    tf_editor_make(editor, &change);
}

static void pick_in_box(tf_editor *editor)
{
    tf_app *app = editor->app;
    const tf_level *level = app->session.world->level;

    tf_picks earlier = tf_shift_is_down() ? app->editor->picks : (tf_picks){0};
    tf_picks picks = {0};
    for (tf_pick pick = {0}; pick.roll < TF_ENTRY_LISTS; pick.roll++) {
        for (pick.index = 0; pick.index < tf_count_of(level, pick.roll); pick.index++) {
            tf_footprint print = tf_footprint_of(app->session.world, pick);
            bool is_inside = editor->gesture.has_moved && print.exists && !print.is_scattered &&
                             tf_rect_contains(app->input.selection_box,
                                              tf_to_screen(&app->camera, print.shape.centre));
            if (is_inside || tf_is_picked(&earlier, pick))
                TF_PUSH(picks, pick);
        }
    }
    TF_RELEASE(app->editor->picks);
    app->editor->picks = picks;
    tf_editor_note_picks(editor);
}

void tf_end_gesture(tf_editor *editor, int button)
{
    tf_gesture *gesture = &editor->gesture;
    if (gesture->kind == TF_NO_GESTURE || button != gesture->button)
        return;
    gesture->needs_trying = gesture->needs_trying || gesture->kind == TF_PLACING ||
                            (gesture->kind == TF_HANDLING &&
                             gesture->handle.kind == TF_EDGE_HANDLE && !gesture->has_moved);
    tf_try_gesture(editor);
    if (gesture->has_preview)
        try_previewed(editor);
    if (button == SDL_BUTTON_RIGHT && !gesture->has_moved &&
        gesture->handle.kind == TF_CORNER_HANDLE)
        delete_corner(editor);
    bool has_placed = gesture->kind == TF_PLACING && editor->trial.sim;
    if (has_placed)
        tf_text_clear(&editor->app->feedback.notice);
    tf_editor_keep_trial(editor);
    if (has_placed || (gesture->kind == TF_MOVING && !gesture->has_moved))
        tf_editor_pick_only(editor, &gesture->grabbed);
    if (has_placed && !tf_shift_is_down())
        editor->tool = TF_PICKS;
    if (gesture->kind == TF_BOXING)
        pick_in_box(editor);
    editor->app->input.selection_box = (tf_rect){0};
    bool is_right_click = button == SDL_BUTTON_RIGHT && !gesture->has_moved;
    *gesture = (tf_gesture){0};
    if (is_right_click && tf_is_drawing(editor))
        tf_end_outline(editor);
}
