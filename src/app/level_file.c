#include "app/level_file.h"

#include <stdio.h>
#include <string.h>

#include "app/app.h"
#include "app/stored.h"
#include "debug/level_lint.h"
#include "formats/edit/autosave.h"

void tf_open_file(tf_app *app, const char *path)
{
    tf_file_kind kind = tf_file_info_of(path).kind;
    if (kind == TF_FILE_FOLDER || kind == TF_FILE_SPECIAL)
        return;
    tf_diagnostics *unseen = tf_diagnostics_create();
    app->file.watch = tf_watch_begin(path);
    tf_draft_open(&app->file.draft, path, unseen);
    tf_diagnostics_destroy(unseen);
    /* It may have been saved since the level was loaded. The draft is always a text that loads. */
    if (strcmp(tf_text_string(&app->file.draft.text), app->session.played.level->source->text) !=
        0) {
        tf_text_set(&app->file.draft.text, app->session.played.level->source->text);
        tf_text_assign(&app->file.draft.saved, &app->file.draft.text);
        tf_text_clear(&app->file.draft.on_disk);
        app->file.watch.is_settling = true;
    }
}

static void begin_reload(tf_app *app, tf_run run, tf_diagnostics *diagnostics)
{
    tf_lint_level(&run.sim->world, TF_QUICK_LINT, diagnostics);
    tf_finding warning = tf_finding_at(diagnostics, false, 0);
    tf_text_clear(&app->file.warning);
    if (warning.line > 0)
        tf_text_format(&app->file.warning, "Line %d: %s", warning.line, warning.cause);
    tf_run_end(&app->session.reload.run);
    app->session.reload = tf_reload_begin(
        run, &app->session.played, app->file.keeps_tick ? tf_sim_tick(app->session.played.sim) : 0);
}

bool tf_play_draft(tf_app *app)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_run run = tf_run_begin(app->file.draft.path, tf_text_string(&app->file.draft.text),
                              app->file.options, diagnostics);
    if (run.sim)
        begin_reload(app, run, diagnostics);
    else
        tf_notify_error(app, diagnostics);
    tf_diagnostics_destroy(diagnostics);
    return run.sim != NULL;
}

bool tf_replay_draft(tf_app *app)
{
    bool kept_tick = app->file.keeps_tick;
    app->file.keeps_tick = true;
    bool loads = tf_play_draft(app);
    app->file.keeps_tick = kept_tick;
    return loads;
}

static void answer_autosave(tf_app *app, int answer)
{
    if (answer == TF_ANSWER_DISCARD) {
        tf_discard_changes(app);
        return;
    }
    tf_draft *draft = &app->file.draft;
    tf_restore_autosave(draft);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_run run = tf_run_begin(draft->path, tf_text_string(&draft->text), NULL, diagnostics);
    if (!run.sim) {
        tf_draft_undo(draft);
        tf_notify(app, "The copy is damaged: %s", tf_finding_at(diagnostics, true, 0).cause);
    } else if (app->mode.is_editing) {
        tf_raise_event(app, TF_ON_FILE_RELOADED);
    } else {
        tf_replay_draft(app);
    }
    tf_run_end(&run);
    tf_diagnostics_destroy(diagnostics);
}

static const tf_dialog AUTOSAVE = {"Restore unsaved work?",
                                   "This level was being edited, and the changes were never saved.",
                                   {"Restore", "Discard them", NULL},
                                   answer_autosave};

void tf_offer_autosave(tf_app *app)
{
    if (!app->file.has_offered_autosave && tf_has_autosave(&app->file.draft))
        tf_show_dialog(app, &AUTOSAVE);
    app->file.has_offered_autosave = true;
}

void tf_autosave_draft(tf_app *app)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    if (!tf_write_autosave(&app->file.draft, diagnostics))
        tf_notify(app, "Save soon: there is no copy against a crash (%s)",
                  tf_finding_at(diagnostics, true, 0).cause);
    tf_diagnostics_destroy(diagnostics);
}

