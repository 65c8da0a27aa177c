#include "engine/steering/slot_assignment.h"

#include "base/assignment.h"

/* Hysteresis: a follower's own slot costs less by this share of the spacing, squared. */
static const double LOYALTY = 0.05;
/* Within this share of the spacing a follower is in its slot, and is never asked to leave it. So a
 * fleet that is in formation has nothing to solve. */
static const double IN_PLACE = 0.03;

enum {
    FOLLOWERS_PER_TICK = 16, /* a fleet waits a tick longer between reviews for each so many, */
    LONGEST_WAIT = 8,        /* up to this many ticks */
    BATCH = 100              /* the mean size of the batches of a fleet too large to solve whole */
};

typedef struct candidate {
    int agent, slot;
    tf_vec2 position, place;
} candidate;

typedef struct review {
    candidate items[TF_MAX_ASSIGNMENT];
    int count;
} review;

/* One that is away on an errand keeps its slot. So does one on a route, to which the straight
 * distance means little. */
static bool is_flying_to_slot(const tf_world *world, const tf_fleet *fleet, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    return mind->intent.request.mode == TF_HOLDING && mind->route.count == 0 &&
           tf_separation(tf_world_bounds(world), world->agents.position[agent], mind->intent.slot) >
               IN_PLACE * fleet->spacing;
}

/* A large fleet is dealt into batches afresh for each round, and one is reviewed in each tick. */
static void find_candidates(const tf_world *world, const tf_fleet *fleet, review *r)
{
    int batches = fleet->count <= TF_MAX_ASSIGNMENT ? 1 : (fleet->count + BATCH - 1) / BATCH;
    int period =
        tf_max_int(batches, tf_min_int(1 + fleet->count / FOLLOWERS_PER_TICK, LONGEST_WAIT));
    /* The leader's number staggers the fleets of one group. */
    int64_t turn = (int64_t)world->clock.tick + world->agents.id[fleet->leader].number;
    uint64_t round = (uint64_t)(turn / period);
    uint64_t batch = (uint64_t)(turn % period);
    r->count = 0;
    if (batch >= (uint64_t)batches)
        return;
    for (int slot = 0; slot < fleet->count && r->count < TF_MAX_ASSIGNMENT; slot++) {
        int agent = world->fleets.slots.items[fleet->first + slot].holder;
        uint64_t lot = tf_scramble(round << 32U | (uint64_t)slot);
        if (lot % (uint64_t)batches == batch && is_flying_to_slot(world, fleet, agent))
            r->items[r->count++] = (candidate){agent, slot, world->agents.position[agent],
                                               tf_mind_of(world, agent)->intent.slot};
    }
}

/* Distances are squared. With plain ones it costs no more for a ship to fly through the one ahead
 * than for both to move up. */
static void choose(const tf_world *world, const tf_fleet *fleet, const review *r, int *choices)
{
    double *costs = TF_NEW(double, r->count * r->count);
    for (int i = 0; i < r->count; i++) {
        for (int k = 0; k < r->count; k++) {
            tf_vec2 way =
                tf_offset(tf_world_bounds(world), r->items[i].position, r->items[k].place);
            costs[i * r->count + k] = tf_dot(way, way);
        }
        costs[i * r->count + i] -= LOYALTY * fleet->spacing * fleet->spacing;
    }
    tf_assign(costs, r->count, choices);
    free(costs);
}

void tf_reassign_slots(tf_world *world, const tf_fleet *fleet)
{
    /* A column's slots trail its ships, so exchanging them would only tie it in knots. */
    if (fleet->formation == TF_COLUMN)
        return;
    review r; /* too large to clear for every fleet in every tick */
    find_candidates(world, fleet, &r);
    if (r.count < 2)
        return;
    int choices[TF_MAX_ASSIGNMENT];
    choose(world, fleet, &r, choices);
    tf_slot *slots = &world->fleets.slots.items[fleet->first];
    bool has_changed = false;
    for (int i = 0; i < r.count; i++) {
        const candidate *chosen = &r.items[choices[i]];
        slots[chosen->slot].holder = r.items[i].agent;
        tf_mutable_mind(world, r.items[i].agent)->intent.slot = chosen->place;
        has_changed = has_changed || choices[i] != i;
    }
    /* With every claim written, forming the fleets again after a rewind gives the same holders. */
    for (int slot = 0; has_changed && slot < fleet->count; slot++)
        tf_mutable_mind(world, slots[slot].holder)->intent.slot_number = slot + 1;
}
