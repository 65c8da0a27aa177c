#include <inttypes.h>
#include <stdio.h>

#include "cli/output/details_json.h"
#include "cli/output/json.h"
#include "cli/output/records.h"
#include "engine/rules/mission.h"
#include "engine/world/snapshot.h"
#include "formats/level/fields.h"

static void open_record(tf_text *out, const char *type, const char *tick_key, int tick)
{
    tf_json_open(out, NULL, "{");
    tf_json_string(out, "type", type);
    tf_json_number(out, tick_key, tick);
}

static void add_birth_or_death(tf_text *out, const tf_world *world, const tf_event *event)
{
    tf_reason_code why = event->reason.code;
    tf_json_string(out, "group", tf_group_traits(world, event->id.group)->entry.name);
    tf_json_point(out, "pos", event->position);
    if (why == TF_REASON_STARVED || why == TF_REASON_OLD_AGE)
        tf_json_string(out, "cause", why == TF_REASON_STARVED ? "starved" : "old_age");
    if (why == TF_REASON_EATEN)
        tf_json_string(out, "cause", "eaten");
    if (event->type == TF_AGENT_SPAWNED)
        tf_json_subject(out, "by", world->level, event->reason.subject);
    if (why == TF_REASON_EATEN || why == TF_REASON_YOUNG_OF)
        tf_json_subject(out, why == TF_REASON_EATEN ? "by" : "parent", world->level,
                        event->reason.subject);
}

static void add_event_as(tf_text *out, const char *type, const tf_world *world,
                         const tf_event *event)
{
    open_record(out, type, "tick", event->tick);
    if (event->agent != TF_NONE)
        tf_json_subject(out, "agent", world->level, tf_actor_of(event));
    tf_json_string(out, "event", tf_event_name(event->type));
    const tf_term *goal = tf_goal_of_event(world, event);
    if (goal)
        tf_json_string(out, "goal", goal->name);
    else if (tf_is_planet_event(event))
        tf_json_subject(out, "planet", world->level, event->reason.subject);
    else if (event->type == TF_AGENT_BORN || event->type == TF_AGENT_DIED ||
             event->type == TF_AGENT_SPAWNED)
        add_birth_or_death(out, world, event);
    else if (event->type == TF_AGENT_TOOK || event->type == TF_AGENT_DROPPED)
        tf_json_subject(out, "cargo", world->level, event->reason.subject);
    else if (event->type == TF_GROUP_LIMITED)
        tf_json_subject(out, "group", world->level, event->reason.subject);
    tf_json_event_details(out, world, event);
    if (event->reason.code != TF_REASON_NONE)
        tf_json_event_reason(out, world, event);
    tf_json_close(out, "}");
}

static void add_event(tf_text *out, const tf_world *world, const tf_event *event)
{
    add_event_as(out, "event", world, event);
}

static void add_breakpoint(tf_text *out, const tf_world *world, const tf_event *event)
{
    add_event_as(out, "break", world, event);
}

static void add_agent(tf_text *out, const tf_world *world, int agent)
{
    tf_json_open(out, NULL, "{");
    tf_json_subject(out, "name", world->level, tf_agent_subject(world, agent));
    tf_json_string(out, "group", tf_traits(world, agent)->entry.name);
    tf_json_point(out, "pos", world->agents.position[agent]);
    tf_json_point(out, "vel", world->agents.velocity[agent]);
    tf_json_point(out, "facing", world->agents.heading[agent]);
    tf_json_number(out, "radius", tf_traits(world, agent)->radius);
    tf_json_vitals(out, world, agent);
    if (world->agents.leader[agent] != TF_NONE)
        tf_json_subject(out, "leader", world->level,
                        tf_agent_subject(world, world->agents.leader[agent]));
    if (tf_is_carried(world, agent))
        tf_json_subject(out, "carried_by", world->level,
                        tf_agent_subject(world, tf_carrier_of(world, agent)));
    tf_json_branch(out, "goals", world, agent);
    tf_json_other_branches(out, world, agent);
    tf_json_variables(out, "variables", world, agent);
    tf_json_close(out, "}");
}

static void add_corners(tf_text *out, const char *key, const tf_shape *shape)
{
    tf_json_open(out, key, "[");
    for (int i = 0; i < tf_corner_count(shape); i++)
        tf_json_point(out, NULL, tf_shape_corner(shape, i));
    tf_json_close(out, "]");
}

/* By the keys that a level gives it with. */
static void add_shape(tf_text *out, const tf_shape *shape)
{
    tf_json_point(out, "pos", shape->centre);
    tf_json_number(out, "radius", shape->radius);
    if (tf_shape_width(shape) > 0) {
        tf_json_open(out, tf_shape_key(shape->kind), "{");
        add_corners(out, "through", shape);
        tf_json_number(out, "width", tf_shape_width(shape));
        tf_json_close(out, "}");
    } else if (tf_form_of(shape->kind) == TF_BY_CORNERS) {
        add_corners(out, tf_shape_key(shape->kind), shape);
    } else if (tf_form_of(shape->kind) == TF_BY_SIZE) {
        tf_json_point(out, tf_shape_key(shape->kind), tf_size_for(shape->kind, shape->half));
        /* Rounded, since libm's last digits differ from one machine to the next. */
        tf_json_number(out, "angle",
                       round(atan2(shape->axis.y, shape->axis.x) * 180 / TF_PI * 1e9) / 1e9);
    }
}

