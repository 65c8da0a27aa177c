#include <string.h>

#include "engine/world/world.h"

const char *tf_event_name(tf_event_type type)
{
    static const char *const names[] = {
        [TF_GOAL_STARTED] = "goal_started",
        [TF_GOAL_COMPLETED] = "goal_completed",
        [TF_GOAL_FAILED] = "goal_failed",
        [TF_GOAL_ABORTED] = "goal_aborted",
        [TF_AGENT_STALLED] = "agent_stalled",
        [TF_AGENT_ADDED] = "agent_added",
        [TF_AGENT_REMOVED] = "agent_removed",
        [TF_AGENT_BORN] = "agent_born",
        [TF_AGENT_DIED] = "agent_died",
        [TF_SPECIES_EXTINCT] = "species_extinct",
        [TF_SPECIES_LIMITED] = "species_limited",
        [TF_AGENT_JOINED] = "agent_joined",
        [TF_AGENT_TOOK] = "agent_took",
        [TF_AGENT_DROPPED] = "agent_dropped",
        [TF_AGENT_SPAWNED] = "agent_spawned",
        [TF_GROUP_LIMITED] = "group_limited",
        [TF_OBJECTIVE_MET] = "objective_met",
        [TF_TRIGGER_FIRED] = "trigger_fired",
        [TF_LEVEL_WON] = "level_won",
        [TF_LEVEL_LOST] = "level_lost",
        [TF_VARIABLE_CHANGED] = "variable_changed",
        [TF_SIGNAL_SENT] = "signal_sent",
        [TF_SIGNAL_HEARD] = "signal_heard",
        [TF_PLANET_DESTROYED] = "planet_destroyed",
        [TF_PLANET_REGROWN] = "planet_regrown",
        [TF_PLANET_ADDED] = "planet_added",
        [TF_PLANET_REMOVED] = "planet_removed",
    };
    return names[type];
}

const char *tf_event_verb(tf_event_type type)
{
    return strchr(tf_event_name(type), '_') + 1;
}

tf_status tf_status_after(tf_event_type type)
{
    static const tf_status statuses[] = {[TF_GOAL_STARTED] = TF_RUNNING,
                                         [TF_GOAL_COMPLETED] = TF_COMPLETED,
                                         [TF_GOAL_FAILED] = TF_FAILED,
                                         [TF_GOAL_ABORTED] = TF_ABORTED};
    return type <= TF_GOAL_ABORTED ? statuses[type] : TF_PENDING;
}

const tf_term *tf_goal_of_event(const tf_world *world, const tf_event *event)
{
    return event->tree == TF_NONE ? NULL : &world->trees.items[event->tree].nodes[event->node];
}

void tf_emit_event(tf_world *world, tf_event_type type, int agent, tf_reason reason)
{
    TF_PUSH(world->events, (tf_event){type, world->clock.tick, agent,
                                      tf_agent_subject(world, agent).id, TF_NONE, TF_NONE, reason,
                                      agent == TF_NONE ? TF_ZERO : world->agents.position[agent]});
}

/* A group's own tree has the group's index. */
static tf_event swarm_event(const tf_world *world, tf_event_type type, int agent, tf_reason reason)
{
    tf_agent_id id = world->agents.id[agent];
    return (tf_event){type, world->clock.tick, agent, id, id.group, 0, reason, TF_ZERO};
}

void tf_emit_swarm_abort(tf_world *world, int agent, tf_reason reason)
{
    TF_PUSH(world->events, swarm_event(world, TF_GOAL_ABORTED, agent, reason));
}

static int count_starts(const tf_swarms *swarms)
{
    return swarms->starts.count > 0
               ? TF_LAST(swarms->starts).starts_before + TF_LAST(swarms->starts).count
               : 0;
}

void tf_emit_swarm_start(tf_world *world, int agent)
{
    tf_swarms *swarms = &world->swarms;
    tf_start_run run = {world->events.count, count_starts(swarms), agent, 1};
    tf_start_run *last = swarms->starts.count > 0 ? &TF_LAST(swarms->starts) : NULL;
    if (last && last->others_before == run.others_before &&
        last->first_agent + last->count == agent)
        last->count++;
    else
        TF_PUSH(swarms->starts, run);
}

int tf_event_count(const tf_world *world)
{
    return world->events.count + count_starts(&world->swarms);
}

tf_event tf_event_at(const tf_world *world, int index)
{
    const tf_start_run *runs = world->swarms.starts.items;
    int begun = 0; /* the runs that begin at `index` or before */
    for (int high = world->swarms.starts.count; begun < high;) {
        int middle = begun + (high - begun) / 2;
        if (runs[middle].others_before + runs[middle].starts_before <= index)
            begun = middle + 1;
        else
            high = middle;
    }
    if (begun == 0)
        return world->events.items[index];
    const tf_start_run *run = &runs[begun - 1];
    int within = index - run->others_before - run->starts_before;
    return within < run->count
               ? swarm_event(world, TF_GOAL_STARTED, run->first_agent + within, (tf_reason){0})
               : world->events.items[run->others_before + within - run->count];
}

void tf_clear_events(tf_world *world)
{
    world->events.count = world->swarms.starts.count = 0;
}
