#include <inttypes.h>

#include "cli/output/records.h"
#include "engine/goals/describe.h"
#include "engine/rules/mission.h"
#include "engine/world/snapshot.h"
#include "formats/level/names.h"

enum {
    NAME_WIDTH = 12
};

static void add_padded_name(tf_text *out, const tf_world *world, tf_subject who)
{
    int start = out->count;
    if (!tf_is_nobody(who))
        tf_text_add_subject(out, world->level, who);
    int width = 0;
    for (const char *cursor = tf_text_string(out) + start; *cursor; width++)
        tf_next_character(&cursor);
    tf_text_format(out, "%*s", tf_max_int(1, NAME_WIDTH - width), "");
}

static void add_event(tf_text *out, const tf_world *world, const tf_event *event)
{
    tf_text_format(out, "%6d %7.2f s  ", event->tick, tf_seconds_between(world, 0, event->tick));
    add_padded_name(out, world, tf_actor_of(event));
    if (event->tree != TF_NONE)
        tf_text_format(out, "%*s", 2 * tf_depth_of(&world->trees.items[event->tree], event->node),
                       "");
    tf_text_add_event(out, world, event);
}

/* A line for each, as it is now or, given `tallies`, on average. */
static void add_flocks(tf_text *out, const tf_world *world, const tf_tally *tallies)
{
    for (int group = 0; group < world->groups.count; group++) {
        if (!tf_is_studied(world->level, group))
            continue;
        tf_census census = tallies ? tf_tally_mean(&tallies[group]) : tf_take_census(world, group);
        tf_text_format(out, "\n  %s%s:", tf_group_traits(world, group)->entry.name,
                       tallies ? ", on average" : "");
        for (int i = 0; i < (census.of[TF_POPULATION] > 0 ? TF_STATISTICS : 1); i++)
            if (!isnan(census.of[i]))
                tf_text_format(out, "%s %s %.10g", i ? "," : "", TF_STATISTIC_NAMES[i],
                               round(census.of[i] * 1000) / 1000);
    }
}

static void add_food_chain(tf_text *out, const tf_world *world)
{
    const tf_ecology *ecology = &world->ecology;
    if (world->level->plants.grow)
        tf_text_format(out, "\n  plants: energy %.0f, grown %.0f, grazed %.0f",
                       tf_plant_grid_energy(&ecology->plant_grid), ecology->plants.grown,
                       ecology->plants.grazed);
    for (int group = 0; group < world->groups.count; group++) {
        const tf_agent_group *traits = tf_group_traits(world, group);
        if (traits->lives)
            tf_text_format(out, "\n  %s: energy %.0f", traits->entry.name,
                           tf_group_energy(world, group));
        for (int i = TF_BIRTHS; traits->lives && i <= TF_DIED_OLD; i++)
            tf_text_format(out, ", %s %.0f", TF_ACCOUNT_NAMES[i],
                           ecology->ledgers.items[group].of[i]);
    }
}

/* An agent's own or, for `TF_NONE`, the shared ones. */
static void add_variables(tf_text *out, const char *preface, const tf_world *world, int agent)
{
    const tf_level *level = world->level;
    tf_variable_range range =
        tf_variables_of(level, agent == TF_NONE ? TF_NONE : world->agents.id[agent].group);
    for (int i = range.first; i < range.first + range.count; i++) {
        tf_text_format(out, "%s%s ", i == range.first ? preface : ", ", level->variables[i].name);
        tf_text_add_value(out, level, tf_variable_of(world, agent, i).value);
    }
}

static void add_state(tf_text *out, const tf_world *world)
{
    tf_text_format(out, "state at tick %d", world->clock.tick);
    TF_EACH_AGENT(world, agent) {
        tf_vec2 position = world->agents.position[agent];
        tf_text_add(out, "\n  ");
        add_padded_name(out, world, tf_agent_subject(world, agent));
        tf_text_format(out, "at %7.1f, %7.1f  speed %5.1f", position.x, position.y,
                       tf_length(world->agents.velocity[agent]));
        for (int node = TF_NONE; (node = tf_next_active(world, agent, node)) != TF_NONE;)
            tf_text_format(out, "%s%s", node ? " > " : "  ",
                           tf_tree_of(world, agent)->nodes[node].name);
        add_variables(out, "; ", world, agent);
    }
    add_variables(out, "\n  variables: ", world, TF_NONE);
    add_flocks(out, world, NULL);
    add_food_chain(out, world);
}

static void add_breakpoint(tf_text *out, const tf_world *world, const tf_event *event)
{
    tf_text_format(out, "stopped by a breakpoint at tick %d: ", event->tick);
    if (event->agent != TF_NONE) {
        tf_text_add_agent_id(out, world->level, event->id);
        tf_text_add(out, ": ");
    }
    tf_text_add_event(out, world, event);
}

static void add_summary(tf_text *out, const tf_sim *sim, const tf_tally *tallies)
{
    const tf_world *world = &sim->world;
    int standing = 0;
    for (int planet = 0; planet < world->planets.count; planet++)
        standing += world->terrain.solid.items[planet];
    tf_text_format(out, "%d ticks (%.2f s); agents: %d; planets: %d of %d; hash %016" PRIx64,
                   world->clock.tick, tf_seconds_since(world, 0), world->population, standing,
                   world->planets.count, tf_world_hash(world));
    if (tf_is_mission(world->level))
        tf_text_format(out, "\n  outcome: %s; objectives met: %d; followers lost: %d; stars: %d",
                       tf_outcome_name(world->mission.outcome), world->mission.objective,
                       world->mission.losses, __builtin_popcount(tf_stars_of(world)));
    add_variables(out, "\n  variables: ", world, TF_NONE);
    add_flocks(out, world, NULL);
    add_food_chain(out, world);
    if (tallies)
        add_flocks(out, world, tallies);
}

const tf_record_format TF_RECORDS_FOR_PEOPLE = {add_event, add_state, add_breakpoint,
                                                tf_explain_for_people, add_summary};