static void load_file(tf_app *app)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_draft fresh;
    tf_run run = {0};
    if (tf_draft_open(&fresh, app->file.draft.path, diagnostics) && !fresh.is_new)
        run = tf_run_begin(fresh.path, tf_text_string(&fresh.text),
                           app->mode.is_editing ? NULL : app->file.options, diagnostics);
    else if (fresh.is_new)
        tf_error(diagnostics, tf_source_start(&(tf_source){.name = fresh.path}),
                 "the file is gone");
    tf_text_clear(&app->feedback.notice);
    tf_text_set(&app->file.fault, tf_finding_at(diagnostics, true, 0).in_full);
    fputs(tf_diagnostics_text(diagnostics), stderr);

    bool was_unsaved = tf_draft_is_unsaved(&app->file.draft);
    if (run.sim)
        tf_draft_adopt(&app->file.draft, &fresh);
    if (run.sim && app->mode.is_editing) {
        tf_raise_event(app, TF_ON_FILE_RELOADED);
        tf_notify(app, "Loaded the changed file");
        tf_run_end(&run);
    } else if (run.sim) {
        begin_reload(app, run, diagnostics);
    }
    if (was_unsaved)
        tf_autosave_draft(app);
    tf_draft_release(&fresh);
    tf_diagnostics_destroy(diagnostics);
}

void tf_handle_file_change(tf_app *app)
{
    bool is_gone = !tf_file_exists(app->file.draft.path) && !app->file.draft.is_new;
    if (!is_gone && !tf_draft_is_stale(&app->file.draft))
        tf_text_clear(&app->file.fault);
    else if (tf_draft_is_unsaved(&app->file.draft))
        tf_notify(app, "The file has changed on disk. You have changes too, so saving will ask");
    else
        load_file(app);
}

static bool is_shipped(const tf_app *app)
{
    tf_text folder = {0};
    tf_text file = {0};
    bool is_within = app->file.shipped && tf_text_add_real_path(&folder, app->file.shipped) &&
                     tf_text_add_real_path(&file, app->file.draft.path) &&
                     strncmp(file.items, folder.items, (size_t)folder.count) == 0 &&
                     file.items[folder.count] == '/';
    TF_RELEASE(folder);
    TF_RELEASE(file);
    return is_within;
}

/* From now on the draft is that of a new file among the player's own levels. */
static void move_to_own_levels(tf_app *app)
{
    tf_draft *draft = &app->file.draft;
    const char *name = strrchr(draft->path, '/') ? strrchr(draft->path, '/') + 1 : draft->path;
    int stem = (int)strcspn(name, ".");
    tf_text path = {0};
    if (!tf_text_add_own_levels_folder(&path)) {
        TF_RELEASE(path);
        return;
    }
    int folder = path.count;
    tf_text_add(&path, name);
    for (int number = 2; tf_file_exists(path.items); number++) {
        path.count = folder;
        tf_text_format(&path, "%.*s-%d%s", stem, name, number, name + stem);
    }
    tf_delete_autosave(draft);
    tf_make_folders_for(path.items);
    free(draft->path);
    draft->path = path.items;
    draft->is_new = true;
    tf_text_clear(&draft->on_disk);
    app->file.watch = tf_watch_begin(draft->path);
}

/* A player who changes a tree in a level of the game gets a copy, and so earns no stars by it. */
static void save(tf_app *app)
{
    if (app->file.has_tree_edits && tf_draft_is_unsaved(&app->file.draft) && is_shipped(app))
        move_to_own_levels(app);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    if (tf_draft_save(&app->file.draft, diagnostics)) {
        tf_delete_autosave(&app->file.draft);
        tf_text_clear(&app->file.fault);
        tf_notify(app, "Saved %s", app->file.draft.path);
        tf_run_action(app, app->file.once_saved);
    } else {
        tf_notify(app, "NOT SAVED: %s", tf_finding_at(diagnostics, true, 0).cause);
        app->feedback.notice_seconds *= 4;
        fputs(tf_diagnostics_text(diagnostics), stderr);
    }
    app->file.once_saved = (tf_action){0};
    tf_diagnostics_destroy(diagnostics);
}

static void answer_conflict(tf_app *app, int answer)
{
    if (answer == TF_ANSWER_DISCARD) {
        save(app);
        return;
    }
    app->file.once_saved = (tf_action){0};
    if (answer == TF_ANSWER_SAFELY)
        load_file(app);
}

static const tf_dialog CONFLICT = {"The file has changed on disk",
                                   "Something else has saved it since it was read. If you load "
                                   "that, Undo brings your version back.",
                                   {"Load it", "Overwrite it", "Cancel"},
                                   answer_conflict};

