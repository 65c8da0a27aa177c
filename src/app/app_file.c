#include "app/app_file.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "debug/level_lint.h"
#include "formats/edit/autosave.h"
#include "app/editor/typing.h"
#include "app/play/input.h"

static const tf_question QUIT = {"Save before leaving?",
                                 "This level has changes that are not saved.",
                                 {"Save", "Discard them", "Cancel"}};
static const tf_question CONFLICT = {"The file has changed on disk",
                                     "Something else has saved it since it was read. If you load "
                                     "that, Undo brings your version back.",
                                     {"Load it", "Overwrite it", "Cancel"}};
static const tf_question AUTOSAVE = {
    "Restore unsaved work?",
    "This level was being edited, and the changes were never saved.",
    {"Restore", "Discard them", NULL}};

void tf_open_file(tf_app *app, const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return;
    tf_diagnostics *unseen = tf_diagnostics_create();
    app->watch = tf_watch_begin(path);
    tf_draft_open(&app->draft, path, unseen);
    tf_diagnostics_destroy(unseen);
    /* It may have been saved since the level was loaded. The draft is always a text that loads. */
    if (strcmp(tf_text_string(&app->draft.text), app->played.level->source->text) != 0) {
        tf_text_clear(&app->draft.text);
        tf_text_add(&app->draft.text, app->played.level->source->text);
        tf_text_assign(&app->draft.saved, &app->draft.text);
        tf_text_clear(&app->draft.on_disk);
        app->watch.is_settling = true;
    }
}

static void succeed(tf_app *app, tf_run run, tf_diagnostics *diagnostics)
{
    tf_lint_level(&run.sim->world, TF_QUICK_LINT, diagnostics);
    tf_finding warning = tf_finding_at(diagnostics, false, 0);
    tf_text_clear(&app->warning);
    if (warning.line > 0)
        tf_text_format(&app->warning, "Line %d: %s", warning.line, warning.cause);
    tf_run_end(&app->successor.run);
    app->successor =
        tf_successor_begin(run, &app->played, app->keeps_tick ? tf_sim_tick(app->played.sim) : 0);
}

bool tf_play_draft(tf_app *app)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_run run =
        tf_run_begin(app->draft.path, tf_text_string(&app->draft.text), app->options, diagnostics);
    if (run.sim)
        succeed(app, run, diagnostics);
    else
        tf_game_notify_of_error(&app->game, diagnostics);
    tf_diagnostics_destroy(diagnostics);
    return run.sim != NULL;
}

static void load_file(tf_app *app)
{
    tf_view *view = app->view;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_draft fresh;
    tf_run run = {0};
    if (tf_draft_open(&fresh, app->draft.path, diagnostics) && !fresh.is_new)
        run = tf_run_begin(fresh.path, tf_text_string(&fresh.text),
                           view->editor.is_open ? NULL : app->options, diagnostics);
    else if (fresh.is_new)
        tf_error(diagnostics, tf_source_start(&(tf_source){.name = fresh.path}),
                 "the file is gone");
    tf_text_clear(&view->notice);
    tf_text_clear(&view->fault);
    tf_text_add(&view->fault, tf_finding_at(diagnostics, true, 0).in_full);
    fputs(tf_diagnostics_text(diagnostics), stderr);

    bool was_unsaved = tf_draft_is_unsaved(&app->draft);
    if (run.sim)
        tf_draft_adopt(&app->draft, &fresh);
    if (run.sim && view->editor.is_open) {
        tf_close_property(&app->editor);
        tf_editor_load(&app->editor);
        tf_game_notify(&app->game, "Loaded the changed file");
        tf_run_end(&run);
    } else if (run.sim) {
        succeed(app, run, diagnostics);
    }
    if (was_unsaved)
        tf_editor_note_draft(&app->editor);
    tf_draft_release(&fresh);
    tf_diagnostics_destroy(diagnostics);
}

void tf_heed_file(tf_app *app)
{
    bool is_gone = access(app->draft.path, F_OK) != 0 && !app->draft.is_new;
    if (!is_gone && !tf_draft_is_stale(&app->draft))
        tf_text_clear(&app->view->fault);
    else if (tf_draft_is_unsaved(&app->draft))
        tf_game_notify(&app->game,
                       "The file has changed on disk. You have changes too, so saving will ask");
    else
        load_file(app);
}

static void ask(tf_app *app, const tf_question *question)
{
    app->view->question = question;
    app->view->help_open = false;
    tf_release_input(&app->game);
}

