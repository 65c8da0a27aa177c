#include "engine/rules/motion.h"

#include "base/angle.h"
#include "engine/goals/following.h"

static void turn(tf_world *world, int agent)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    tf_agents *agents = &world->agents;
    tf_vec2 wanted = agents->facing[agent];
    if (tf_same(wanted, TF_ZERO) &&
        tf_length(agents->velocity[agent]) > TF_STEERAGE_SPEED * traits->max_speed)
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

void tf_move_agent(tf_world *world, int agent)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    tf_mind *mind = tf_mutable_mind(world, agent);
    tf_vec2 *position = &world->agents.position[agent];
    tf_vec2 *velocity = &world->agents.velocity[agent];
    tf_vec2 earlier = *position;

    *velocity =
        tf_limit(tf_advance(*velocity, world->agents.force[agent], world->dt), traits->max_speed);
    if (tf_length(*velocity) < TF_NO_SPEED) {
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
