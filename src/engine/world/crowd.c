#include "engine/world/crowd.h"

#include "engine/world/world.h"

static bool is_ship(const tf_world *world, int agent)
{
    if (tf_is_swarming(world, agent) || !tf_is_alive(world, agent) || tf_is_carried(world, agent))
        return false;
    const tf_mind *mind = tf_mind_of(world, agent);
    return (!mind || mind->intent.burrow.planet == TF_NONE) &&
           (!tf_is_flocking(world, agent) || tf_traits(world, agent)->solid);
}

static tf_ship new_ship(const tf_world *world, int agent)
{
    return (tf_ship){.own = {.blocker = TF_NONE, .barrier = TF_NONE},
                     .id = world->agents.id[agent],
                     .agent = agent};
}

/* Merges from the back, so that it needs no second copy of the ships. */
static void add_newcomers(tf_crowd *crowd)
{
    int old = crowd->ships.count;
    int added = crowd->newcomers.count;
    if (old == 0) {
        tf_ships emptied = crowd->ships;
        crowd->ships = crowd->newcomers;
        crowd->newcomers = emptied;
        added = 0;
    }
    TF_RESIZE(crowd->ships, crowd->ships.count + added);
    tf_ship *ships = crowd->ships.items;
    while (added > 0) {
        bool is_old = old > 0 && ships[old - 1].agent > crowd->newcomers.items[added - 1].agent;
        int place = old + added - 1;
        ships[place] = is_old ? ships[--old] : crowd->newcomers.items[--added];
    }
    TF_RELEASE(crowd->newcomers);
}

void tf_crowd_gather(tf_world *world)
{
    tf_crowd *crowd = &world->crowd;
    int kept = 0;
    int next = 0;
    for (int agent = 0; agent < world->agents.count; agent++) {
        if (!is_ship(world, agent))
            continue;
        tf_ship *ships = crowd->ships.items;
        while (next < crowd->ships.count && ships[next].agent < agent)
            next++;
        if (next == crowd->ships.count ||
            !tf_same_agent_id(ships[next].id, world->agents.id[agent]))
            TF_PUSH(crowd->newcomers, new_ship(world, agent));
        else if (kept++ != next++)
            ships[kept - 1] = ships[next - 1];
    }
    if (kept == crowd->ships.count && crowd->newcomers.count == 0)
        return;
    crowd->ships.count = kept;
    add_newcomers(crowd);
    tf_crowd_derive(crowd);
}

void tf_crowd_derive(tf_crowd *crowd)
{
    TF_RESIZE(crowd->places, crowd->ships.count > 0 ? TF_LAST(crowd->ships).agent + 1 : 0);
    for (int i = 0; i < crowd->ships.count; i++)
        crowd->places.items[crowd->ships.items[i].agent] = i;
}

void tf_crowd_release(tf_crowd *crowd)
{
    TF_RELEASE(crowd->ships);
    TF_RELEASE(crowd->places);
    TF_RELEASE(crowd->bodies);
    TF_RELEASE(crowd->looking);
    TF_RELEASE(crowd->contacts);
    TF_RELEASE(crowd->pushed);
    TF_RELEASE(crowd->reaches);
    TF_RELEASE(crowd->sleeps);
    tf_index_release(&crowd->index);
    tf_index_release(&crowd->awake);
}
