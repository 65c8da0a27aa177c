#include "app/session/session.h"

#include "app/app.h"
#include "engine/sim/commands.h"
#include "engine/world/agent_pool.h"

static const double LONGEST_FRAME = 0.1; /* seconds */

void tf_session_reset_view(tf_app *app)
{
    const tf_ints *flocks = &app->session.history->series.groups;
    app->selection.group = flocks->count > 0 ? flocks->items[0] : TF_NONE;
    if (tf_is_mission(app->session.world->level))
        app->selection.focus = app->session.player;
    tf_reset_toggles(app);
    tf_reset_camera(app);
    tf_raise_event(app, TF_ON_LEVEL_OPENED);
}

/* What was worked out for one moment does not hold after a jump to another. */
static void forget_moment(tf_app *app)
{
    tf_stepper_close(&app->session.stepper);
    app->session.lag = 0;
    app->scene_cache->potential.values.count = 0;
    for (int i = 0; i < app->scene_cache->surveys.count; i++)
        app->scene_cache->surveys.items[i].stamp = 0;
}

void tf_session_show(tf_app *app, tf_history *history)
{
    tf_session *session = &app->session;
    const tf_world *old = session->world;
    forget_moment(app);
    session->history = history;
    session->world = &history->sim->world;
    session->player = tf_player_of(session->world);
    session->trails.ticks_known = 0;
    tf_history_note(history);
    tf_trails_observe(&session->trails, session->world);
    tf_carry_selection(app, old);
    app->scene_cache->visibility.count = 0;
    app->input.armed_task = TF_NONE;
    tf_raise_event(app, TF_ON_WORLD_REPLACED);
}

void tf_session_attach(tf_app *app, tf_run run, tf_breakpoints *breakpoints)
{
    app->session.played = run;
    app->session.breakpoints = breakpoints;
    app->session.speed = 1;
    tf_session_show(app, run.history);
    tf_session_reset_view(app);
}

static void stop_at_breakpoint(tf_app *app)
{
    tf_event hit;
    if (!tf_breakpoint_hit(app->session.breakpoints, app->session.world, &hit))
        return;
    app->session.paused = true;
    if (hit.agent != TF_NONE)
        tf_inspect_agent(app, tf_actor_of(&hit));
    tf_notify_event(app, "Breakpoint: ", &hit);
    app->feedback.notice_tick = hit.tick;
}

static void report_divergence(tf_app *app)
{
    int tick = app->session.played.sim->replay.parted_at;
    if (tick != TF_NONE) {
        tf_notify(app, "This replay parts from its recording at tick %d", tick);
        app->feedback.notice_seconds *= 3;
    }
}

void tf_session_start(tf_app *app)
{
    app->session.owed = 0;
    app->feedback.notice_seconds = 0;
    app->feedback.notice_tick = TF_NONE;
    app->input.is_aiming = false;
    tf_release_input(app);
    tf_raise_event(app, TF_ON_RUN_STARTED);
    report_divergence(app);
    stop_at_breakpoint(app);
}

static void note_agents(tf_app *app)
{
    app->session.player = tf_player_of(app->session.world);
    tf_update_selection(app);
}

void tf_session_observe(tf_app *app)
{
    tf_history_note(app->session.history);
    note_agents(app);
    tf_trails_observe(&app->session.trails, app->session.world);
}

void tf_session_step_quietly(tf_app *app)
{
    tf_sim_step(app->session.played.sim);
    tf_session_observe(app);
}

static void note_system(void *costs, tf_system system)
{
    tf_timer_begin(costs, (int)system); /* the history comes next, and has the next number */
}

void tf_session_step(tf_app *app)
{
    app->session.played.sim->profiler = (tf_profiler){note_system, &app->session.timer};
    tf_sim_step(app->session.played.sim);
    app->session.played.sim->profiler = (tf_profiler){0};
    tf_session_observe(app);
    tf_timer_begin(&app->session.timer, TF_NONE);
    tf_raise_event(app, TF_ON_TICK);
    if (app->session.played.sim->replay.parted_at == tf_sim_tick(app->session.played.sim))
        report_divergence(app);
    stop_at_breakpoint(app);
}

