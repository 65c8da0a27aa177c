#include "app/session/reload.h"

#include "app/app.h"
#include "engine/sim/orders.h"
#include "engine/sim/replay.h"
#include "formats/level/text_orders.h"
#include "formats/replay/replay_writer.h"

enum {
    FRAME_MS = 30
};

tf_reload tf_reload_begin(tf_run run, const tf_run *old, int tick)
{
    run.sim->threads = old->sim->threads;
    if (old->sim->replay.is_recording)
        tf_replay_record(run.sim);
    /* Those of a replay are among the old run's, unless the player has since taken over from it. */
    if (tick > 0)
        tf_withdraw_orders(run.sim, 1);
    return (tf_reload){.run = run, .tick = tick};
}

/* One that no longer fits the level is left out. */
static void give_orders_again(tf_reload *reload, const tf_sim *old)
{
    int next_tick = tf_sim_tick(reload->run.sim) + 1;
    for (; reload->next_order < old->orders.count; reload->next_order++) {
        const tf_order *order = &old->orders.items[reload->next_order].order;
        if (order->tick > next_tick)
            break;
        if (order->scripted || order->tick < next_tick)
            continue;
        tf_diagnostics *unseen = tf_diagnostics_create();
        tf_text text = {0};
        tf_text_add_order(&text, old->world.level, order);
        tf_give_order(reload->run.sim, text.items, unseen);
        TF_RELEASE(text);
        tf_diagnostics_destroy(unseen);
    }
}

bool tf_reload_advance(tf_reload *reload, const tf_run *old)
{
    tf_sim *sim = reload->run.sim;
    for (Uint64 end = SDL_GetTicks64() + FRAME_MS;
         tf_sim_tick(sim) < reload->tick && SDL_GetTicks64() < end;) {
        give_orders_again(reload, old->sim);
        tf_sim_step(sim);
        tf_history_note(reload->run.history);
    }
    return tf_sim_tick(sim) == reload->tick;
}

static void carry_breakpoints(tf_breakpoints *breakpoints, const tf_level *old,
                              const tf_level *level)
{
    tf_diagnostics *unseen = tf_diagnostics_create();
    tf_text text = {0};
    int kept = 0;
    for (int i = 0; i < breakpoints->count; i++) {
        tf_text_clear(&text);
        tf_text_add_breakpoint(&text, old, &breakpoints->items[i]);
        tf_breakpoint same = {0};
        if (tf_parse_breakpoint(level, text.items, &same, unseen))
            breakpoints->items[kept++] = same;
    }
    breakpoints->count = kept;
    TF_RELEASE(text);
    tf_diagnostics_destroy(unseen);
}

void tf_reload_take_over(tf_app *app)
{
    tf_reload *reload = &app->session.reload;
    tf_run *played = &app->session.played;
    carry_breakpoints(app->session.breakpoints, played->level, reload->run.level);
    tf_session_show(app, reload->run.history);
    if (tf_is_mission(played->level) != tf_is_mission(reload->run.level))
        tf_session_reset_view(app);
    tf_ui_forget_widgets(app->ui);
    tf_run_end(played);
    *played = reload->run;
    *reload = (tf_reload){0};
    tf_session_start(app);
}
