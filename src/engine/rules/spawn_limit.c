#include "engine/rules/spawn_limit.h"

#include "engine/rules/life.h"
#include "engine/rules/spawning.h"

static tf_reason at_limit(const tf_world *world, int group)
{
    return (tf_reason){.code = TF_REASON_SPAWN_LIMIT,
                       .subject = tf_group_subject(group),
                       .count = tf_spawn_limit(tf_group_traits(world, group))};
}

static void warn_once(tf_world *world, int group)
{
    for (int i = 0; i < world->limits_reached.count; i++)
        if (world->limits_reached.items[i].group == group)
            return;
    TF_PUSH(world->limits_reached, (tf_limit_reached){group, world->clock.tick});
    tf_emit_event(world, TF_GROUP_LIMITED, TF_NONE, at_limit(world, group));
}

int tf_allowed_newcomers(tf_world *world, int group, int wanted)
{
    int room = tf_max_int(0, tf_spawn_limit(tf_group_traits(world, group)) -
                                 world->groups.items[group].members.count);
    if (room < wanted)
        warn_once(world, group);
    return tf_min_int(room, wanted);
}

tf_reason tf_spawn_member(tf_world *world, int group, tf_vec2 place, tf_vec2 heading,
                          tf_reason origin)
{
    if (tf_allowed_newcomers(world, group, 1) == 0)
        return at_limit(world, group);
    int agent = tf_add_agent(world, group, &(tf_disc){place, 0});
    if (agent == TF_NONE)
        return tf_because(TF_REASON_NO_ROOM_TO_SPAWN, tf_group_subject(group));
    const tf_agent_group *traits = tf_traits(world, agent);
    if (isinf(traits->heading) && tf_same(traits->velocity, TF_ZERO))
        world->agents.heading[agent] = heading;
    tf_init_vitals(world, agent);
    tf_emit_event(world, TF_AGENT_SPAWNED, agent, origin);
    return tf_because(TF_REASON_SPAWNED, tf_agent_subject(world, agent));
}
