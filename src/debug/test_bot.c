#include "debug/test_bot.h"

bool tf_bot_goes_on(tf_bot bot)
{
    return bot.sim->world.mission.outcome == TF_UNDECIDED && tf_sim_tick(bot.sim) < bot.last_tick;
}

void tf_bot_wait(tf_bot bot, double seconds)
{
    for (int began = tf_sim_tick(bot.sim);
         tf_bot_goes_on(bot) && tf_seconds_since(&bot.sim->world, began) < seconds;)
        tf_sim_step(bot.sim);
}

static void give(tf_bot bot, tf_order order)
{
    tf_diagnostics *unseen = tf_diagnostics_create();
    tf_sim_give(bot.sim, order, unseen);
    tf_diagnostics_destroy(unseen);
}

static void give_goal(tf_bot bot, int agent, const tf_spec *goal, bool queue)
{
    if (agent != TF_NONE && tf_bot_goes_on(bot))
        give(bot, tf_goal_order(tf_target_of_agent(&bot.sim->world, agent), goal, queue));
}

void tf_bot_order(tf_bot bot, int agent, tf_spec goal)
{
    give_goal(bot, agent, &goal, false);
}

void tf_bot_queue(tf_bot bot, int agent, tf_spec goal)
{
    give_goal(bot, agent, &goal, true);
}

void tf_bot_form(tf_bot bot, int formation)
{
    int player = tf_player_of(&bot.sim->world);
    if (player != TF_NONE && tf_bot_goes_on(bot))
        give(bot, tf_formation_order(tf_target_of_agent(&bot.sim->world, player), formation));
}

static bool is_busy(const tf_sim *sim, int agent)
{
    return tf_is_alive(&sim->world, agent) && (tf_goal_order_coming(sim, agent) ||
                                               tf_has_running_goal(tf_mind_of(&sim->world, agent)));
}

void tf_bot_fly(tf_bot bot, tf_vec2 to)
{
    int player = tf_player_of(&bot.sim->world);
    tf_bot_order(bot, player, TF_TERM("go_to", tf_point_spec(to, 0)));
    while (tf_bot_goes_on(bot) && is_busy(bot.sim, player))
        tf_sim_step(bot.sim);
}

int tf_idle_follower(const tf_sim *sim, tf_vec2 point)
{
    const tf_world *world = &sim->world;
    int player = tf_player_of(world);
    int nearest = TF_NONE;
    double least = INFINITY;
    TF_EACH_AGENT(world, agent) {
        double distance =
            tf_separation(tf_world_bounds(world), world->agents.position[agent], point);
        if (distance < least && agent != player && tf_is_under(world, agent, player) &&
            !is_busy(sim, agent)) {
            least = distance;
            nearest = agent;
        }
    }
    return nearest;
}

void tf_bot_dig(tf_bot bot, int planet)
{
    const tf_world *world = &bot.sim->world;
    tf_spec target = tf_target_spec(tf_planet_target(world->level, planet));
    int digger = TF_NONE;
    for (int i = 0; i < tf_planet_traits(world, planet)->diggers; i++) {
        digger = tf_idle_follower(bot.sim, world->terrain.shapes.items[planet].centre);
        tf_bot_order(bot, digger, TF_TERM("destroy_terrain", target));
    }
    while (tf_bot_goes_on(bot) && world->terrain.solid.items[planet] && is_busy(bot.sim, digger))
        tf_sim_step(bot.sim);
}
