#include "app/debugger/debugger.h"

#include "app/debugger/panels.h"

static const double TIMELINE_SECONDS = 30;

static void create(tf_app *app)
{
    tf_debugger *debugger = app->debugger = TF_NEW(tf_debugger, 1);
    debugger->tree.agent = debugger->tree.hovered = debugger->timeline.shown_focus = TF_NONE;
    debugger->timeline.seconds = TIMELINE_SECONDS;
}

static void destroy(tf_app *app)
{
    tf_debugger *debugger = app->debugger;
    TF_RELEASE(debugger->tree.folds);
    tf_forget_rejections(app);
    TF_RELEASE(debugger->log.query.text);
    TF_RELEASE(debugger->log.index.rows);
    TF_RELEASE(debugger->log.index.next);
    TF_RELEASE(debugger->log.index.row_of_batch);
    tf_comparison_release(&debugger->planners.comparison);
    free(debugger);
}

static void start_afresh(tf_app *app)
{
    app->debugger->tour = (tf_tour_state){0};
    tf_text_clear(&app->debugger->log.query.text);
    app->debugger->log.query.cursor = 0;
}

static void unpin_log(tf_app *app)
{
    app->debugger->log.pinned = false;
}

static void forget_world(tf_app *app)
{
    app->debugger->log.index.stamp = 0;
    app->debugger->planners.stamp = app->debugger->planners.timed_stamp = 0;
    app->debugger->tour.is_seen = false;
    app->debugger->tree.agent = TF_NONE;
    unpin_log(app);
}

/* After a loss, it goes to the last kill and shows the mind of whoever made it. */
static void tf_do_explain_outcome(tf_app *app, int unused)
{
    (void)unused;
    const tf_journal *journal = &app->session.history->journal;
    const tf_mission *mission = &app->session.world->mission;
    int index = mission->outcome == TF_LOST ? tf_journal_after(journal, mission->outcome_tick) - 1
                                            : TF_NONE;
    while (index >= 0 && journal->events.items[index].reason.code != TF_REASON_EATEN)
        index--;
    app->layers.on[TF_PANEL_TIMELINE] = app->layers.on[TF_PANEL_TREE] = true;
    tf_session_set_paused(app, true);
    app->layers.hidden = false;
    if (index < 0)
        return;
    tf_event kill = journal->events.items[index];
    tf_do_seek(app, kill.tick - 1);
    tf_inspect_agent(app, kill.reason.subject);
    app->debugger->log.filters[TF_LOG_FOCUS_ONLY] = true;
    tf_notify_event(app, "A moment before this: ", &kill);
    app->feedback.notice_tick = app->session.world->clock.tick;
}

/* clang-format off */
static const tf_ui_command COMMANDS[] = {
    {"search", "Replay A*", {tf_do_stepper, TF_STEPPER_SEARCH}, SDLK_v, TF_PLAYING, TF_DEBUGGER_KEYS, .order = 130},
    {"flood_fill", "Replay flood fill", {tf_do_stepper, TF_STEPPER_FLOOD}, SDLK_b, TF_PLAYING, TF_DEBUGGER_KEYS, .order = 140},
    {"switch_planner", "Switch planner", {tf_do_switch_planner, 0}, SDLK_o, TF_PLAYING, TF_DEBUGGER_KEYS, .order = 145},
    {"follow", "Follow", {tf_do_follow, 0}, SDLK_c, TF_PLAYING, TF_DEBUGGER_KEYS, .order = 150},
    {"find", "Filter the log", {tf_do_find, 0}, TF_CTRL + SDLK_f, TF_PLAYING, TF_DEBUGGER_KEYS, .order = 160},
    {"explain_outcome", .action = {tf_do_explain_outcome, 0}},
};
/* clang-format on */

const tf_feature tf_feature_debugger = {
    .commands = COMMANDS,
    .command_count = TF_COUNT_OF(COMMANDS),
    .on =
        {
            [TF_ON_CREATE] = create,
            [TF_ON_DESTROY] = destroy,
            [TF_ON_LEVEL_OPENED] = start_afresh,
            [TF_ON_WORLD_REPLACED] = forget_world,
            [TF_ON_TIME_CHANGED] = unpin_log,
        },
};