void tf_do_save(tf_app *app, int unused)
{
    (void)unused;
    const tf_draft *draft = &app->file.draft;
    bool only_plays = !app->mode.is_editing && !app->mode.edits_tree;
    if (!draft->path || (only_plays && !draft->is_new && !tf_draft_is_unsaved(draft)))
        tf_notify(app, "There are no changes to save");
    else if (tf_draft_is_stale(draft))
        tf_show_dialog(app, &CONFLICT);
    else
        save(app);
}

void tf_discard_changes(tf_app *app)
{
    tf_delete_autosave(&app->file.draft);
    tf_draft_change(&app->file.draft, tf_text_string(&app->file.draft.saved));
}

static void answer_unsaved(tf_app *app, int answer)
{
    if (answer == TF_ANSWER_SAFELY) {
        tf_do_save(app, 0);
        return;
    }
    tf_action waiting = app->file.once_saved;
    app->file.once_saved = (tf_action){0};
    if (answer == TF_ANSWER_DISCARD) {
        tf_discard_changes(app);
        tf_run_action(app, waiting);
    }
}

static const tf_dialog UNSAVED = {"Save before leaving?",
                                  "This level has changes that are not saved.",
                                  {"Save", "Discard them", "Cancel"},
                                  answer_unsaved};

bool tf_may_leave_level(tf_app *app, tf_action action)
{
    if (tf_draft_is_unsaved(&app->file.draft) && !app->mode.dialog) {
        tf_show_dialog(app, &UNSAVED);
        app->file.once_saved = action;
    }
    return !tf_draft_is_unsaved(&app->file.draft);
}

static void report_unloadable(tf_app *app, const char *path, tf_diagnostics *diagnostics)
{
    tf_finding fault = tf_finding_at(diagnostics, true, 0);
    const char *slash = strrchr(path, '/');
    tf_notify(app, "%s, line %d: %s", slash ? slash + 1 : path, tf_max_int(fault.line, 1),
              fault.cause);
    app->feedback.notice_seconds *= 3;
}

bool tf_is_loadable(tf_app *app, const char *path)
{
    if (tf_file_info_of(path).kind != TF_FILE_REGULAR) {
        tf_notify(app, "%s is not a level file", path);
        return false;
    }
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_run run = {.level = tf_level_load(path, NULL, diagnostics)};
    run.sim = run.level ? tf_sim_create(run.level, diagnostics) : NULL;
    bool loads = run.sim != NULL;
    if (!loads)
        report_unloadable(app, path, diagnostics);
    tf_run_end(&run);
    tf_diagnostics_destroy(diagnostics);
    return loads;
}

bool tf_open_level(tf_app *app, const char *path)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_watch watch = tf_watch_begin(path);
    tf_draft draft;
    tf_run run = tf_draft_open(&draft, path, diagnostics)
                     ? tf_run_begin(path, tf_text_string(&draft.text), NULL, diagnostics)
                     : (tf_run){0};
    if (run.sim) {
        tf_raise_event(app, TF_ON_FILE_CLOSED);
        tf_run_end(&app->session.reload.run);
        app->session.reload = tf_reload_begin(run, &app->session.played, 0);
        app->session.breakpoints->count = 0;
        tf_select_agent(app, TF_NONE);
        tf_reload_take_over(app);
        tf_session_reset_view(app);
        tf_text_clear(&app->file.fault);
        tf_text_clear(&app->feedback.notice);
        tf_session_set_paused(app, false);
        tf_session_set_speed(app, 1);
        app->file.has_offered_autosave = app->file.has_tree_edits = false;
        app->file.options = NULL;
        app->file.watch = watch;
        tf_draft_release(&app->file.draft);
        app->file.draft = draft;
    } else {
        report_unloadable(app, path, diagnostics);
        tf_draft_release(&draft);
    }
    tf_diagnostics_destroy(diagnostics);
    return run.sim != NULL;
}

void tf_do_quit(tf_app *app, int unused)
{
    (void)unused;
    app->requests.quit = tf_may_leave_level(app, (tf_action){tf_do_quit, 0});
}

void tf_do_keep_tick(tf_app *app, int unused)
{
    (void)unused;
    app->file.keeps_tick = !app->file.keeps_tick;
    tf_notify(app, "A changed level will %s",
              app->file.keeps_tick ? "run on to the same tick, with your orders"
                                   : "start from the beginning");
}
