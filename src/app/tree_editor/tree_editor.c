#include "app/tree_editor/tree_editor.h"

#include <string.h>

#include "app/tree_editor/ghost.h"
#include "app/tree_editor/lines.h"
#include "debug/level_lint.h"
#include "formats/edit/outline_writer.h"

void tf_close_tree_menu(tf_tree_editor *editor)
{
    if (editor->menu.fill)
        SDL_StopTextInput();
    editor->menu.fill = NULL;
    editor->menu.has_stepper = editor->menu.takes_click = false;
}

void tf_show_tree(tf_tree_editor *editor, tf_tree_address subject)
{
    editor->subject = subject;
    editor->focus = 0;
    editor->scroll = 0;
    editor->is_picking = false;
    editor->drag = (tf_tree_drag){0};
    tf_close_tree_menu(editor);
    tf_list_tree_lines(editor);
    tf_fold_to_fit(editor);
}

static const tf_level_options *options_of(const tf_app *app)
{
    return app->mode.is_editing ? NULL : app->file.options;
}

/* The file says which nodes are unfinished, and only the loader can say why. */
static void find_faults(tf_tree_editor *editor)
{
    tf_tree_node *level = editor->outline->level;
    const tf_tree_node *node = level;
    while (node && !node->is_unfinished)
        node = tf_next_node(node, level);
    tf_text unused = {0};
    if (node)
        tf_write_outline(editor->outline, &editor->app->file.draft, options_of(editor->app), NULL,
                         &unused);
    TF_RELEASE(unused);
}

static bool is_at(tf_place place, tf_finding finding)
{
    return place.line == finding.line && place.column == finding.column;
}

/* The innermost node that the warning is about, or NULL. */
static tf_tree_node *node_warned_of(tf_tree_node *level, tf_finding warning)
{
    tf_tree_node *found = NULL;
    for (tf_tree_node *node = level; node; node = tf_next_node(node, level)) {
        if (node->kind >= TF_AGENT_NODE)
            continue;
        found = is_at(node->place, warning) ? node : found;
        for (int i = 0; i < node->slot_count; i++)
            if (node->slots[i].value && is_at(node->slots[i].value->place, warning))
                found = node;
    }
    return found;
}

static void find_warnings(tf_tree_editor *editor)
{
    const tf_draft *draft = &editor->app->file.draft;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_run run = tf_run_begin(draft->path, tf_text_string(&draft->text), options_of(editor->app),
                              diagnostics);
    if (run.sim)
        tf_lint_level(&run.sim->world, TF_QUICK_LINT, diagnostics);
    editor->marks_first_warning = false;
    for (int i = 0; i < tf_diagnostics_warning_count(diagnostics); i++) {
        tf_finding warning = tf_finding_at(diagnostics, false, i);
        tf_tree_node *node = node_warned_of(editor->outline->level, warning);
        if (!node || node->warning)
            continue;
        /* The warning's name, in brackets at its end, is for `allow`. */
        const char *name = strrchr(warning.cause, '[');
        int length = name ? (int)(name - warning.cause) - 1 : (int)strlen(warning.cause);
        node->warning = tf_arena_format(&editor->outline->arena, "%.*s", length, warning.cause);
        editor->marks_first_warning |= i == 0;
    }
    tf_run_end(&run);
    tf_diagnostics_destroy(diagnostics);
}

/* Returns what has become of `kept`, which may be NULL. Whatever else points into the outline is
 * given up. */
static tf_tree_node *read_draft(tf_tree_editor *editor, const tf_tree_node *kept)
{
    const tf_draft *draft = &editor->app->file.draft;
    tf_tree_outline *old = editor->outline;
    const tf_vocabulary *vocabulary = editor->app->session.played.level->vocabulary;
    editor->outline = tf_outline_read(draft->path, tf_text_string(&draft->text), vocabulary);
    if (old)
        tf_carry_outline(old->level, editor->outline->level);
    tf_tree_node *successor = kept ? kept->successor : NULL;
    tf_outline_destroy(old);
    find_faults(editor);
    find_warnings(editor);
    tf_close_tree_menu(editor);
    editor->is_picking = false;
    editor->to_complete = NULL;
    editor->drag = (tf_tree_drag){0};
    tf_list_tree_lines(editor);
    return successor;
}

