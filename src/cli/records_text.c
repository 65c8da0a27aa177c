#include <inttypes.h>

#include "cli/explanation.h"
#include "cli/records.h"
#include "goals/describe.h"
#include "level/names.h"
#include "world/state.h"

enum {
    NAME_WIDTH = 12
};

static void add_padded_name(tf_text *out, const tf_world *world, int agent)
{
    int start = out->count;
    if (agent != TF_NONE)
        tf_text_add_agent(out, world->level, agent);
    int width = 0;
    for (const char *cursor = tf_text_string(out) + start; *cursor; width++)
        tf_next_character(&cursor);
    tf_text_format(out, "%*s", tf_max_int(1, NAME_WIDTH - width), "");
}

static void add_event(tf_text *out, const tf_world *world, const tf_event *event)
{
    tf_text_format(out, "%6d %7.2f s  ", event->tick, event->tick * world->dt);
    add_padded_name(out, world, event->agent);
    if (event->tree != TF_NONE)
        tf_text_format(out, "%*s", 2 * tf_depth_of(&world->trees.items[event->tree], event->node),
                       "");
    tf_text_add_event(out, world, event);
}

static void add_state(tf_text *out, const tf_world *world)
{
    tf_text_format(out, "state at tick %d", world->clock.tick);
    for (int agent = 0; agent < world->agents.count; agent++) {
        tf_vec2 position = world->agents.position[agent];
        tf_text_add(out, "\n  ");
        add_padded_name(out, world, agent);
        tf_text_format(out, "at %7.1f, %7.1f  speed %5.1f", position.x, position.y,
                       tf_length(world->agents.velocity[agent]));
        for (int node = TF_NONE; (node = tf_next_active(world, agent, node)) != TF_NONE;)
            tf_text_format(out, "%s%s", node ? " > " : "  ",
                           tf_tree_of(world, agent)->nodes[node].name);
    }
}

static void add_breakpoint(tf_text *out, const tf_world *world, const tf_event *event)
{
    tf_text_format(out, "stopped by a breakpoint at tick %d: ", event->tick);
    tf_text_add_agent(out, world->level, event->agent);
    tf_text_add(out, ": ");
    tf_text_add_event(out, world, event);
}

static void add_summary(tf_text *out, const tf_sim *sim)
{
    const tf_world *world = &sim->world;
    int standing = 0;
    for (int planet = 0; planet < world->planets.count; planet++)
        standing += world->terrain.solid.items[planet];
    tf_text_format(out, "%d ticks (%.2f s); agents: %d; planets: %d of %d; hash %016" PRIx64,
                   world->clock.tick, tf_seconds_since(world, 0), world->agents.count, standing,
                   world->planets.count, tf_world_hash(world));
}

const tf_record_format TF_RECORDS_FOR_PEOPLE = {add_event, add_state, add_breakpoint,
                                                tf_explain_for_people, add_summary};
