#include "debug/test_bot.h"
#include "engine/sim/orders.h"
#include "formats/level/fields.h"
#include "formats/level/names.h"
#include "formats/level/text_orders.h"
#include "formats/yaml/emit.h"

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

static void give(tf_bot bot, int agent, const char *key, const char *value)
{
    if (agent == TF_NONE || !tf_bot_goes_on(bot))
        return;
    tf_diagnostics *unseen = tf_diagnostics_create();
    tf_order_agent(bot.sim, agent, key, value, false, unseen);
    tf_diagnostics_destroy(unseen);
}

void tf_bot_order(tf_bot bot, int agent, const char *goal, ...)
{
    tf_text text = {0};
    va_list arguments;
    va_start(arguments, goal);
    tf_text_format_list(&text, goal, arguments);
    va_end(arguments);
    give(bot, agent, "goal", text.items);
    TF_RELEASE(text);
}

void tf_bot_form(tf_bot bot, int formation)
{
    give(bot, tf_player_of(&bot.sim->world), "formation", TF_FORMATION_NAMES[formation]);
}

static bool is_busy(const tf_sim *sim, int agent)
{
    return tf_is_alive(&sim->world, agent) && (tf_goal_order_coming(sim, agent) ||
                                               tf_has_running_goal(tf_mind_of(&sim->world, agent)));
}

void tf_bot_fly(tf_bot bot, tf_vec2 to)
{
    int player = tf_player_of(&bot.sim->world);
    tf_bot_order(bot, player, "{go_to: [%.0f, %.0f]}", to.x, to.y);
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
    tf_text name = {0};
    tf_text quoted = {0};
    tf_text_add_planet(&name, world->level, planet);
    tf_yaml_write_string(&quoted, name.items);
    int digger = TF_NONE;
    for (int i = 0; i < tf_planet_traits(world, planet)->diggers; i++) {
        digger = tf_idle_follower(bot.sim, world->terrain.shapes.items[planet].centre);
        tf_bot_order(bot, digger, "{destroy_terrain: %s}", quoted.items);
    }
    while (tf_bot_goes_on(bot) && world->terrain.solid.items[planet] && is_busy(bot.sim, digger))
        tf_sim_step(bot.sim);
    TF_RELEASE(name);
    TF_RELEASE(quoted);
}
