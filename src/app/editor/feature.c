/* Opening and closing the editor, and its command table. */

#include <string.h>

#include "app/app.h"
#include "app/editor/commands.h"
#include "app/editor/object_list.h"
#include "app/editor/outline_tool.h"
#include "app/editor/typing.h"

static void open_editor(tf_app *app)
{
    if (!app->file.draft.path) {
        tf_notify(app, "This level came from no file, so it cannot be edited");
        return;
    }
    if (!tf_editor_load(app->editor)) {
        tf_notify(app, "It cannot be edited here, since %s", app->editor->refusal.items);
        return;
    }
    tf_run_end(&app->session.reload.run);
    app->mode.is_editing = true;
    tf_release_input(app);
    tf_offer_autosave(app);
}

void tf_leave_editor(tf_app *app)
{
    tf_session_show(app, app->session.played.history);
    tf_editor_release(app->editor);
    app->editor->gesture = (tf_gesture){0};
    app->input.selection_box = (tf_rect){0};
    app->mode.is_editing = false;
    app->editor->picks.count = 0;
    app->editor->tool = TF_PICKS;
}

/* An unchanged level goes on from where it was left. */
static void close_editor(tf_app *app)
{
    if (!tf_end_outline(app->editor))
        return;
    bool is_changed =
        strcmp(tf_text_string(&app->file.draft.text), app->session.played.level->source->text) != 0;
    if (is_changed && !tf_play_draft(app))
        return;
    tf_leave_editor(app);
    tf_session_set_paused(app, false);
}

void tf_do_edit(tf_app *app, int unused)
{
    (void)unused;
    (app->mode.is_editing ? close_editor : open_editor)(app);
    tf_ui_forget_widgets(app->ui);
}

static void create(tf_app *app)
{
    app->editor = TF_NEW(tf_editor, 1);
    *app->editor =
        (tf_editor){.app = app, .draft = &app->file.draft, .tool = TF_PICKS, .snaps = true};
}

static void destroy(tf_app *app)
{
    tf_editor *editor = app->editor;
    tf_editor_release(editor);
    TF_RELEASE(editor->picks);
    TF_RELEASE(editor->rows);
    TF_RELEASE(editor->objects.search.text);
    TF_RELEASE(editor->objects.found);
    TF_RELEASE(editor->unfolded);
    TF_RELEASE(editor->unfolded_groups);
    tf_arena_release(&editor->typing.words);
    TF_RELEASE(editor->typing.field.text);
    TF_RELEASE(editor->typing.refusal);
    tf_diagnostics_destroy(editor->warnings);
    free(editor);
}

static void show_reloaded(tf_app *app)
{
    tf_close_property(app->editor);
    tf_editor_load(app->editor);
}

/* clang-format off */
#define SHAPE_TOOL(kind, name, title) \
    {"place_" name, title, {tf_do_choose_tool, kind}, SDLK_1 + (kind), TF_EDITING, TF_EDITOR_KEYS, .order = 10 + 10 * (kind)},
