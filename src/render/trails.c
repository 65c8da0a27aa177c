#include "render/trails.h"

#include "engine/world/perception.h"

static tf_pose *remembered(const tf_trails *trails, int agent, int tick)
{
    return &trails->poses.items[agent * TF_TRAIL_TICKS + tick % TF_TRAIL_TICKS];
}

void tf_trails_observe(tf_trails *trails, const tf_world *world)
{
    int count = tf_min_int(world->agents.count, TF_MAX_TRAILS);
    int tick = world->clock.tick;
    TF_RESIZE(trails->poses, count * TF_TRAIL_TICKS);
    TF_RESIZE(trails->occupants, count);
    trails->ticks_known =
        tick == trails->latest_tick + 1 ? tf_min_int(trails->ticks_known + 1, TF_TRAIL_TICKS) : 1;
    trails->latest_tick = tick;
    for (int agent = 0; agent < count; agent++) {
        bool is_newcomer =
            !tf_same_agent_id(trails->occupants.items[agent], world->agents.id[agent]);
        trails->occupants.items[agent] = world->agents.id[agent];
        for (int i = 0; i < (is_newcomer ? TF_TRAIL_TICKS : 1); i++)
            *remembered(trails, agent, tick % TF_TRAIL_TICKS + i) =
                (tf_pose){world->agents.position[agent], world->agents.heading[agent]};
    }
}

tf_pose tf_pose_at(const tf_trails *trails, const tf_world *world, int agent, double ticks_ago)
{
    if (agent >= trails->occupants.count || trails->ticks_known < 2)
        return (tf_pose){world->agents.position[agent], world->agents.heading[agent]};
    ticks_ago = tf_clamp(ticks_ago, 0, trails->ticks_known - 1);
    int whole = tf_min_int((int)ticks_ago, trails->ticks_known - 2);
    const tf_pose *later = remembered(trails, agent, trails->latest_tick - whole);
    const tf_pose *earlier = remembered(trails, agent, trails->latest_tick - whole - 1);
    return (tf_pose){tf_lerp(tf_copy_nearest_agent(world, agent, later->position),
                             tf_copy_nearest_agent(world, agent, earlier->position),
                             ticks_ago - whole),
                     tf_unit(tf_lerp(later->heading, earlier->heading, ticks_ago - whole))};
}
