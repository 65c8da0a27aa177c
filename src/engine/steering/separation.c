#include "engine/steering/separation.h"

#include "base/angle.h"
#include "engine/world/neighbours.h"

static const double RESTING_GAP = 0.5;
static const double PASSING_GAP = 4.5;
static const double STIFFNESS = 6;       /* speed, for each unit of overlap at rest */
static const double SETTLED_SPEED = 0.1; /* a gentler push is ignored, so that a crowd stops */
/* The share of a push that goes sideways, so that a row jammed along a wall buckles. */
static const double SWIRL = 0.2;
static const double FORESIGHT = 0.4;     /* seconds */
static const double MOST_SIDESTEP = 0.6; /* as a share of the wished speed */
/* In a throng it reckons on closing with others at this share of its speed, and not head on. */
static const double THRONG_CLOSING = 0.25;
static const double GOLDEN_ANGLE = 137.50776405;

enum {
    /* Heeded in a tick, so that a pile of agents costs no more than a crowd. */
    MOST_NEIGHBOURS = 32,
    MOST_PASSED_IN_A_THRONG = 6,
};

static bool is_resting(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    return !mind || mind->intent.wish.manner == TF_RESTING;
}

tf_vec2 tf_away_from(tf_vec2 offset, double distance, int agent)
{
    return distance > TF_TOUCH ? tf_scale(offset, -1 / distance)
                               : tf_direction(GOLDEN_ANGLE * agent);
}

static tf_vec2 make_room(const tf_world *world, int agent, const tf_body *body)
{
    tf_vec2 push = TF_ZERO;
    int heeded = 0;
    tf_neighbour_walk walk =
        tf_neighbours_of(world, agent, body->radius + world->largest_radius + RESTING_GAP);
    while (heeded < MOST_NEIGHBOURS && tf_next_neighbour(&walk)) {
        double overlap =
            body->radius + tf_traits(world, walk.agent)->radius + RESTING_GAP - walk.distance;
        if (overlap > 0 && is_resting(world, walk.agent)) {
            push = tf_advance(push, tf_away_from(walk.offset, walk.distance, agent), overlap);
            heeded++;
        }
    }
    push = tf_advance(push, tf_perpendicular(push), SWIRL);
    push = tf_scale(push, tf_min(STIFFNESS, 0.1 / body->dt));
    return tf_length(push) < SETTLED_SPEED ? TF_ZERO : push;
}

/* Where the body will be, as seen from the other, when the two come closest. It goes by the wished
 * velocity: the real one already holds the sidestep, and would call it off every other tick. */
static tf_vec2 closest_offset(const tf_neighbour_walk *other, tf_vec2 wished)
{
    tf_vec2 now = tf_scale(other->offset, -1);
    tf_vec2 closing = tf_sub(wished, other->world->agents.velocity[other->agent]);
    return tf_segment_closest(now, tf_advance(now, closing, FORESIGHT), TF_ZERO);
}

double tf_wanted_lean(const tf_world *world, int agent, const tf_wish *wish)
{
    if (wish->courtesy <= 0)
        return 0;
    double radius = tf_traits(world, agent)->radius;
    tf_vec2 right = tf_perpendicular(tf_unit(wish->velocity));
    double closing = (tf_is_throng(world) ? THRONG_CLOSING : 2) * tf_length(wish->velocity);
    double reach = radius + world->largest_radius + PASSING_GAP + FORESIGHT * closing;
    double lean = 0;
    int heeded = 0;
    int most = tf_is_throng(world) ? MOST_PASSED_IN_A_THRONG : MOST_NEIGHBOURS;
    tf_neighbour_walk walk = tf_neighbours_of(world, agent, reach);
    while (heeded < most && tf_next_neighbour(&walk)) {
        int other = walk.agent;
        /* A leader holds its course: its followers make way. */
        if (other == wish->sought || world->agents.leader[other] == agent)
            continue;
        tf_vec2 offset = closest_offset(&walk, wish->velocity);
        double room = radius + tf_traits(world, other)->radius + PASSING_GAP;
        if (tf_dot(offset, offset) >= room * room)
            continue;
        double intrusion = 1 - tf_length(offset) / room;

        double side = tf_dot(offset, right);
        if (fabs(side) < TF_TOUCH) /* dead in line: oncoming ones keep right, others take turns */
            side = tf_dot(wish->velocity, world->agents.velocity[other]) < 0 ? 1 : other - agent;
        lean += side > 0 ? intrusion : -intrusion;
        heeded++;
    }
    return tf_clamp(2 * lean, -1, 1);
}

tf_vec2 tf_separate(const tf_world *world, int agent, const tf_wish *wish)
{
    if (wish->manner == TF_RESTING) {
        tf_body body = tf_body_of(world, agent);
        return make_room(world, agent, &body);
    }
    double lean = tf_mind_of(world, agent)->intent.lean;
    return tf_scale(tf_perpendicular(wish->velocity), MOST_SIDESTEP * wish->courtesy * lean);
}
