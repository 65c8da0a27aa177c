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
        [TF_OBJECTIVE_MET] = "objective_met",
        [TF_TRIGGER_FIRED] = "trigger_fired",
        [TF_LEVEL_WON] = "level_won",
        [TF_LEVEL_LOST] = "level_lost",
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