int tf_selected_group(const tf_app *app)
{
    int focus = app->selection.focus;
    if (app->mode.is_editing)
        return app->tree_editor->level_editing.picked_group;
    return focus == TF_NONE ? TF_NONE : app->session.world->agents.id[focus].group;
}

/* Play keeps the tree that was being edited, and selects an agent that runs it. */
static void select_subject(tf_tree_editor *editor)
{
    const tf_tree_node *subject = tf_tree_subject(editor);
    const tf_world *world = editor->app->session.world;
    int group = editor->subject.index;
    if (subject && subject->kind == TF_AGENT_NODE && group < world->groups.count &&
        world->groups.items[group].members.count > 0)
        tf_select_agent(editor->app, world->groups.items[group].members.items[0]);
    editor->followed_group = tf_selected_group(editor->app);
}

static void follow_selection(tf_tree_editor *editor)
{
    const tf_app *app = editor->app;
    if (editor->was_editing && !app->mode.is_editing)
        select_subject(editor);
    editor->was_editing = app->mode.is_editing;
    int group = tf_selected_group(app);
    bool is_busy = editor->menu.fill || editor->is_picking;
    bool is_shown = tf_tree_subject(editor) && tf_tree_subject(editor)->kind == TF_AGENT_NODE &&
                    editor->subject.index == group;
    bool is_clicked_again = app->mode.is_editing && editor->level_editing.holds_group && !is_shown;
    if (group != TF_NONE && (group != editor->followed_group || is_clicked_again) && !is_busy) {
        tf_show_tree(editor, (tf_tree_address){"agents", group});
        editor->world_has_keys = true;
    }
    if (group != TF_NONE || app->mode.is_editing)
        editor->followed_group = group;
    editor->world_has_keys &= app->mode.is_editing;
}

void tf_sync_tree_editor(tf_tree_editor *editor)
{
    const tf_app *app = editor->app;
    if (!editor->outline || strcmp(editor->outline->builder.place.source->text,
                                   tf_text_string(&app->file.draft.text)) != 0)
        read_draft(editor, NULL);
    /* Until a reload takes over, the selection is among the old level's agents. */
    if (!app->session.reload.run.sim)
        follow_selection(editor);
    if (!tf_tree_subject(editor) && tf_slot_named(editor->outline->level, "agents")->first)
        tf_show_tree(editor, (tf_tree_address){"agents", 0});
}

/* In the game, the new level is played up to the same tick. False if it cannot be. */
static bool show_draft(tf_tree_editor *editor)
{
    tf_app *app = editor->app;
    if (app->mode.is_editing) {
        tf_raise_event(app, TF_ON_FILE_RELOADED);
    } else {
        tf_session_set_paused(app, true);
        if (!tf_replay_draft(app))
            return false;
        tf_remember_old_path(editor);
    }
    app->file.has_tree_edits = true;
    tf_autosave_draft(app);
    return true;
}

tf_tree_node *tf_commit_tree(tf_tree_editor *editor, tf_tree_node *node)
{
    tf_app *app = editor->app;
    tf_draft *draft = &app->file.draft;
    tf_text text = {0};
    bool ok = node && tf_write_outline(editor->outline, draft, options_of(app), node, &text);
    if (!ok)
        tf_notify(app, node ? "Not done, since then %s" : "That cannot go there%s",
                  tf_text_string(&text));
    if (ok && !tf_same_text(&text, &draft->text)) {
        tf_draft_change(draft, text.items);
        ok = show_draft(editor);
        if (!ok)
            tf_draft_undo(draft);
    }
    TF_RELEASE(text);
    for (tf_tree_node *above = ok ? tf_parent_node(node) : NULL; above;
         above = tf_parent_node(above))
        above->folding = false;
    node = read_draft(editor, ok ? node : NULL);
    tf_focus_on_node(editor, node);
    return node;
}

void tf_undo_tree(tf_tree_editor *editor, int direction)
{
    tf_draft *draft = &editor->app->file.draft;
    if (!(direction < 0 ? tf_draft_undo : tf_draft_redo)(draft))
        tf_notify(editor->app, "Nothing to %s", direction < 0 ? "undo" : "redo");
    else if (!show_draft(editor))
        (direction < 0 ? tf_draft_redo : tf_draft_undo)(draft);
    tf_sync_tree_editor(editor);
}
