#include "engine/sim/replay.h"

#include "engine/world/snapshot.h"

enum {
    MAX_CHECKS = 2000000, /* nine hours; more would take a replay past the limit on a file's size */
};

void tf_replay_record(tf_sim *sim)
{
    sim->replay.is_recording = true;
    tf_replay_note(sim);
}

void tf_replay_note(tf_sim *sim)
{
    tf_replay *replay = &sim->replay;
    int tick = sim->world.clock.tick;
    replay->last_tick = tf_max_int(replay->last_tick, tick);
    bool records = replay->is_recording && tick == replay->checks.count && tick < MAX_CHECKS;
    bool compares = replay->parted_at == TF_NONE && tick < replay->checked_until;
    if (!records && !compares)
        return;
    uint16_t check = (uint16_t)tf_world_hash(&sim->world);
    if (records)
        TF_PUSH(replay->checks, check);
    if (compares && check != sim->world.level->recording.checks[tick])
        replay->parted_at = tick;
}

void tf_replay_branch(tf_sim *sim)
{
    tf_replay *replay = &sim->replay;
    replay->last_tick = sim->world.clock.tick;
    replay->checks.count = tf_min_int(replay->checks.count, replay->last_tick + 1);
    replay->checked_until = tf_min_int(replay->checked_until, replay->last_tick + 1);
}
