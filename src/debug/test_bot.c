#include "debug/test_bot.h"
#include "formats/yaml/emit.h"
#include "formats/level/fields.h"
#include "formats/level/names.h"
#include "engine/sim/orders.h"

bool tf_pilot_goes_on(tf_pilot pilot)
{
    return pilot.sim->world.mission.outcome == TF_UNDECIDED &&
           tf_sim_tick(pilot.sim) < pilot.last_tick;
}

void tf_pilot_wait(tf_pilot pilot, double seconds)
{
    for (int began = tf_sim_tick(pilot.sim);
         tf_pilot_goes_on(pilot) && tf_seconds_since(&pilot.sim->world, began) < seconds;)
        tf_sim_step(pilot.sim);
}

static void give(tf_pilot pilot, int agent, const char *key, const char *value)
{
    if (agent == TF_NONE || !tf_pilot_goes_on(pilot))
        return;
    tf_diagnostics *unseen = tf_diagnostics_create();
    tf_order_agent(pilot.sim, agent, key, value, false, unseen);
    tf_diagnostics_destroy(unseen);
}

void tf_pilot_order(tf_pilot pilot, int agent, const char *goal, ...)
{
    tf_text text = {0};
    va_list arguments;
    va_start(arguments, goal);
    tf_text_format_list(&text, goal, arguments);
    va_end(arguments);
    give(pilot, agent, "goal", text.items);
    TF_RELEASE(text);
}

void tf_pilot_form(tf_pilot pilot, int formation)
{
    give(pilot, tf_player_of(&pilot.sim->world), "formation", TF_FORMATION_NAMES[formation]);
}

static bool is_busy(const tf_sim *sim, int agent)
{
    return tf_is_alive(&sim->world, agent) && (tf_goal_order_coming(sim, agent) ||
                                               tf_has_running_goal(tf_mind_of(&sim->world, agent)));
}

void tf_pilot_fly(tf_pilot pilot, tf_vec2 to)
{
    int player = tf_player_of(&pilot.sim->world);
    tf_pilot_order(pilot, player, "{go_to: [%.0f, %.0f]}", to.x, to.y);
    while (tf_pilot_goes_on(pilot) && is_busy(pilot.sim, player))
        tf_sim_step(pilot.sim);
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

void tf_pilot_dig(tf_pilot pilot, int planet)
{
    const tf_world *world = &pilot.sim->world;
    tf_text name = {0};
    tf_text quoted = {0};
    tf_text_add_planet(&name, world->level, planet);
    tf_yaml_write_string(&quoted, name.items);
    int digger = TF_NONE;
    for (int i = 0; i < tf_planet_traits(world, planet)->diggers; i++) {
        digger = tf_idle_follower(pilot.sim, world->terrain.shapes.items[planet].centre);
        tf_pilot_order(pilot, digger, "{destroy_terrain: %s}", quoted.items);
    }
    while (tf_pilot_goes_on(pilot) && world->terrain.solid.items[planet] &&
           is_busy(pilot.sim, digger))
        tf_sim_step(pilot.sim);
    TF_RELEASE(name);
    TF_RELEASE(quoted);
}