static const tf_ui_command COMMANDS[] = {
    {"edit", "Edit, play", {tf_do_edit, 0}, SDLK_F2, TF_IN_WORLD, TF_DEBUGGER_KEYS, .order = 170},
    TF_EACH_FITTED_SHAPE(SHAPE_TOOL)
    {"place_agent", "Agent", {tf_do_choose_tool, TF_PLACES_AGENTS}, SDLK_5, TF_EDITING, TF_EDITOR_KEYS, .order = 50},
    {"place_zone", "Zone", {tf_do_choose_tool, TF_PLACES_ZONES}, SDLK_6, TF_EDITING, TF_EDITOR_KEYS, .order = 60},
    {"draw_polygon", "Polygon", {tf_do_choose_tool, TF_DRAWS_POLYGONS}, SDLK_7, TF_EDITING, TF_EDITOR_KEYS, .order = 62},
    {"draw_wall", "Wall", {tf_do_choose_tool, TF_DRAWS_WALLS}, SDLK_8, TF_EDITING, TF_EDITOR_KEYS, .order = 64},
    {"draw_zone", "Area", {tf_do_choose_tool, TF_DRAWS_ZONES}, SDLK_9, TF_EDITING, TF_EDITOR_KEYS, .order = 66},
    {"finish_outline", "Finish the outline", {tf_do_finish_outline, 0}, SDLK_RETURN, TF_EDITING, TF_EDITOR_KEYS, .order = 68},
    {"objects", "Objects", {tf_do_list_objects, 0}, TF_CTRL + SDLK_f, TF_EDITING, TF_EDITOR_KEYS, .order = 95},
    {"copy", "Copy", {tf_do_copy, false}, TF_CTRL + SDLK_c, TF_EDITING, TF_EDITOR_KEYS, .order = 182,
     .help = "Copy it, as YAML"},
    {"cut", "Cut", {tf_do_copy, true}, TF_CTRL + SDLK_x, TF_EDITING, TF_EDITOR_KEYS, .order = 184,
     .help = "Cut it"},
    {"paste", "Paste", {tf_do_paste, 0}, TF_CTRL + SDLK_v, TF_EDITING, TF_EDITOR_KEYS, .order = 186,
     .help = "Paste, from any level"},
    {"snap", "Snap", {tf_do_snap, 0}, SDLK_s, TF_EDITING, TF_EDITOR_KEYS, .order = 70},
    {"pick_all", "Select everything", {tf_do_pick_all, 0}, TF_CTRL + SDLK_a, TF_EDITING, TF_EDITOR_KEYS, .order = 80},
    {"pick_next", "Select next", {tf_do_pick_next, 0}, SDLK_q, TF_EDITING, TF_EDITOR_KEYS, .order = 90},
    {"nudge_up", "Move up", {tf_do_nudge, 3}, SDLK_UP, TF_EDITING, TF_EDITOR_KEYS, .order = 100,
     .flags = TF_REPEATS},
    {"nudge_left", "Move left", {tf_do_nudge, 2}, SDLK_LEFT, TF_EDITING, TF_EDITOR_KEYS, .order = 110,
     .flags = TF_REPEATS},
    {"nudge_down", "Move down", {tf_do_nudge, 1}, SDLK_DOWN, TF_EDITING, TF_EDITOR_KEYS, .order = 120,
     .flags = TF_REPEATS},
    {"nudge_right", "Move right", {tf_do_nudge, 0}, SDLK_RIGHT, TF_EDITING, TF_EDITOR_KEYS, .order = 130,
     .flags = TF_REPEATS},
    {"turn_left", "Turn left", {tf_do_turn, -1}, SDLK_COMMA, TF_EDITING, TF_EDITOR_KEYS, .order = 140,
     .flags = TF_REPEATS | TF_FIRST_OF_PAIR},
    {"turn_right", "Turn right", {tf_do_turn, 1}, SDLK_PERIOD, TF_EDITING, TF_EDITOR_KEYS, .order = 150,
     .flags = TF_REPEATS},
    {"shrink", "Shrink", {tf_do_grow, -1}, SDLK_LEFTBRACKET, TF_EDITING, TF_EDITOR_KEYS, .order = 160,
     .flags = TF_REPEATS | TF_FIRST_OF_PAIR},
    {"grow", "Grow", {tf_do_grow, 1}, SDLK_RIGHTBRACKET, TF_EDITING, TF_EDITOR_KEYS, .order = 170,
     .flags = TF_REPEATS},
    {"duplicate", "Duplicate", {tf_do_duplicate, 0}, TF_CTRL + SDLK_d, TF_EDITING, TF_EDITOR_KEYS, .order = 180,
     .help = "Duplicate it"},
    {"delete", "Delete", {tf_do_delete, 0}, SDLK_DELETE, TF_EDITING, TF_EDITOR_KEYS, .order = 190,
     .help = "Delete it", .aliases = {SDLK_BACKSPACE}},
    {"undo", "Undo", {tf_do_undo, -1}, TF_CTRL + SDLK_z, TF_EDITING, TF_EDITOR_KEYS, .order = 200,
     .flags = TF_REPEATS | TF_SHIFT_REVERSES, .help = "Undo"},
    {"redo", "Redo", {tf_do_undo, 1}, TF_CTRL + SDLK_y, TF_EDITING, TF_EDITOR_KEYS, .order = 210,
     .flags = TF_REPEATS, .help = "Redo"},
    {"save", "Save", {tf_do_save, 0}, TF_CTRL + SDLK_s, TF_IN_WORLD, TF_EDITOR_KEYS, .order = 220},
};
/* clang-format on */

const tf_feature tf_feature_editor = {
    .commands = COMMANDS,
    .command_count = TF_COUNT_OF(COMMANDS),
    .on =
        {
            [TF_ON_CREATE] = create,
            [TF_ON_DESTROY] = destroy,
            [TF_ON_FILE_RELOADED] = show_reloaded,
        },
};
