#include "app/reload.h"
#include "engine/sim/orders.h"
#include "engine/sim/replay.h"
#include "formats/level/text_orders.h"
#include "formats/replay/order_writer.h"
#include "formats/yaml/emit.h"

enum {
    FRAME_MS = 30
};

tf_successor tf_successor_begin(tf_run run, const tf_run *old, int tick)
{
    run.sim->threads = old->sim->threads;
    if (old->sim->replay.is_recording)
        tf_replay_record(run.sim);
    /* Those of a replay are among the old run's, unless the player has since taken over from it. */
    if (tick > 0)
        tf_withdraw_orders(run.sim, 1);
    return (tf_successor){.run = run, .tick = tick};
}

/* One that no longer fits the level is left out. */
static void give_orders_again(tf_successor *successor, const tf_sim *old)
{
    int next_tick = tf_sim_tick(successor->run.sim) + 1;
    for (; successor->next_order < old->orders.count; successor->next_order++) {
        const tf_order *order = &old->orders.items[successor->next_order].order;
        if (order->tick > next_tick)
            break;
        if (order->scripted || order->tick < next_tick)
            continue;
        tf_diagnostics *unseen = tf_diagnostics_create();
        tf_text text = {0};
        tf_text_add_order(&text, old->world.level, order);
        tf_give_order(successor->run.sim, text.items, unseen);
        TF_RELEASE(text);
        tf_diagnostics_destroy(unseen);
    }
}

bool tf_successor_advance(tf_successor *successor, const tf_run *old)
{
    tf_sim *sim = successor->run.sim;
    for (Uint64 end = SDL_GetTicks64() + FRAME_MS;
         tf_sim_tick(sim) < successor->tick && SDL_GetTicks64() < end;) {
        give_orders_again(successor, old->sim);
        tf_sim_step(sim);
        tf_history_note(successor->run.history);
    }
    return tf_sim_tick(sim) == successor->tick;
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

void tf_successor_take_over(tf_successor *successor, tf_run *played, tf_game *game)
{
    carry_breakpoints(game->breakpoints, played->level, successor->run.level);
    tf_view_switch(game->view, successor->run.history);
    if (tf_is_mission(played->level) != tf_is_mission(successor->run.level))
        tf_suit_view_to_level(game->view);
    game->view->hotspots.count = game->view->wheel_areas.count = 0;
    tf_run_end(played);
    *played = successor->run;
    *successor = (tf_successor){0};
    *game = tf_game_begin(game->view, game->breakpoints);
}
