#include "app/editor/commands.h"

#include "app/app.h"
#include "app/editor/panels.h"
#include "base/angle.h"

static const double TURN_STEP = 15;
static const double GROWTH = 1.1;
static const double COPY_OFFSET = 24; /* points */

/* Commands wait for the end of a drag. */
static bool is_ready(const tf_app *app)
{
    return app->mode.is_editing && app->editor->gesture.kind == TF_NO_GESTURE;
}

static bool is_ready_with_picks(tf_app *app)
{
    if (is_ready(app) && app->editor->picks.count == 0)
        tf_notify(app, "Select something first");
    return is_ready(app) && app->editor->picks.count > 0;
}

void tf_do_undo(tf_app *app, int direction)
{
    if (!is_ready(app))
        return;
    tf_editor *editor = app->editor;
    if (!(direction < 0 ? tf_draft_undo : tf_draft_redo)(editor->draft)) {
        tf_notify(editor->app, "Nothing to %s", direction < 0 ? "undo" : "redo");
    } else if (tf_editor_load(editor)) {
        tf_autosave_draft(editor->app);
    } else {
        (direction < 0 ? tf_draft_redo : tf_draft_undo)(editor->draft);
        tf_notify(editor->app, "Not done, since then %s", editor->refusal.items);
    }
}

void tf_do_duplicate(tf_app *app, int unused)
{
    (void)unused;
    if (!is_ready_with_picks(app))
        return;
    tf_editor *editor = app->editor;
    tf_picks *picks = &editor->picks;
    double step = tf_snap_step(editor->app);
    double offset = step * ceil(COPY_OFFSET / editor->app->camera.zoom / step);
    tf_change change = tf_editor_begin_change(editor);
    tf_picks copies = {0};
    for (int i = 0; i < picks->count; i++) {
        TF_PUSH(copies, tf_duplicate_entry(&change, picks->items[i]));
        if (tf_entry_of(editor->settled.level, picks->items[i])->is_placed)
            tf_move_entry(&change, picks->items[i], TF_LAST(copies), tf_vec(offset, offset));
    }
    if (tf_editor_make(editor, &change))
        for (int i = 0; i < copies.count; i++)
            picks->items[i] = copies.items[i];
    tf_editor_note_picks(editor);
    TF_RELEASE(copies);
}

static tf_vec2 middle_of(const tf_world *world, const tf_picks *picks)
{
    tf_vec2 sum = TF_ZERO;
    int count = 0;
    for (int i = 0; i < picks->count; i++) {
        tf_footprint print = tf_footprint_of(world, picks->items[i]);
        sum = tf_advance(sum, print.shape.centre, print.exists);
        count += print.exists;
    }
    return tf_scale(sum, 1.0 / tf_max_int(1, count));
}

static double grown(double length, int direction, double step)
{
    double change = tf_max(step, step * round(length * (GROWTH - 1) / step));
    return length + direction * change > 0 ? step * round((length + direction * change) / step)
                                           : length;
}

typedef enum transform {
    NUDGE,
    TURN,
    GROW
} transform;

static void transform_picks(tf_editor *editor, transform kind, int amount)
{
    const tf_picks *picks = &editor->picks;
    double step = tf_snap_step(editor->app);
    tf_change change = tf_editor_begin_change(editor);
    tf_vec2 pivot = middle_of(change.world, picks);

    for (int i = 0; i < picks->count; i++) {
        tf_pick pick = picks->items[i];
        tf_footprint print = tf_footprint_of(change.world, pick);
        tf_vec2 half = tf_half_of(&print.shape);
        double fine = tf_min(step, 1);
        if (kind == NUDGE)
            tf_move_entry(&change, pick, pick, tf_scale(tf_direction(90 * amount), step));
        else if (kind == TURN)
            tf_turn_entry(&change, pick, pivot, amount * (editor->snaps ? TURN_STEP : 1));
        else
            tf_resize_entry(&change, pick,
                            tf_vec(grown(half.x, amount, fine), grown(half.y, amount, fine)));
    }
    tf_editor_make(editor, &change);
    tf_editor_note_picks(editor);
}

void tf_do_pick_all(tf_app *app, int unused)
{
    (void)unused;
    if (!is_ready(app))
        return;
    tf_editor *editor = app->editor;
    tf_picks *picks = &editor->picks;
    picks->count = 0;
    for (tf_pick pick = {0}; pick.roll < TF_TRIGGER_LISTS; pick.roll++)
        for (pick.index = 0; pick.index < tf_count_of(editor->settled.level, pick.roll);
             pick.index++)
            TF_PUSH(*picks, pick);
    tf_editor_note_picks(editor);
}

/* After the last comes the level itself. */
void tf_do_pick_next(tf_app *app, int unused)
{
    (void)unused;
    if (!is_ready(app))
        return;
    tf_editor *editor = app->editor;
    const tf_picks *picks = &editor->picks;
    tf_pick next = picks->count > 0 ? (tf_pick){picks->items[0].roll, picks->items[0].index + 1}
                                    : (tf_pick){0};
    while (next.roll < TF_ENTRY_LISTS &&
           next.index >= tf_count_of(editor->settled.level, next.roll))
        next = (tf_pick){next.roll + 1, 0};
    tf_editor_pick_only(editor, next.roll < TF_ENTRY_LISTS ? &next : NULL);
}

void tf_editor_cancel(tf_editor *editor)
{
    if (editor->gesture.kind != TF_NO_GESTURE)
        tf_editor_load(editor);
    else if (editor->tool != TF_PICKS)
        editor->tool = TF_PICKS;
    else
        tf_editor_pick_only(editor, NULL);
}

void tf_do_choose_tool(tf_app *app, int tool)
{
    if (!is_ready(app))
        return;
    tf_editor *editor = app->editor;
    editor->tool = editor->tool == tool ? TF_PICKS : tool;
    if (editor->tool != TF_PICKS)
        tf_notify(editor->app, "Click to place it, or drag to %s it. With Shift, place more",
                  tool == TF_PLACES_AGENTS ? "aim" : "size");
}

void tf_do_nudge(tf_app *app, int quarter_turns)
{
    if (is_ready_with_picks(app))
        transform_picks(app->editor, NUDGE, quarter_turns);
}

void tf_do_turn(tf_app *app, int direction)
{
    if (is_ready_with_picks(app))
        transform_picks(app->editor, TURN, direction);
}

void tf_do_grow(tf_app *app, int direction)
{
    if (is_ready_with_picks(app))
        transform_picks(app->editor, GROW, direction);
}

void tf_do_delete(tf_app *app, int unused)
{
    (void)unused;
    if (!is_ready_with_picks(app))
        return;
    tf_editor *editor = app->editor;
    tf_change change = tf_editor_begin_change(editor);
    tf_delete_entries(&change, editor->picks.items, editor->picks.count);
    tf_editor_make(editor, &change);
    tf_editor_note_picks(editor);
}

void tf_do_snap(tf_app *app, int unused)
{
    (void)unused;
    app->editor->snaps = !app->editor->snaps;
}