void tf_offer_autosave(tf_app *app)
{
    if (!app->has_offered_autosave && tf_has_autosave(&app->draft))
        ask(app, &AUTOSAVE);
    app->has_offered_autosave = true;
}

static void save(tf_app *app)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    if (tf_draft_save(&app->draft, diagnostics)) {
        tf_delete_autosave(&app->draft);
        tf_text_clear(&app->view->fault);
        tf_game_notify(&app->game, "Saved %s", app->draft.path);
        tf_app_act(app, app->once_saved);
    } else {
        tf_game_notify(&app->game, "NOT SAVED: %s", tf_finding_at(diagnostics, true, 0).cause);
        app->game.notice_seconds *= 4;
        fputs(tf_diagnostics_text(diagnostics), stderr);
    }
    app->once_saved = (tf_action){0};
    tf_diagnostics_destroy(diagnostics);
}

void tf_ask_to_save(tf_app *app)
{
    if (tf_draft_is_stale(&app->draft))
        ask(app, &CONFLICT);
    else
        save(app);
}

bool tf_may_leave_level(tf_app *app, tf_action action)
{
    if (tf_draft_is_unsaved(&app->draft) && !app->view->question) {
        ask(app, &QUIT);
        app->once_saved = action;
    }
    return !tf_draft_is_unsaved(&app->draft);
}

static void report_unloadable(tf_app *app, const char *path, tf_diagnostics *diagnostics)
{
    tf_finding fault = tf_finding_at(diagnostics, true, 0);
    const char *slash = strrchr(path, '/');
    tf_game_notify(&app->game, "%s, line %d: %s", slash ? slash + 1 : path,
                   tf_max_int(fault.line, 1), fault.cause);
    app->game.notice_seconds *= 3;
}

static bool is_loadable(tf_app *app, const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) {
        tf_game_notify(&app->game, "%s is not a level file", path);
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

/* The file is tried first, so that nobody discards work for a level that then fails to open. */
void tf_drop_file(tf_app *app, const char *path)
{
    if (app->played.sim->replay.is_recording) {
        tf_game_notify(&app->game, "No other level can be opened during a recording");
    } else if (app->view->question || !tf_accept_typing(&app->editor)) {
        tf_game_notify(&app->game, "Finish this first, and then drop the file again");
    } else if (is_loadable(app, path)) {
        tf_text_clear(&app->dropped);
        tf_text_add(&app->dropped, path);
        tf_app_act(app, (tf_action){.verb = TF_DO_OPEN_DROPPED});
    }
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
        tf_run_end(&app->successor.run);
        app->successor = tf_successor_begin(run, &app->played, 0);
        app->game.breakpoints->count = 0;
        tf_view_select(app->view, TF_NONE);
        tf_successor_take_over(&app->successor, &app->played, &app->game);
        tf_suit_view_to_level(app->view);
        tf_text_clear(&app->view->fault);
        tf_text_clear(&app->view->notice);
        app->view->paused = app->has_offered_autosave = false;
        app->view->speed = 1;
        app->options = NULL;
        app->watch = watch;
        tf_draft_release(&app->draft);
        app->draft = draft;
    } else {
        report_unloadable(app, path, diagnostics);
        tf_draft_release(&draft);
    }
    tf_diagnostics_destroy(diagnostics);
    return run.sim != NULL;
}

static void restore(tf_app *app)
{
    tf_restore_autosave(&app->draft);
    if (!tf_editor_load(&app->editor)) {
        tf_draft_undo(&app->draft);
        tf_game_notify(&app->game, "The copy is damaged: %s", app->editor.refusal.items);
    }
}

void tf_take_answer(tf_app *app, tf_answer answer)
{
    const tf_question *question = app->view->question;
    if (!question || !question->answers[answer])
        return;
    app->view->question = NULL;
    if (question == &CONFLICT && answer == TF_ANSWER_DISCARD) {
        save(app);
        return;
    }
    tf_action waiting = app->once_saved;
    app->once_saved = question == &QUIT && answer == TF_ANSWER_SAFELY ? waiting : (tf_action){0};
    if (answer == TF_ANSWER_DISCARD) {
        tf_delete_autosave(&app->draft);
        tf_draft_change(&app->draft, tf_text_string(&app->draft.saved));
        tf_app_act(app, waiting);
    } else if (answer == TF_ANSWER_SAFELY && question == &QUIT) {
        tf_ask_to_save(app);
    } else if (answer == TF_ANSWER_SAFELY) {
        (question == &AUTOSAVE ? restore : load_file)(app);
    }
}
