#include "app/editor/editor.h"

#include "app/app.h"
#include "debug/level_lint.h"
#include "formats/level/level_file.h"

static void show(tf_editor *editor, const tf_run *run, tf_diagnostics *diagnostics)
{
    tf_app *app = editor->app;
    tf_lint_level(&run->sim->world, TF_QUICK_LINT, diagnostics);
    tf_diagnostics_destroy(app->editor->warnings);
    app->editor->warnings = diagnostics;
    const tf_level *old = app->session.world->level;
    for (tf_entry_list roll = 0; roll < TF_ENTRY_LISTS; roll++)
        if (tf_count_of(run->level, roll) < tf_count_of(old, roll))
            app->editor->picks.count = 0;
    tf_session_show(app, run->history);
}

static bool refuse(tf_editor *editor, tf_diagnostics *diagnostics)
{
    tf_text_set(&editor->refusal, tf_finding_at(diagnostics, true, 0).cause);
    tf_diagnostics_destroy(diagnostics);
    return false;
}

/* Loads `text` in place of `run`, and shows it. */
static bool load_into(tf_editor *editor, tf_run *run, const char *text)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    editor->loads++;
    tf_run loaded = tf_run_begin(editor->draft->path, text, NULL, diagnostics);
    if (!loaded.sim)
        return refuse(editor, diagnostics);
    show(editor, &loaded, diagnostics);
    tf_run_end(run);
    *run = loaded;
    return true;
}

bool tf_editor_load(tf_editor *editor)
{
    if (!load_into(editor, &editor->settled, tf_text_string(&editor->draft->text)))
        return false;
    tf_run_end(&editor->trial);
    editor->gesture = (tf_gesture){0};
    editor->app->input.selection_box = (tf_rect){0};

    tf_editor_note_picks(editor);
    return true;
}

void tf_editor_release(tf_editor *editor)
{
    tf_run_end(&editor->settled);
    tf_run_end(&editor->trial);
    tf_arena_release(&editor->arena);
    tf_arena_release(&editor->ghost_arena);
    TF_RELEASE(editor->ghosts);
    TF_RELEASE(editor->corners);
    TF_RELEASE(editor->refusal);
    editor->objects.has_focus = false;
}

tf_change tf_editor_begin_change(tf_editor *editor)
{
    tf_change change = tf_change_begin(&editor->settled.sim->world, &editor->arena);
    change.is_for_several = editor->picks.count > 1;
    return change;
}

bool tf_editor_try(tf_editor *editor, tf_change *change)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_text text = {0};
    bool ok = tf_draft_word(editor->draft, tf_file_of(editor->settled.level)->document,
                            tf_change_finish(change), &text, diagnostics);
    if (ok)
        tf_diagnostics_destroy(diagnostics);
    ok = ok ? load_into(editor, &editor->trial, text.items) : refuse(editor, diagnostics);
    TF_RELEASE(text);
    tf_arena_release(&editor->arena);
    return ok;
}

void tf_editor_keep_trial(tf_editor *editor)
{
    if (!editor->trial.sim)
        return;
    tf_run_end(&editor->settled);
    editor->settled = editor->trial;
    editor->trial = (tf_run){0};
    tf_draft_change(editor->draft, editor->settled.level->source->text);
    tf_autosave_draft(editor->app);
}

bool tf_editor_make(tf_editor *editor, tf_change *change)
{
    bool ok = tf_editor_try(editor, change);
    if (ok)
        tf_editor_keep_trial(editor);
    else
        tf_notify(editor->app, "Not done, since then %s", editor->refusal.items);
    return ok;
}

void tf_set_for_picks(const tf_editor *editor, tf_change *change, const tf_property *property,
                      const tf_yaml *value)
{
    static const tf_yaml nothing = {TF_YAML_EMPTY, .text = ""};
    const tf_picks *picks = &editor->picks;
    for (int i = 0; i < tf_max_int(1, picks->count); i++)
        tf_set_property(change, picks->count > 0 ? &picks->items[i] : NULL, property,
                        value ? value : &nothing);
}

/* Reach and sight are shown for the selected agent, and else for the player. */
void tf_editor_note_picks(tf_editor *editor)
{
    tf_app *app = editor->app;
    app->editor->rows.count = 0; /* until the panel is drawn for these */
    const tf_picks *picks = &app->editor->picks;
    const tf_ints *members = picks->count > 0 && picks->items[0].roll == TF_AGENT_LIST
                                 ? &app->session.world->groups.items[picks->items[0].index].members
                                 : NULL;
    if (members && members->count > 0)
        app->selection.focus = members->items[0];
    else if (picks->count == 0 && app->session.player != TF_NONE)
        app->selection.focus = app->session.player;
}

void tf_editor_toggle_pick(tf_editor *editor, tf_pick pick)
{
    tf_picks *picks = &editor->picks;
    int kept = 0;
    for (int i = 0; i < picks->count; i++)
        if (picks->items[i].roll != pick.roll || picks->items[i].index != pick.index)
            picks->items[kept++] = picks->items[i];
    if (kept == picks->count)
        TF_PUSH(*picks, pick);
    else
        picks->count = kept;
    tf_editor_note_picks(editor);
}

void tf_editor_pick_only(tf_editor *editor, const tf_pick *pick)
{
    editor->picks.count = 0;
    editor->scroll = 0;
    if (pick)
        TF_PUSH(editor->picks, *pick);
    tf_editor_note_picks(editor);
}

const tf_yaml *tf_owner_shown(const tf_app *app, int pick)
{
    const tf_picks *picks = &app->editor->picks;
    return tf_owner_of(app->session.world->level, picks->count > 0 ? &picks->items[pick] : NULL);
}

bool tf_same_property(const tf_property *a, const tf_property *b)
{
    return a->depth == b->depth && a->member == b->member && a->path[0] == b->path[0] &&
           tf_field_of(a) == tf_field_of(b);
}