static void add_planet(tf_text *out, const tf_world *world, int planet)
{
    tf_json_open(out, NULL, "{");
    tf_json_subject(out, "name", world->level, tf_planet_subject(planet));
    add_shape(out, &world->terrain.shapes.items[planet]);
    if (tf_planet_traits(world, planet)->motion.kind != TF_STILL)
        tf_json_point(out, "vel", world->planets.items[planet].velocity);
    tf_json_number(out, "dug", tf_dug_share(world, planet));
    tf_json_close(out, "}");
}

/* As they are now or, given `tallies`, on average. A level with no flock gets no such field. */
static void add_flocks(tf_text *out, const char *key, const tf_world *world,
                       const tf_tally *tallies)
{
    bool is_open = false;
    for (int group = 0; group < world->groups.count; group++) {
        if (!tf_is_studied(world->level, group))
            continue;
        if (!is_open)
            tf_json_open(out, key, "{");
        is_open = true;
        tf_census census = tallies ? tf_tally_mean(&tallies[group]) : tf_take_census(world, group);
        tf_json_open(out, tf_group_traits(world, group)->entry.name, "{");
        for (int i = 0; i < TF_STATISTICS; i++)
            tf_json_number(out, TF_STATISTIC_NAMES[i], census.of[i]);
        tf_json_close(out, "}");
    }
    tf_json_close(out, is_open ? "}" : "");
}

static void add_food_chain(tf_text *out, const tf_world *world)
{
    const tf_ecology *ecology = &world->ecology;
    if (world->level->plants.grow) {
        tf_json_open(out, "plants", "{");
        tf_json_number(out, "energy", tf_plant_grid_energy(&ecology->plant_grid));
        tf_json_number(out, "sown", ecology->plants.sown);
        tf_json_number(out, "grown", ecology->plants.grown);
        tf_json_number(out, "grazed", ecology->plants.grazed);
        tf_json_close(out, "}");
    }
    if (!world->level->has_food_chain)
        return;
    tf_json_open(out, "species", "{");
    for (int group = 0; group < world->groups.count; group++) {
        const tf_agent_group *traits = tf_group_traits(world, group);
        if (!traits->lives && traits->eaten_count == 0)
            continue;
        tf_json_open(out, traits->entry.name, "{");
        tf_json_number(out, "energy", tf_group_energy(world, group));
        for (int i = 0; i < TF_ACCOUNTS; i++)
            tf_json_number(out, TF_ACCOUNT_NAMES[i], ecology->ledgers.items[group].of[i]);
        tf_json_close(out, "}");
    }
    tf_json_close(out, "}");
}

static void add_state(tf_text *out, const tf_world *world)
{
    open_record(out, "state", "tick", world->clock.tick);
    tf_json_open(out, "agents", "[");
    TF_EACH_AGENT(world, agent)
        add_agent(out, world, agent);
    tf_json_close(out, "]");
    tf_json_open(out, "planets", "[");
    for (int planet = 0; planet < world->planets.count; planet++)
        if (world->terrain.solid.items[planet])
            add_planet(out, world, planet);
    tf_json_close(out, "]");
    tf_json_variables(out, "variables", world, TF_NONE);
    add_flocks(out, "flocks", world, NULL);
    add_food_chain(out, world);
    tf_json_close(out, "}");
}

/* The summary has no list of agents to hold their own variables. */
static void add_agent_variables(tf_text *out, const tf_world *world)
{
    if (world->level->variable_count == world->level->shared_variables.count)
        return;
    tf_text name = {0};
    tf_json_open(out, "agent_variables", "{");
    TF_EACH_AGENT(world, agent) {
        tf_text_clear(&name);
        tf_text_add_subject(&name, world->level, tf_agent_subject(world, agent));
        tf_json_variables(out, name.items, world, agent);
    }
    tf_json_close(out, "}");
    TF_RELEASE(name);
}

static void add_summary(tf_text *out, const tf_sim *sim, const tf_tally *tallies)
{
    const tf_world *world = &sim->world;
    char hash[sizeof "0123456789abcdef"];
    snprintf(hash, sizeof hash, "%016" PRIx64, tf_world_hash(world));
    open_record(out, "summary", "ticks", world->clock.tick);
    tf_json_string(out, "hash", hash);
    tf_json_string(out, "outcome", tf_outcome_name(world->mission.outcome));
    if (tf_is_mission(world->level)) {
        tf_json_number(out, "objectives_met", world->mission.objective);
        tf_json_number(out, "losses", world->mission.losses);
        tf_json_number(out, "stars", __builtin_popcount(tf_stars_of(world)));
    }
    if (sim->replay.parted_at != TF_NONE)
        tf_json_number(out, "parted_at", sim->replay.parted_at);
    tf_json_open(out, "populations", "{");
    for (int i = 0; i < world->level->agents.count; i++) {
        const tf_entry *entry = &world->level->agents.items[i].entry;
        bool is_unnamed = entry->stem == world->level->agent_stem;
        if (entry->count > 0 || !is_unnamed)
            tf_json_number(out, entry->name, world->groups.items[i].members.count);
    }
    tf_json_close(out, "}");
    tf_json_variables(out, "variables", world, TF_NONE);
    add_agent_variables(out, world);
    add_flocks(out, "flocks", world, NULL);
    add_food_chain(out, world);
    if (tallies)
        add_flocks(out, "means", world, tallies);
    tf_json_close(out, "}");
}

const tf_record_format TF_RECORDS_AS_JSON = {add_event, add_state, add_breakpoint,
                                             tf_explain_as_json, add_summary};
