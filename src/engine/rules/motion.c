#include "engine/rules/motion.h"

#include "base/angle.h"
#include "engine/goals/following.h"

/* Below this share of its top speed a body keeps its heading, so that a nudge does not spin it. */
static const double STEERAGE_SPEED = 0.04;
/* What rounding leaves of a velocity that was braked to nothing. */
static const double NO_SPEED = 1e-9;

static void turn(tf_world *world, int agent)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    tf_agents *agents = &world->agents;
    tf_vec2 wanted = agents->facing[agent];
    if (tf_same(wanted, TF_ZERO) &&
        tf_length(agents->velocity[agent]) > STEERAGE_SPEED * traits->max_speed)
        wanted = agents->velocity[agent];
    agents->heading[agent] =
        tf_turn_toward(agents->heading[agent], wanted, traits->turn_rate * world->dt);
}

static void close_burrow_once_out(const tf_world *world, int agent, tf_burrow *burrow)
{
    if (burrow->planet == TF_NONE || burrow->digging)
        return;
    double height =
        tf_planet_surface(&world->terrain, burrow->planet, world->agents.position[agent]).distance;
    if (height >= tf_traits(world, agent)->radius - TF_TOUCH / 2)
        *burrow = (tf_burrow){.planet = TF_NONE};
}

/* The arithmetic is that of `tf_move_agent`, less what cannot apply, so the bits are the same. */
void tf_move_swarms(tf_world *world, int first, int end)
{
    const tf_agents agents = world->agents;
    const tf_bounds bounds = world->terrain.bounds;
    const bool has_obstacles = tf_has_obstacles(&world->terrain);
    const double dt = world->dt;
    int group = TF_NONE;
    double max_speed = 0;
    tf_vec2 largest_turn = TF_ZERO;
    for (int agent = first; agent < end; agent++) {
        if (agents.mind[agent] != TF_SHARED_MIND)
            continue;
        if (agents.id[agent].group != group) {
            group = agents.id[agent].group;
            max_speed = tf_traits(world, agent)->max_speed;
            largest_turn = tf_largest_turn(tf_traits(world, agent)->turn_rate * dt);
        }
        const tf_vec2 from = agents.position[agent];
        tf_vec2 velocity = tf_advance(agents.velocity[agent], agents.force[agent], dt);
        double speed = tf_length(velocity);
        if (speed > max_speed) {
            velocity = tf_scale(velocity, max_speed / speed);
            speed = tf_length(velocity);
        }
        if (speed < NO_SPEED) {
            agents.velocity[agent] = agents.step[agent] = TF_ZERO;
            continue;
        }
        agents.velocity[agent] = velocity;
        tf_vec2 to = tf_advance(from, velocity, dt);
        if (has_obstacles) {
            tf_sweep sweep = {from, to, tf_traits(world, agent)->radius, TF_NONE};
            to = tf_terrain_move_and_slide(&world->terrain, sweep, &agents.velocity[agent]);
            velocity = agents.velocity[agent];
            speed = tf_length(velocity);
        }
        agents.step[agent] = tf_sub(to, from);
        if (speed > STEERAGE_SPEED * max_speed)
            agents.heading[agent] =
                tf_turn_within(agents.heading[agent],
                               tf_vec(velocity.x / speed, velocity.y / speed), largest_turn);
        bool is_out = to.x < 0 || to.y < 0 || to.x >= bounds.size.x || to.y >= bounds.size.y;
        agents.position[agent] = is_out ? tf_wrap(&bounds, to) : to;
    }
}

void tf_move_agent(tf_world *world, int agent)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    tf_mind *mind = tf_mutable_mind(world, agent);
    tf_vec2 *position = &world->agents.position[agent];
    tf_vec2 *velocity = &world->agents.velocity[agent];
    tf_vec2 earlier = *position;

    *velocity =
        tf_limit(tf_advance(*velocity, world->agents.force[agent], world->dt), traits->max_speed);
    if (tf_length(*velocity) < NO_SPEED) {
        *velocity = TF_ZERO;
    } else {
        tf_sweep sweep = {earlier, tf_advance(earlier, *velocity, world->dt), traits->radius,
                          mind ? mind->intent.burrow.planet : TF_NONE};
        *position = tf_terrain_move_and_slide(&world->terrain, sweep, velocity);
    }
    world->agents.step[agent] = tf_sub(*position, earlier);
    turn(world, agent);
    if (mind)
        close_burrow_once_out(world, agent, &mind->intent.burrow);
    if (tf_fleet_led_by(&world->fleets, agent) && !tf_same(earlier, *position))
        tf_lay_trail(world, agent, earlier);
    tf_world_put(world, agent, *position);
}
