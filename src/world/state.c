/* The state of a world as bytes. */
#include "world/world.h"

#define HASH_ITEMS(hash, items, count) tf_hash(hash, items, (size_t)(count) * sizeof *(items))
#define HASH_ARRAY(hash, array) HASH_ITEMS(hash, (array).items, (array).count)

/* A tree counts by what it does: its index depends on how its order reached the simulation. */
static uint64_t hash_mind(uint64_t hash, const tf_world *world, const tf_mind *mind)
{
    if (mind->tree != TF_NONE)
        hash = HASH_ITEMS(hash, &world->trees.items[mind->tree].digest, 1);
    hash = HASH_ITEMS(hash, &mind->intent, 1);
    hash = HASH_ARRAY(hash, mind->goals);
    hash = HASH_ARRAY(hash, mind->route);
    return HASH_ARRAY(hash, mind->trail);
}

uint64_t tf_world_hash(const tf_world *world)
{
    const tf_agents *agents = &world->agents;
    uint64_t hash = HASH_ITEMS(0, &world->clock, 1);
    hash = HASH_ITEMS(hash, &world->terrain.size, 1);
    hash = HASH_ARRAY(hash, world->terrain.shapes);
    hash = HASH_ARRAY(hash, world->terrain.solid);
    hash = HASH_ARRAY(hash, world->planets);
    hash = HASH_ITEMS(hash, agents->position, agents->count);
    hash = HASH_ITEMS(hash, agents->velocity, agents->count);
    hash = HASH_ITEMS(hash, agents->heading, agents->count);
    hash = HASH_ITEMS(hash, agents->force, agents->count);
    hash = HASH_ITEMS(hash, agents->facing, agents->count);
    hash = HASH_ITEMS(hash, agents->random, agents->count);
    hash = HASH_ITEMS(hash, agents->leader, agents->count);
    hash = HASH_ITEMS(hash, agents->mind, agents->count);
    for (int i = 0; i < world->minds.count; i++)
        hash = hash_mind(hash, world, &world->minds.items[i]);
    return hash;
}
