#include "engine/rules/swarm_motion.h"

#include "base/angle.h"
#include "base/parallel.h"
#include "engine/rules/motion.h"

enum {
    SHARE = 1024 /* agents that a thread moves at a time */
};

/* Birds of one swarm with consecutive indices. */
typedef struct run {
    int first, count;
    const tf_agent_group *traits;
    tf_vec2 largest_turn;
} run;

/* Stores each one's new speed. */
static void integrate(tf_world *world, run birds, double *speeds)
{
    const tf_agents agents = world->agents;
    const tf_bounds bounds = world->terrain.bounds;
    const bool has_obstacles = tf_has_obstacles(&world->terrain);
    const double dt = world->dt;
    const double max_speed = birds.traits->max_speed;
    for (int i = 0, agent = birds.first; i < birds.count; i++, agent++) {
        const tf_vec2 from = agents.position[agent];
        tf_vec2 velocity = tf_advance(agents.velocity[agent], agents.force[agent], dt);
        speeds[i] = tf_length(velocity);
        if (speeds[i] > max_speed) {
            velocity = tf_scale(velocity, max_speed / speeds[i]);
            speeds[i] = tf_length(velocity);
        }
        if (speeds[i] < TF_NO_SPEED) {
            agents.velocity[agent] = agents.step[agent] = TF_ZERO;
            speeds[i] = 0;
            continue;
        }
        agents.velocity[agent] = velocity;
        tf_vec2 to = tf_advance(from, velocity, dt);
        if (has_obstacles) {
            tf_sweep sweep = {from, to, birds.traits->radius, TF_NONE};
            to = tf_terrain_move_and_slide(&world->terrain, sweep, &agents.velocity[agent]);
            speeds[i] = tf_length(agents.velocity[agent]);
        }
        agents.step[agent] = tf_sub(to, from);
        bool is_out = to.x < 0 || to.y < 0 || to.x >= bounds.size.x || to.y >= bounds.size.y;
        agents.position[agent] = is_out ? tf_wrap(&bounds, to) : to;
    }
}

typedef struct sharp_turn {
    tf_vec2 heading, wanted;
    int bird;
} sharp_turn;

/* Which birds are held back by their turn rate cannot be predicted. So all first face the way they
 * fly, while those are listed with no branch, and then those are put right. */
static void turn(tf_world *world, run birds, const double *speeds)
{
    const tf_vec2 *velocities = &world->agents.velocity[birds.first];
    tf_vec2 *headings = &world->agents.heading[birds.first];
    const double least_speed = TF_STEERAGE_SPEED * birds.traits->max_speed;
    sharp_turn sharp[SHARE];
    int count = 0;
    for (int i = 0; i < birds.count; i++) {
        if (speeds[i] <= least_speed)
            continue;
        tf_vec2 wanted = tf_vec(velocities[i].x / speeds[i], velocities[i].y / speeds[i]);
        sharp[count] = (sharp_turn){headings[i], wanted, i};
        count += tf_dot(headings[i], wanted) < birds.largest_turn.x;
        headings[i] = wanted;
    }
    for (int i = 0; i < count; i++)
        headings[sharp[i].bird] =
            tf_turn_within(sharp[i].heading, sharp[i].wanted, birds.largest_turn);
}

static void move_share(tf_world *world, int first, int end)
{
    const tf_agents agents = world->agents;
    double speeds[SHARE];
    run birds = {0};
    for (int agent = first; agent < end;) {
        if (agents.mind[agent] != TF_SHARED_MIND) {
            agent++;
            continue;
        }
        if (!birds.traits || birds.traits != tf_traits(world, agent)) {
            birds.traits = tf_traits(world, agent);
            birds.largest_turn = tf_largest_turn(birds.traits->turn_rate * world->dt);
        }
        birds.first = agent;
        const int group = agents.id[agent].group;
        while (agent < end && agents.mind[agent] == TF_SHARED_MIND &&
               agents.id[agent].group == group)
            agent++;
        birds.count = agent - birds.first;
        integrate(world, birds, speeds);
        turn(world, birds, speeds);
    }
}

void tf_move_swarms(tf_world *world, int threads)
{
    const int count = world->agents.count;
    (void)threads;
    TF_PARALLEL_FOR(num_threads(threads))
    for (int first = 0; first < count; first += SHARE)
        move_share(world, first, tf_min_int(first + SHARE, count));
}
