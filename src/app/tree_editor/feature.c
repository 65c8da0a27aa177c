/* Opening and closing the tree editor, and its command. */
#include "app/tree_editor/ghost.h"
#include "app/tree_editor/lines.h"
#include "app/tree_editor/panels.h"

static void let_go(tf_app *app)
{
    app->tree_editor->drag = (tf_tree_drag){0};
    app->tree_editor->stick = TF_ZERO;
}

static void close_editor(tf_app *app)
{
    tf_close_tree_menu(app->tree_editor);
    tf_forget_old_path(app);
    let_go(app);
    app->tree_editor->is_picking = app->mode.edits_tree = false;
}

static void open_editor(tf_app *app)
{
    tf_tree_editor *editor = app->tree_editor;
    editor->followed_group = tf_selected_group(app);
    editor->was_editing = app->mode.is_editing;
    editor->world_has_keys = false;
    tf_tree_address subject =
        app->selection.tree.list
            ? app->selection.tree
            : (tf_tree_address){"agents", tf_max_int(0, editor->followed_group)};
    tf_release_input(app);
    app->mode.edits_tree = true;
    if (!app->mode.is_editing)
        tf_session_set_paused(app, true);
    tf_sync_tree_editor(editor);
    tf_show_tree(editor, subject);
    tf_offer_autosave(app);
}

static void toggle_editor(tf_app *app, int unused)
{
    (void)unused;
    if (app->mode.edits_tree)
        close_editor(app);
    else if (app->file.draft.path)
        open_editor(app);
    else
        tf_notify(app, "This level came from no file, so it cannot be edited");
    app->selection.tree = (tf_tree_address){0};
    tf_ui_forget_widgets(app->ui);
}

/* The types of a tree's variables are the level's. */
static void list_again(tf_app *app)
{
    if (app->mode.edits_tree)
        tf_list_tree_lines(app->tree_editor);
}

static void create(tf_app *app)
{
    app->tree_editor = TF_NEW(tf_tree_editor, 1);
    app->tree_editor->app = app;
}

static void destroy(tf_app *app)
{
    tf_tree_editor *editor = app->tree_editor;
    tf_outline_destroy(editor->outline);
    TF_RELEASE(editor->lines);
    TF_RELEASE(editor->cells);
    TF_RELEASE(editor->menu.search.text);
    TF_RELEASE(editor->menu.choices);
    tf_arena_release(&editor->menu.arena);
    TF_RELEASE(editor->ghost.before);
    TF_RELEASE(editor->ghost.after);
    free(editor);
}

/* clang-format off */
static const tf_ui_command COMMANDS[] = {
    {"edit_tree", "Edit a goal tree", {toggle_editor, 0}, SDLK_F3, TF_IN_WORLD, TF_DEBUGGER_KEYS, .order = 175,
     .button = SDL_CONTROLLER_BUTTON_LEFTSTICK},
};
/* clang-format on */

const tf_feature tf_feature_tree_editor = {
    .commands = COMMANDS,
    .command_count = TF_COUNT_OF(COMMANDS),
    .on =
        {
            [TF_ON_CREATE] = create,
            [TF_ON_DESTROY] = destroy,
            [TF_ON_FILE_CLOSED] = close_editor,
            [TF_ON_WORLD_REPLACED] = list_again,
            [TF_ON_RUN_STARTED] = tf_trace_new_path,
            [TF_ON_TICK] = tf_extend_new_path,
            [TF_ON_RESTARTED] = tf_forget_old_path,
            [TF_ON_INPUT_LOST] = let_go,
        },
};
