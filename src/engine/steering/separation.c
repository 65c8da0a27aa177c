#include "engine/steering/separation.h"

#include "base/angle.h"
#include "engine/world/neighbours.h"

static const double RESTING_GAP = 0.5;
static const double PASSING_GAP = 4.5;
static const double STIFFNESS = 6;       /* speed, for each unit of overlap at rest */
static const double SETTLED_SPEED = 0.1; /* a gentler push is ignored, so that a crowd stops */
/* The share of a push that goes sideways, so that a row jammed along a wall buckles. */
static const double SWIRL = 0.2;
static const double LOOKAHEAD_SECONDS = 0.4; /* seconds */
static const double MAX_SIDESTEP = 0.6;      /* as a share of the requested speed */
/* With level of detail on, it assumes that it closes on others at this share of its speed. */
static const double LOD_CLOSING = 0.25;
static const double GOLDEN_ANGLE = 137.50776405;

enum {
    /* Heeded in a tick, so that a pile of agents costs no more than a crowd. */
    MAX_NEIGHBOURS = 32,
    MAX_PASSED_WITH_LOD = 6,
};

static bool is_resting(const tf_world *world, int agent)
{
    const tf_mind *mind = tf_mind_of(world, agent);
    return !mind || mind->intent.request.mode == TF_RESTING;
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
    while (heeded < MAX_NEIGHBOURS && tf_next_neighbour(&walk)) {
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

/* Where the body will be, as seen from the other, when the two come closest. It goes by the
 * requested velocity: the real one already holds the sidestep, and would call it off every other
 * tick. */
static tf_vec2 closest_offset(const tf_neighbour_walk *other, tf_vec2 requested)
{
    tf_vec2 now = tf_scale(other->offset, -1);
    tf_vec2 closing = tf_sub(requested, other->world->agents.velocity[other->agent]);
    return tf_segment_closest(now, tf_advance(now, closing, LOOKAHEAD_SECONDS), TF_ZERO);
}

double tf_wanted_sidestep(const tf_world *world, int agent, const tf_steering_request *request)
{
    if (request->yielding <= 0)
        return 0;
    double radius = tf_traits(world, agent)->radius;
    tf_vec2 right = tf_perpendicular(tf_unit(request->velocity));
    double closing = (tf_uses_lod(world) ? LOD_CLOSING : 2) * tf_length(request->velocity);
    double reach = radius + world->largest_radius + PASSING_GAP + LOOKAHEAD_SECONDS * closing;
    double sidestep = 0;
    int heeded = 0;
    int most = tf_uses_lod(world) ? MAX_PASSED_WITH_LOD : MAX_NEIGHBOURS;
    tf_neighbour_walk walk = tf_neighbours_of(world, agent, reach);
    while (heeded < most && tf_next_neighbour(&walk)) {
        int other = walk.agent;
        /* A leader holds its course: its followers make way. */
        if (other == request->sought || world->agents.leader[other] == agent)
            continue;
        tf_vec2 offset = closest_offset(&walk, request->velocity);
        double room = radius + tf_traits(world, other)->radius + PASSING_GAP;
        if (tf_dot(offset, offset) >= room * room)
            continue;
        double intrusion = 1 - tf_length(offset) / room;

        double side = tf_dot(offset, right);
        if (fabs(side) < TF_TOUCH) /* dead in line: oncoming ones keep right, others take turns */
            side = tf_dot(request->velocity, world->agents.velocity[other]) < 0 ? 1 : other - agent;
        sidestep += side > 0 ? intrusion : -intrusion;
        heeded++;
    }
    return tf_clamp(2 * sidestep, -1, 1);
}

tf_vec2 tf_separate(const tf_world *world, int agent, const tf_steering_request *request)
{
    if (request->mode == TF_RESTING) {
        tf_body body = tf_body_of(world, agent);
        return make_room(world, agent, &body);
    }
    double sidestep = tf_mind_of(world, agent)->intent.sidestep;
    return tf_scale(tf_perpendicular(request->velocity),
                    MAX_SIDESTEP * request->yielding * sidestep);
}
