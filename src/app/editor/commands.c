#include "app/editor/commands.h"

#include "base/angle.h"
#include "app/editor/typing.h"

static const double TURN_STEP = 15;
static const double GROWTH = 1.1;
static const double COPY_OFFSET = 24; /* points */
static const double SCROLL_STEP = 44;

static void undo(tf_editor *editor, int direction)
{
    if (!(direction < 0 ? tf_draft_undo : tf_draft_redo)(editor->draft)) {
        tf_game_notify(editor->game, "Nothing to %s", direction < 0 ? "undo" : "redo");
    } else if (tf_editor_load(editor)) {
        tf_editor_note_draft(editor);
    } else {
        (direction < 0 ? tf_draft_redo : tf_draft_undo)(editor->draft);
        tf_game_notify(editor->game, "Not done, since then %s", editor->refusal.items);
    }
}

static void duplicate(tf_editor *editor)
{
    tf_picks *picks = &editor->view->editor.picks;
    double step = tf_snap_step(editor->view);
    double offset = step * ceil(COPY_OFFSET / editor->view->camera.zoom / step);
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

static void change_picks(tf_editor *editor, tf_action action)
{
    const tf_picks *picks = &editor->view->editor.picks;
    double step = tf_snap_step(editor->view);
    tf_change change = tf_editor_begin_change(editor);
    tf_vec2 pivot = middle_of(change.world, picks);
    if (action.verb == TF_DO_DELETE)
        tf_delete_entries(&change, picks->items, picks->count);
    for (int i = 0; action.verb != TF_DO_DELETE && i < picks->count; i++) {
        tf_pick pick = picks->items[i];
        tf_footprint print = tf_footprint_of(change.world, pick);
        tf_vec2 half = tf_half_of(&print.shape);
        double fine = tf_min(step, 1);
        if (action.verb == TF_DO_NUDGE)
            tf_move_entry(&change, pick, pick, tf_scale(tf_direction(90 * action.argument), step));
        else if (action.verb == TF_DO_TURN)
            tf_turn_entry(&change, pick, pivot,
                          action.argument * (editor->view->editor.snaps ? TURN_STEP : 1));
        else
            tf_resize_entry(
                &change, pick,
                tf_vec(grown(half.x, action.argument, fine), grown(half.y, action.argument, fine)));
    }
    tf_editor_make(editor, &change);
    tf_editor_note_picks(editor);
}

static void pick_all(tf_editor *editor)
{
    tf_picks *picks = &editor->view->editor.picks;
    picks->count = 0;
    for (tf_pick pick = {0}; pick.roll < TF_TRIGGER_LISTS; pick.roll++)
        for (pick.index = 0; pick.index < tf_count_of(editor->settled.level, pick.roll);
             pick.index++)
            TF_PUSH(*picks, pick);
    tf_editor_note_picks(editor);
}

/* After the last comes the level itself. */
static void pick_next(tf_editor *editor)
{
    const tf_picks *picks = &editor->view->editor.picks;
    tf_pick next = picks->count > 0 ? (tf_pick){picks->items[0].roll, picks->items[0].index + 1}
                                    : (tf_pick){0};
    while (next.roll < TF_ENTRY_LISTS &&
           next.index >= tf_count_of(editor->settled.level, next.roll))
        next = (tf_pick){next.roll + 1, 0};
    tf_editor_pick_only(editor, next.roll < TF_ENTRY_LISTS ? &next : NULL);
}

static void add_trigger(tf_editor *editor, tf_trigger_kind kind)
{
    tf_change change = tf_editor_begin_change(editor);
    tf_pick added = tf_place_trigger(&change, kind);
    if (tf_editor_make(editor, &change))
        tf_editor_pick_only(editor, &added);
}

static void pick_trigger(tf_editor *editor, int number)
{
    tf_pick pick = {(tf_entry_list)(TF_TRIGGER_LISTS + number % TF_TRIGGER_KINDS),
                    number / TF_TRIGGER_KINDS};
    if (pick.index < tf_count_of(editor->settled.level, pick.roll))
        tf_editor_pick_only(editor, &pick);
}

static void cancel(tf_editor *editor)
{
    tf_view *view = editor->view;
    if (view->help_open)
        view->help_open = false;
    else if (editor->gesture.kind != TF_NO_GESTURE)
        tf_editor_drop_trial(editor);
    else if (view->editor.tool != TF_PICKS)
        view->editor.tool = TF_PICKS;
    else
        tf_editor_pick_only(editor, NULL);
}

static void take_tool(tf_editor *editor, int tool)
{
    tf_editor_state *state = &editor->view->editor;
    state->tool = state->tool == tool ? TF_PICKS : tool;
    if (state->tool != TF_PICKS)
        tf_game_notify(editor->game, "Click to place it, or drag to %s it. With Shift, place more",
                       tool == TF_PLACES_AGENTS ? "aim" : "size");
}

static void fold(tf_editor_state *state, const tf_property *property)
{
    for (int i = 0; i < state->toggled.count; i++) {
        if (tf_same_property(&state->toggled.items[i], property)) {
            state->toggled.items[i] = state->toggled.items[--state->toggled.count];
            return;
        }
    }
    TF_PUSH(state->toggled, *property);
}

void tf_editor_act(tf_editor *editor, tf_action action)
{
    tf_editor_state *state = &editor->view->editor;
    bool is_row = action.argument >= 0 && action.argument < state->rows.count;
    if (editor->gesture.kind != TF_NO_GESTURE && action.verb != TF_DO_CANCEL &&
        action.verb != TF_DO_SNAP)
        return;
    switch (action.verb) {
    case TF_DO_CANCEL:
        cancel(editor);
        break;
    case TF_DO_TAKE_TOOL:
        take_tool(editor, action.argument);
        break;
    case TF_DO_SNAP:
        state->snaps = !state->snaps;
        break;
    case TF_DO_UNDO:
        undo(editor, action.argument);
        break;
    case TF_DO_PICK_ALL:
        pick_all(editor);
        break;
    case TF_DO_PICK_NEXT:
        pick_next(editor);
        break;
    case TF_DO_PICK_TRIGGER:
        pick_trigger(editor, action.argument);
        break;
    case TF_DO_ADD_TRIGGER:
        add_trigger(editor, (tf_trigger_kind)action.argument);
        break;
    case TF_DO_OPEN_PROPERTY:
        if (is_row)
            tf_open_property(editor, state->rows.items[action.argument]);
        break;
    case TF_DO_FOLD_PROPERTY:
        if (is_row)
            fold(state, &state->rows.items[action.argument]);
        break;
    case TF_DO_TAKE_OFFER:
        tf_take_offer(editor, action.argument);
        break;
    case TF_DO_SCROLL_PROPERTIES:
        state->scroll += SCROLL_STEP * action.argument;
        break;
    default:
        if (state->picks.count == 0)
            tf_game_notify(editor->game, "Select something first");
        else if (action.verb == TF_DO_DUPLICATE)
            duplicate(editor);
        else
            change_picks(editor, action);
        break;
    }
}
