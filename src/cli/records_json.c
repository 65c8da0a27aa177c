#include <inttypes.h>
#include <stdio.h>

#include "cli/explanation.h"
#include "cli/json.h"
#include "cli/records.h"
#include "world/state.h"

static void open_record(tf_text *out, const char *type, const char *tick_key, int tick)
{
    tf_json_open(out, NULL, "{");
    tf_json_string(out, "type", type);
    tf_json_number(out, tick_key, tick);
}

static void add_event_as(tf_text *out, const char *type, const tf_world *world,
                         const tf_event *event)
{
    open_record(out, type, "tick", event->tick);
    if (event->agent != TF_NONE)
        tf_json_subject(out, "agent", world->level, tf_agent_subject(event->agent));
    tf_json_string(out, "event", tf_event_name(event->type));
    const tf_term *goal = tf_goal_of_event(world, event);
    if (goal)
        tf_json_string(out, "goal", goal->name);
    else if (event->type != TF_AGENT_STALLED)
        tf_json_subject(out, "planet", world->level, event->reason.subject);
    if (event->reason.why != TF_WHY_NONE)
        tf_json_reason(out, "reason", world->level, event->reason);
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
    tf_json_subject(out, "name", world->level, tf_agent_subject(agent));
    tf_json_string(out, "group", tf_traits(world, agent)->entry.name);
    tf_json_point(out, "pos", world->agents.position[agent]);
    tf_json_point(out, "vel", world->agents.velocity[agent]);
    tf_json_point(out, "facing", world->agents.heading[agent]);
    tf_json_number(out, "radius", tf_traits(world, agent)->radius);
    tf_json_branch(out, "goals", world, agent);
    tf_json_close(out, "}");
}

static void add_planet(tf_text *out, const tf_world *world, int planet)
{
    tf_json_open(out, NULL, "{");
    tf_json_subject(out, "name", world->level, tf_planet_subject(planet));
    tf_json_point(out, "pos", world->terrain.shapes.items[planet].centre);
    tf_json_number(out, "radius", world->terrain.shapes.items[planet].radius);
    tf_json_number(out, "dug", tf_dug_share(world, planet));
    tf_json_close(out, "}");
}

static void add_state(tf_text *out, const tf_world *world)
{
    open_record(out, "state", "tick", world->clock.tick);
    tf_json_open(out, "agents", "[");
    for (int agent = 0; agent < world->agents.count; agent++)
        add_agent(out, world, agent);
    tf_json_close(out, "]");
    tf_json_open(out, "planets", "[");
    for (int planet = 0; planet < world->planets.count; planet++)
        if (world->terrain.solid.items[planet])
            add_planet(out, world, planet);
    tf_json_close(out, "]}");
}

static void add_summary(tf_text *out, const tf_sim *sim)
{
    const tf_world *world = &sim->world;
    char hash[sizeof "0123456789abcdef"];
    snprintf(hash, sizeof hash, "%016" PRIx64, tf_world_hash(world));
    open_record(out, "summary", "ticks", world->clock.tick);
    tf_json_string(out, "hash", hash);
    tf_json_string(out, "outcome", "none");
    if (sim->replay.parted_at != TF_NONE)
        tf_json_number(out, "parted_at", sim->replay.parted_at);
    tf_json_open(out, "populations", "{");
    for (int i = 0; i < world->level->agents.count; i++) {
        const tf_entry *entry = &world->level->agents.items[i].entry;
        bool is_unnamed = entry->stem == world->level->agent_stem;
        if (entry->count > 0 || !is_unnamed)
            tf_json_number(out, entry->name, entry->count);
    }
    tf_json_close(out, "}}");
}

const tf_record_format TF_RECORDS_AS_JSON = {add_event, add_state, add_breakpoint,
                                             tf_explain_as_json, add_summary};
