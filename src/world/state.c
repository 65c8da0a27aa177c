/* One walk over the state serves hashing, saving and restoring, so none can miss a field. */
#include "world/state.h"

#include <string.h>

enum {
    MOST_REPAIRS = 8 /* with more planets changed than this, building graphs afresh is quicker */
};

/* With neither `saved` nor `restored`, it hashes. */
typedef struct walk {
    uint64_t hash;
    tf_text *saved;
    const char *restored;
} walk;

static void visit(walk *w, void *bytes, size_t size)
{
    if (size == 0)
        return;
    if (w->restored) {
        memcpy(bytes, w->restored, size);
        w->restored += size;
    } else if (w->saved) {
        tf_text_add_bytes(w->saved, bytes, (int)size);
    } else {
        w->hash = tf_hash(w->hash, bytes, size);
    }
}

static int visit_count(walk *w, int count)
{
    visit(w, &count, sizeof count);
    return count;
}

#define VISIT(w, items, count) visit(w, items, (size_t)(count) * sizeof *(items))
#define VISIT_ARRAY(w, array)                                                                      \
    do {                                                                                           \
        int length = visit_count(w, (array).count);                                                \
        if ((w)->restored)                                                                         \
            TF_RESIZE(array, length);                                                              \
        VISIT(w, (array).items, length);                                                           \
    } while (0)

static bool is_hashing(const walk *w)
{
    return !w->saved && !w->restored;
}

static void visit_mind(walk *w, const tf_world *world, tf_mind *mind)
{
    /* A tree's index depends on how its order reached the simulation, so what it does is hashed. */
    if (!is_hashing(w))
        VISIT(w, &mind->tree, 1);
    else if (mind->tree != TF_NONE)
        VISIT(w, &world->trees.items[mind->tree].digest, 1);
    VISIT(w, &mind->intent, 1);
    VISIT_ARRAY(w, mind->goals);
    VISIT_ARRAY(w, mind->route);
    VISIT_ARRAY(w, mind->trail);
    VISIT_ARRAY(w, mind->sightings);
}

/* Graphs are repaired one planet at a time, so the planets change one at a time. */
static void restore_solidity(walk *w, tf_world *world)
{
    int changed = 0;
    for (int planet = 0; planet < world->planets.count; planet++) {
        bool solid = false;
        VISIT(w, &solid, 1);
        if (solid == world->terrain.solid.items[planet])
            continue;
        if (++changed > MOST_REPAIRS)
            tf_planner_release(&world->planner);
        world->terrain.solid.items[planet] = solid;
        tf_planner_planet_changed(&world->planner, planet);
    }
}

static void visit_world(walk *w, tf_world *world)
{
    tf_agents *agents = &world->agents;
    if (is_hashing(w)) { /* these never change, so a snapshot need not hold them */
        VISIT(w, &world->terrain.size, 1);
        VISIT(w, world->terrain.shapes.items, world->planets.count);
        VISIT(w, agents->leader, agents->count);
        for (int agent = 0; agent < agents->count; agent++)
            visit(w, &(double){tf_traits(world, agent)->radius}, sizeof(double));
    }
    VISIT(w, &world->clock, 1);
    if (w->restored)
        restore_solidity(w, world);
    else
        VISIT(w, world->terrain.solid.items, world->planets.count);
    VISIT(w, world->planets.items, world->planets.count);
    VISIT(w, agents->position, agents->count);
    VISIT(w, agents->velocity, agents->count);
    VISIT(w, agents->heading, agents->count);
    VISIT(w, agents->force, agents->count);
    VISIT(w, agents->facing, agents->count);
    VISIT(w, agents->random, agents->count);
    VISIT(w, agents->mind, agents->count);
    int minds = visit_count(w, world->minds.count);
    if (w->restored)
        TF_RESIZE(world->minds, minds);
    for (int i = 0; i < minds; i++)
        visit_mind(w, world, &world->minds.items[i]);
}

/* Only restoring writes, so the other two may walk a shallow copy of a world that is const. */
uint64_t tf_world_hash(const tf_world *world)
{
    walk w = {0};
    tf_world shallow = *world;
    visit_world(&w, &shallow);
    return w.hash;
}

void tf_world_save(const tf_world *world, tf_text *bytes)
{
    tf_world shallow = *world;
    visit_world(&(walk){.saved = bytes}, &shallow);
}

void tf_world_restore(tf_world *world, const char *bytes)
{
    visit_world(&(walk){.restored = bytes}, world);
    tf_world_index_agents(world);
    world->events.count = 0;
}