/* A fixed timestep. Time lost in a stall stays lost: catching up would stall the next frame too. */
static int ticks_due(tf_session *session, double seconds, double ticks_per_second)
{
    session->owed += tf_clamp(seconds, 0, LONGEST_FRAME) * ticks_per_second;
    int ticks = (int)session->owed;
    session->owed -= ticks;
    return ticks;
}

void tf_session_advance(tf_app *app, double seconds)
{
    tf_session *session = &app->session;
    tf_stepper_play(&session->stepper, seconds * session->speed);
    double rate = session->paused ? 0 : session->speed * session->world->level->world.tick_rate;
    for (int ticks = ticks_due(session, seconds, rate); ticks > 0 && !session->paused; ticks--)
        tf_session_step(app);
    session->lag = session->paused ? 0 : 1 - session->owed;
}

void tf_session_set_paused(tf_app *app, bool paused)
{
    app->session.paused = paused;
}

void tf_session_set_speed(tf_app *app, double speed)
{
    app->session.speed = speed;
}

void tf_session_interrupt(tf_app *app, const char *why)
{
    if (app->mode.is_attract_mode || app->session.paused || tf_app_is_halted(app))
        return;
    app->session.paused = true;
    tf_notify_prompt(app, why);
    app->feedback.notice_tick = tf_sim_tick(app->session.played.sim);
}

static void record_trails(void *context, bool follows_on)
{
    tf_app *app = context;
    if (!follows_on)
        app->session.trails.ticks_known = 0;
    tf_trails_observe(&app->session.trails, app->session.world);
}

void tf_session_go_to(tf_app *app, int tick)
{
    forget_moment(app);
    tf_history_seek(app->session.history, tick, &(tf_observer){TF_TRAIL_TICKS, record_trails, app});
    note_agents(app);
    /* So that a tick looks the same by whatever way it is reached. */
    tf_ints *places = &app->scene_cache->label_places;
    for (int agent = 0; agent < places->count; agent++)
        places->items[agent] = 0;
}

tf_vec2 tf_position_or_nan(const tf_world *world, tf_agent_id agent)
{
    tf_members found = tf_members_of(world, (tf_target){TF_TARGET_AGENTS, .members = agent});
    return found.count > 0 ? world->agents.position[found.agents[0]] : tf_vec(NAN, NAN);
}

void tf_session_trace(tf_app *app, tf_agent_id agent, int first, int last, tf_points *path)
{
    tf_history *history = app->session.history;
    int present = tf_sim_tick(history->sim);
    tf_history_seek(history, first, NULL);
    path->count = 0;
    TF_PUSH(*path, tf_position_or_nan(app->session.world, agent));
    while (tf_sim_tick(history->sim) < last) {
        tf_sim_step(history->sim);
        tf_history_note(history);
        TF_PUSH(*path, tf_position_or_nan(app->session.world, agent));
    }
    if (last != present)
        tf_session_go_to(app, present);
}

void tf_session_branch(tf_app *app)
{
    int forgotten = app->session.played.history->frontier - tf_sim_tick(app->session.played.sim);
    tf_history_branch(app->session.played.history);
    if (forgotten > 0)
        tf_notify(app, "A new future starts here, in place of the %.1f s that followed",
                  tf_play_seconds(app->session.world, forgotten));
}

bool tf_session_open_stepper(tf_app *app, tf_stepper_mode mode)
{
    if (app->selection.focus == TF_NONE)
        return false;
    const tf_mind *mind = tf_mind_of(app->session.world, app->selection.focus);
    tf_planner *planner = &app->session.history->sim->world.planner;
    if (mode == TF_STEPPER_FLOOD) {
        tf_stepper_open_flood(&app->session.stepper, planner, app->session.world,
                              app->selection.focus);
    } else if (mind && mind->intent.last_plan.tick != TF_NONE) {
        tf_session_go_to(app, mind->intent.last_plan.tick);
        tf_stepper_open_search(&app->session.stepper, planner, app->session.world,
                               app->selection.focus);
    } else {
        return false;
    }
    app->session.paused = true;
    return true;
}

bool tf_session_give(tf_app *app, tf_order order)
{
    tf_session_branch(app);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    bool is_given = tf_sim_give(app->session.played.sim, order, diagnostics);
    if (!is_given)
        tf_notify_error(app, diagnostics);
    tf_diagnostics_destroy(diagnostics);
    return is_given;
}
