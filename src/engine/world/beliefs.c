#include "engine/world/beliefs.h"

#include <string.h>

#include "engine/world/neighbours.h"
#include "engine/world/senses.h"

/* The place where an agent slipped out of sight is still in view. To watch it leave is not to find
 * the place empty, so for this many seconds only a touch can tell. */
static const double JUST_LEFT_SECONDS = 1;

tf_sighting tf_sighting_of(const tf_world *world, int agent, tf_sighting_status status)
{
    return (tf_sighting){
        world->agents.id[agent],       tf_agent_subject(world, agent), world->clock.tick, status,
        world->agents.position[agent], world->agents.velocity[agent]};
}

static int first_from(const tf_mind *mind, tf_agent_id id)
{
    int low = 0;
    for (int high = mind->beliefs.count; low < high;) {
        int middle = low + (high - low) / 2;
        if (tf_compare_agent_ids(mind->beliefs.items[middle].seen.id, id) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

tf_belief_range tf_beliefs_about(const tf_mind *mind, tf_agent_id agents)
{
    if (mind->beliefs.count == 0)
        return (tf_belief_range){0};
    const tf_sighting *first = &mind->beliefs.items[first_from(mind, agents)];
    if (agents.number == 0)
        return (tf_belief_range){
            first, &mind->beliefs.items[first_from(mind, (tf_agent_id){agents.group + 1, 0})]};
    bool is_there = first <= &TF_LAST(mind->beliefs) && tf_same_agent_id(first->seen.id, agents);
    return (tf_belief_range){first, first + is_there};
}

static void note(tf_mind *mind, tf_sighting sighting)
{
    int place = first_from(mind, sighting.seen.id);
    int after = mind->beliefs.count - place;
    if (after == 0 || !tf_same_agent_id(mind->beliefs.items[place].seen.id, sighting.seen.id)) {
        TF_PUSH(mind->beliefs, sighting);
        memmove(&mind->beliefs.items[place + 1], &mind->beliefs.items[place],
                (size_t)after * sizeof sighting);
    }
    mind->beliefs.items[place] = sighting;
}

static void forget(tf_mind *mind, int place)
{
    memmove(&mind->beliefs.items[place], &mind->beliefs.items[place + 1],
            (size_t)(--mind->beliefs.count - place) * sizeof(tf_sighting));
}

static bool is_worth_less(const tf_sighting *a, const tf_sighting *b)
{
    return tf_is_believed(a) != tf_is_believed(b) ? tf_is_believed(b) : a->tick < b->tick;
}

static void forget_excess(const tf_world *world, tf_mind *mind, int group)
{
    for (;;) {
        tf_belief_range range = tf_beliefs_about(mind, (tf_agent_id){group, 0});
        const tf_sighting *least = NULL;
        int remembered = 0;
        for (const tf_sighting *belief = range.first; belief != range.end; belief++) {
            if (tf_is_in_sight(world, belief))
                continue;
            remembered++;
            least = !least || is_worth_less(belief, least) ? belief : least;
        }
        if (remembered <= TF_MAX_REMEMBERED)
            return;
        forget(mind, (int)(least - mind->beliefs.items));
    }
}

void tf_learn_sighting(const tf_world *world, tf_mind *mind, tf_sighting sighting)
{
    tf_belief_range held = tf_beliefs_about(mind, sighting.seen.id);
    if (held.first != held.end && held.first->tick >= sighting.tick)
        return;
    sighting.watched = sighting.seen.id;
    sighting.status = TF_REPORTED;
    note(mind, sighting);
    forget_excess(world, mind, sighting.seen.id.group);
}

static int nearest_first(const void *a, const void *b)
{
    const tf_sensed *one = a;
    const tf_sensed *other = b;
    if (one->distance != other->distance)
        return one->distance < other->distance ? -1 : 1;
    return tf_compare_agent_ids(one->id, other->id);
}

/* Lists the nearest strangers that it senses. The search widens, so that long sight in a great
 * crowd costs no more than short. */
static void look_round(tf_world *world, int agent)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    tf_vec2 size = tf_world_bounds(world)->size;
    double farthest = tf_max(tf_min(traits->sight, tf_length(size)),
                             traits->radius + world->largest_radius + TF_TOUCHING_GAP);
    double reach = sqrt(size.x * size.y * TF_MAX_TRACKED / world->population) / 3;
    do {
        reach = tf_min(2 * reach, farthest);
        world->scratch_sensed.count = 0;
        for (tf_neighbour_walk other = tf_neighbours_of(world, agent, reach + TF_TOUCH);
             tf_next_neighbour(&other);)
            if (!tf_in_same_fleet(world, agent, other.agent) &&
                tf_senses(world, agent, other.agent))
                TF_PUSH(world->scratch_sensed,
                        (tf_sensed){other.agent, world->agents.id[other.agent], other.distance});
    } while (world->scratch_sensed.count < TF_MAX_TRACKED && reach < farthest);
    if (world->scratch_sensed.count <= TF_MAX_TRACKED)
        return;
    qsort(world->scratch_sensed.items, (size_t)world->scratch_sensed.count, sizeof(tf_sensed),
          nearest_first);
    world->scratch_sensed.count = TF_MAX_TRACKED;
}

/* What becomes of a belief about an agent that it does not sense. */
static tf_sighting_status check_place(const tf_world *world, int agent, const tf_sighting *belief)
{
    double radius = tf_group_traits(world, belief->seen.id.group)->radius;
    if (!tf_senses_body(world, agent, belief->position, radius))
        return belief->status;
    if (belief->status == TF_SIGHTED && belief->tick == world->clock.tick - 1 &&
        !tf_is_present(world, belief->seen))
        return TF_SEEN_TO_GO;
    bool is_there = tf_separation(tf_world_bounds(world), world->agents.position[agent],
                                  belief->position) <= tf_traits(world, agent)->radius + radius;
    return is_there || tf_seconds_since(world, belief->tick) >= JUST_LEFT_SECONDS ? TF_MISSING
                                                                                  : belief->status;
}

static void update(tf_world *world, int agent)
{
    tf_mind *mind = tf_mutable_mind(world, agent);
    look_round(world, agent);
    bool is_crowded = world->scratch_sensed.count == TF_MAX_TRACKED;
    for (int i = 0; i < world->scratch_sensed.count; i++)
        note(mind, tf_sighting_of(world, world->scratch_sensed.items[i].agent, TF_SIGHTED));
    bool has_lost_sight = false;
    for (int i = mind->beliefs.count - 1; i >= 0; i--) {
        tf_sighting *belief = &mind->beliefs.items[i];
        if (tf_is_in_sight(world, belief))
            continue;
        has_lost_sight = has_lost_sight || belief->tick == world->clock.tick - 1;
        /* One that has joined its fleet, or is in sight but not tracked, is not missing. */
        int other = belief->seen.agent;
        if (tf_is_present(world, belief->seen) && (tf_in_same_fleet(world, agent, other) ||
                                                   (is_crowded && tf_senses(world, agent, other))))
            forget(mind, i);
        else if (tf_is_believed(belief))
            belief->status = check_place(world, agent, belief);
    }
    for (int i = 0; has_lost_sight && i + TF_MAX_REMEMBERED < mind->beliefs.count;) {
        int group = mind->beliefs.items[i].seen.id.group;
        forget_excess(world, mind, group);
        i = first_from(mind, (tf_agent_id){group + 1, 0});
    }
}

void tf_update_beliefs(tf_world *world)
{
    for (int group = 0; world->has_beliefs && group < world->groups.count; group++) {
        const tf_group *believers = &world->groups.items[group];
        for (int i = 0; believers->traits->knows == TF_KNOWS_SEEN && i < believers->members.count;
             i++)
            update(world, believers->members.items[i]);
    }
}
