/* One walk over the state serves hashing, saving and restoring, so none can miss a field. */
#include "engine/world/snapshot.h"

#include <string.h>

#include "engine/world/agent_pool.h"
#include "engine/world/ecology.h"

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

/* For what few levels use. While it is empty it leaves the hash alone, so that adding such a thing
 * to the engine does not change the checksums in stored replays. */
#define VISIT_IF_USED(w, array)                                                                    \
    do {                                                                                           \
        int length = is_hashing(w) && (array).count == 0 ? 0 : visit_count(w, (array).count);      \
        if ((w)->restored && length > 0)                                                           \
            TF_RESIZE(array, length);                                                              \
        else if ((w)->restored)                                                                    \
            (array).count = 0;                                                                     \
        VISIT(w, (array).items, length);                                                           \
    } while (0)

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
    VISIT_IF_USED(w, mind->beliefs);
    VISIT_IF_USED(w, mind->heard);
    VISIT_IF_USED(w, mind->sent);
    VISIT_IF_USED(w, mind->memory);
    if (mind->memory.count > 0)
        VISIT(w, &mind->latest_found, 1);
    VISIT_IF_USED(w, mind->variables);
    for (int i = 0; is_hashing(w) && i < mind->queue.count; i++)
        VISIT(w, &world->trees.items[mind->queue.items[i]].digest, 1);
    if (!is_hashing(w)) {
        VISIT_ARRAY(w, mind->queue);
        VISIT(w, &mind->moving_node, 1); /* it follows from the goals' states */
    }
}

/* A snapshot holds only the shapes that can differ from the level's. */
static void visit_planets(walk *w, tf_world *world)
{
    tf_terrain *terrain = &world->terrain;
    VISIT_ARRAY(w, world->planets);
    VISIT_ARRAY(w, terrain->solid);
    if (is_hashing(w)) {
        visit_count(w, terrain->shapes.count);
        w->hash = tf_hash_shapes(w->hash, terrain->shapes.items, terrain->shapes.count);
        return;
    }
    VISIT_ARRAY(w, world->added_planets); /* NOLINT(bugprone-sizeof-expression): of pointers */
    VISIT_ARRAY(w, world->moving_planets);
    if (w->restored)
        TF_RESIZE(terrain->shapes, world->planets.count);
    for (int planet = world->level->planet_count; planet < world->planets.count; planet++)
        VISIT(w, &terrain->shapes.items[planet], 1);
    for (int i = 0; i < world->moving_planets.count; i++)
        VISIT(w, &terrain->shapes.items[world->moving_planets.items[i]].centre, 1);
}

/* How far a ship looks decides only when it wakes. It follows from the ship's top speed, which
 * should not part a replay from its recording before it has made a difference. */
static void visit_ships(walk *w, tf_ships *ships)
{
    if (!is_hashing(w)) {
        VISIT_ARRAY(w, *ships);
        return;
    }
    visit_count(w, ships->count);
    for (int i = 0; i < ships->count; i++) {
        tf_ship ship = ships->items[i];
        ship.own.range = 0;
        VISIT(w, &ship, 1);
    }
}

static void visit_agents(walk *w, tf_world *world)
{
    tf_agents *agents = &world->agents;
    agents->count = visit_count(w, agents->count);
    if (w->restored)
        tf_agent_pool_reserve(world, agents->count);
#define VISIT_ALL(array) VISIT(w, agents->array, agents->count);
    TF_AGENT_ARRAYS(VISIT_ALL)
    VISIT_ARRAY(w, world->last_numbers);
    visit_ships(w, &world->crowd.ships);
    VISIT_IF_USED(w, world->cargo_links);
    VISIT_IF_USED(w, world->limits_reached);
    int minds = visit_count(w, world->minds.count);
    if (w->restored)
        TF_RESIZE(world->minds, minds);
    for (int i = 0; i < minds; i++)
        visit_mind(w, world, &world->minds.items[i]);
}

static void visit_ecology(walk *w, tf_ecology *ecology)
{
    VISIT_ARRAY(w, ecology->plant_grid.energy);
    VISIT(w, &ecology->plants, 1);
    VISIT_ARRAY(w, ecology->vitals);
    VISIT_ARRAY(w, ecology->ledgers);
}

static void visit_world(walk *w, tf_world *world)
{
    if (is_hashing(w)) { /* these never change, so a snapshot need not hold them */
        const tf_bounds *bounds = &world->terrain.bounds;
        double facts[] = {bounds->size.x, bounds->size.y, bounds->outline, bounds->wraps};
        VISIT(w, facts, TF_COUNT_OF(facts));
        for (int group = 0; group < world->groups.count; group++)
            visit(w, &(double){world->groups.items[group].traits->radius}, sizeof(double));
    }
    VISIT(w, &world->clock, 1);
    VISIT_ARRAY(w, world->epochs);
    VISIT_ARRAY(w, world->adjustments);
    VISIT_ARRAY(w, world->potential.values);
    visit_planets(w, world);
    visit_agents(w, world);
    if (world->level->has_food_chain)
        visit_ecology(w, &world->ecology);
    VISIT(w, &world->mission, 1);
    VISIT_IF_USED(w, world->blackboard.shared);
    VISIT_IF_USED(w, world->claims.held);
    VISIT_IF_USED(w, world->signals);
    for (int kind = 0; kind < TF_TRIGGER_KINDS; kind++)
        VISIT_ARRAY(w, world->trigger_ticks[kind]);
    for (int i = 0; i < world->trigger_states.count; i++)
        if (world->level->triggers[TF_TRIGGERS].items[i].repeat)
            VISIT_ARRAY(w, world->trigger_states.items[i]);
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
    tf_world_derive(world);
    tf_clear_events(world);
}
