#include "trifleet/agents.h"
#include "api/string_pool.h"
#include "engine/goals/describe.h"
#include "engine/world/agent_pool.h"
#include "engine/world/perception.h"
#include "formats/level/names.h"

int tf_sim_next_agent(const tf_sim *sim, int agent)
{
    return agent < sim->world.agents.count ? tf_next_agent(&sim->world, tf_max_int(agent, TF_NONE))
                                           : TF_NONE;
}

int tf_sim_find_agent(const tf_sim *sim, const char *name)
{
    tf_reader reader = tf_reader_for(&sim->world, NULL, NULL);
    tf_members found = tf_members_of(&sim->world, tf_find_name(&reader, name));
    return found.count == 1 ? found.agents[0] : TF_NONE;
}

const char *tf_agent_name(const tf_sim *sim, int agent)
{
    if (!tf_is_alive(&sim->world, agent))
        return NULL;
    tf_text name = {0};
    tf_text_add_agent(&name, &sim->world, agent);
    return tf_pool_string(sim, &name);
}

const char *tf_agent_group_name(const tf_sim *sim, int agent)
{
    return tf_is_alive(&sim->world, agent) ? tf_traits(&sim->world, agent)->entry.name : NULL;
}

tf_vec2 tf_agent_position(const tf_sim *sim, int agent)
{
    return tf_is_alive(&sim->world, agent) ? sim->world.agents.position[agent] : TF_ZERO;
}

tf_vec2 tf_agent_velocity(const tf_sim *sim, int agent)
{
    return tf_is_alive(&sim->world, agent) ? sim->world.agents.velocity[agent] : TF_ZERO;
}

tf_vec2 tf_agent_heading(const tf_sim *sim, int agent)
{
    return tf_is_alive(&sim->world, agent) ? sim->world.agents.heading[agent] : TF_ZERO;
}

double tf_agent_radius(const tf_sim *sim, int agent)
{
    return tf_is_alive(&sim->world, agent) ? tf_traits(&sim->world, agent)->radius : 0;
}

int tf_agent_leader(const tf_sim *sim, int agent)
{
    return tf_is_alive(&sim->world, agent) ? sim->world.agents.leader[agent] : TF_NONE;
}

const char *tf_agent_goal(const tf_sim *sim, int agent, int depth)
{
    const tf_world *world = &sim->world;
    if (!tf_is_alive(world, agent) || depth < 0)
        return NULL;
    int node = tf_next_active(world, agent, TF_NONE);
    for (; node != TF_NONE && depth > 0; depth--)
        node = tf_next_active(world, agent, node);
    return node == TF_NONE ? NULL : tf_tree_of(world, agent)->nodes[node].name;
}

bool tf_agent_sees(const tf_sim *sim, int agent, int other)
{
    const tf_world *world = &sim->world;
    return tf_is_alive(world, agent) && tf_is_alive(world, other) &&
           tf_look(world, agent, tf_agent_subject(world, other), world->agents.position[other])
                   .code == TF_REASON_IN_SIGHT;
}
