#include "app/editor/commands.h"

#include "app/app.h"
#include "app/editor/outline_tool.h"
#include "app/editor/panels.h"
#include "app/editor/preview.h"
#include "base/angle.h"
#include "formats/edit/clipboard.h"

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
    if (direction < 0 && editor->corners.count > 0) {
        editor->corners.count--;
    } else if (!(direction < 0 ? tf_draft_undo : tf_draft_redo)(editor->draft)) {
        tf_notify(editor->app, "Nothing to %s", direction < 0 ? "undo" : "redo");
    } else if (tf_editor_load(editor)) {
        tf_autosave_draft(editor->app);
    } else {
        (direction < 0 ? tf_draft_redo : tf_draft_undo)(editor->draft);
        tf_notify(editor->app, "Not done, since then %s", editor->refusal.items);
    }
}

static double copy_offset(const tf_app *app)
{
    double step = tf_snap_step(app);
    return step * ceil(COPY_OFFSET / app->camera.zoom / step);
}

void tf_do_copy(tf_app *app, int cuts)
{
    if (!is_ready_with_picks(app))
        return;
    int count = app->editor->picks.count;
    tf_text text = {0};
    tf_copy_entries(app->editor->settled.level, &app->editor->picks, &text);
    if (SDL_SetClipboardText(text.items) != 0) {
        tf_notify(app, "The clipboard cannot be used: %s", SDL_GetError());
    } else {
        tf_notify(app, "%s %d object%s", cuts ? "Cut" : "Copied", count, count == 1 ? "" : "s");
        if (cuts)
            tf_do_delete(app, 0);
    }
    TF_RELEASE(text);
}

void tf_do_paste(tf_app *app, int unused)
{
    (void)unused;
    if (!is_ready(app))
        return;
    tf_editor *editor = app->editor;
    char *text = SDL_GetClipboardText();
    tf_change change = tf_editor_begin_change(editor);
    tf_picks pasted = {0};
    if (!tf_paste_entries(&change, text ? text : "", copy_offset(app), &pasted, &editor->refusal)) {
        tf_change_finish(&change);
        tf_notify(app, "Nothing to paste: %s", editor->refusal.items);
    } else if (tf_editor_make(editor, &change)) {
        editor->picks.count = 0;
        for (int i = 0; i < pasted.count; i++)
            TF_PUSH(editor->picks, pasted.items[i]);
        tf_editor_note_picks(editor);
        tf_footprint first = tf_footprint_of(app->session.world, pasted.items[0]);
        if (!tf_rect_contains(app->camera.viewport, tf_to_screen(&app->camera, first.shape.centre)))
            tf_centre_on(app, pasted.items[0]);
        tf_notify(app, "Pasted %d object%s", pasted.count, pasted.count == 1 ? "" : "s");
    }
    TF_RELEASE(pasted);
    SDL_free(text);
}

void tf_do_duplicate(tf_app *app, int unused)
{
    (void)unused;
    if (!is_ready_with_picks(app))
        return;
    tf_editor *editor = app->editor;
    tf_picks *picks = &editor->picks;
    double offset = copy_offset(app);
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

static void put_steps(const tf_editor *editor, tf_change *change, tf_steps steps)
{
    const tf_picks *picks = &editor->picks;
    double step = tf_snap_step(editor->app);
    double fine = tf_min(step, 1);
    tf_vec2 pivot = middle_of(change->world, picks);
    for (int i = 0; i < picks->count; i++) {
        tf_pick pick = picks->items[i];
        tf_footprint print = tf_footprint_of(change->world, pick);
        tf_vec2 half = tf_half_of(&print.shape);
        for (int n = 0; steps.kind == TF_GROW && n < steps.count; n++)
            half =
                tf_vec(grown(half.x, steps.direction, fine), grown(half.y, steps.direction, fine));
        if (steps.kind == TF_NUDGE)
            tf_move_entry(change, pick, pick,
                          tf_scale(tf_direction(90 * steps.direction), steps.count * step));
        else if (steps.kind == TF_TURN)
            tf_turn_entry(change, pick, pivot,
                          steps.count * steps.direction * (editor->snaps ? TURN_STEP : 1));
        else
            tf_resize_entry(change, pick, half);
    }
}

static void make_steps(tf_editor *editor, tf_steps steps)
{
    tf_change change = tf_editor_begin_change(editor);
    put_steps(editor, &change, steps);
    tf_editor_make(editor, &change);
    tf_editor_note_picks(editor);
}

/* In a large level, a held key's steps add up in a preview until it is let go. */
static void take_step(tf_app *app, tf_step_kind kind, int direction)
{
    tf_editor *editor = app->editor;
    tf_gesture *gesture = &editor->gesture;
    if (gesture->kind != TF_STEPPING) {
        if (!is_ready_with_picks(app))
            return;
        if (!editor->holds_key || !tf_needs_preview(editor)) {
            make_steps(editor, (tf_steps){kind, direction, 1});
            return;
        }
        *gesture = (tf_gesture){TF_STEPPING, .steps = {kind, direction, 0}};
    }
    gesture->steps.count++;
    tf_change change = tf_editor_begin_change(editor);
    put_steps(editor, &change, gesture->steps);
    gesture->steps.count -= !tf_preview(editor, &change);
}

void tf_note_editor_event(tf_editor *editor, const SDL_Event *event)
{
    bool is_new_key = event->type == SDL_KEYDOWN && !event->key.repeat;
    if (!is_new_key && event->type != SDL_KEYUP && event->type != SDL_MOUSEBUTTONDOWN)
        return;
    editor->holds_key = is_new_key;
    if (editor->gesture.kind != TF_STEPPING)
        return;
    tf_steps steps = editor->gesture.steps;
    editor->gesture = (tf_gesture){0};
    make_steps(editor, steps);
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
    else if (editor->corners.count > 0)
        editor->corners.count = 0;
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
    editor->corners.count = 0;
    if (tf_is_drawing(editor))
        tf_notify(app, "Click each corner. To finish, click the first or the last one again");
    else if (editor->tool != TF_PICKS)
        tf_notify(editor->app, "Click to place it, or drag to %s it. With Shift, place more",
                  tool == TF_PLACES_AGENTS ? "aim" : "size");
}

void tf_do_nudge(tf_app *app, int quarter_turns)
{
    take_step(app, TF_NUDGE, quarter_turns);
}

void tf_do_turn(tf_app *app, int direction)
{
    take_step(app, TF_TURN, direction);
}

void tf_do_grow(tf_app *app, int direction)
{
    take_step(app, TF_GROW, direction);
}

void tf_do_delete(tf_app *app, int unused)
{
    (void)unused;
    tf_editor *editor = app->editor;
    if (editor->corners.count > 0) {
        editor->corners.count--;
        return;
    }
    if (!is_ready_with_picks(app))
        return;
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
