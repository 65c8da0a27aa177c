#include "render/fleet.h"

#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"
#include "engine/goals/targets.h"
#include "engine/sim/orders.h"
#include "engine/world/agent_pool.h"
#include "engine/world/perception.h"

bool tf_is_ours(const tf_scene *scene, int agent)
{
    return scene->player != TF_NONE && tf_is_alive(scene->world, agent) &&
           tf_is_under(scene->world, agent, scene->player);
}

bool tf_is_threat(const tf_scene *scene, int agent)
{
    return scene->player != TF_NONE &&
           tf_eats(tf_traits(scene->world, agent), scene->world->agents.id[scene->player].group);
}

bool tf_is_fleet_selected(const tf_scene *scene)
{
    int selected = 0;
    TF_EACH_AGENT(scene->world, agent) {
        if (agent == scene->player || !tf_is_ours(scene, agent))
            continue;
        if (!scene->selected[agent])
            return false;
        selected++;
    }
    return selected > 0;
}

int tf_chosen_formation(const tf_scene *scene)
{
    const tf_sim *sim = scene->history->sim;
    int formation = tf_traits(scene->world, scene->player)->formation;
    tf_coming_orders coming = tf_orders_coming(sim);
    for (int i = coming.first; i < coming.end; i++)
        if (sim->orders.items[i].order.kind == TF_ORDER_FORMATION &&
            !sim->orders.items[i].order.scripted)
            formation = sim->orders.items[i].order.formation;
    return formation;
}

/* False for a planet that is gone, and for a ship that fog hides. */
static bool locate(const tf_scene *scene, tf_target target, tf_vec2 from, tf_vec2 *point)
{
    const tf_world *world = scene->world;
    int planet =
        target.kind == TF_TARGET_PLANETS ? tf_nearest_planet(world, from, target) : TF_NONE;
    tf_members members = tf_members_of(world, target);
    if (target.kind == TF_TARGET_POINT)
        *point = target.point;
    else if (planet != TF_NONE)
        *point = tf_shape_anchor(&world->terrain.shapes.items[planet]);
    else if (members.count > 0 && !tf_is_hidden(scene, members.agents[0]))
        *point = world->agents.position[members.agents[0]];
    else
        return false;
    return true;
}

static void add_destination(const tf_scene *scene, int agent, tf_destination destination,
                            tf_destinations *destinations)
{
    const tf_agents *agents = &scene->world->agents;
    const tf_goal_tree *goal = destination.goal;
    bool is_found =
        tf_is_kind(&goal->nodes[0], &tf_goal_return) && agents->leader[agent] != TF_NONE;
    if (is_found)
        destination.at = agents->position[agents->leader[agent]];
    for (int node = 0; !is_found && node < goal->node_count; node++) {
        const tf_term *term = &goal->nodes[node];
        is_found = locate(scene, term->planet.kind == TF_TARGET_NONE ? term->target : term->planet,
                          agents->position[agent], &destination.at);
    }
    if (is_found)
        TF_PUSH(*destinations, destination);
}

/* In such a tree, the first target that is written may not be where the ship is going. */
static bool decides_as_it_runs(const tf_goal_tree *tree)
{
    for (int node = 0; node < tree->node_count; node++)
        if (tree->nodes[node].is_dynamic || tree->nodes[node].syntax->is_concurrent)
            return true;
    return tree->has_memory;
}

static void add_present_target(const tf_scene *scene, int agent, int leaf,
                               tf_destinations *destinations)
{
    tf_goal goal = tf_goal_of(scene->world, agent, leaf);
    tf_located target = tf_target_of(&goal);
    if (target.found && tf_has_movement(&goal) &&
        (target.subject.agent == TF_NONE || !tf_is_hidden(scene, target.subject.agent)))
        TF_PUSH(*destinations,
                (tf_destination){goal.tree, .at = target.point, .has_started = true});
}

void tf_list_destinations(const tf_scene *scene, int agent, tf_destinations *destinations)
{
    const tf_sim *sim = scene->history->sim;
    const tf_world *world = scene->world;
    const tf_mind *mind = tf_mind_of(world, agent);
    destinations->count = 0;
    int leaf = tf_active_leaf(world, agent);
    const tf_goal_tree *present = leaf == TF_NONE ? NULL : tf_tree_of(world, agent);
    if (present && decides_as_it_runs(present))
        add_present_target(scene, agent, leaf, destinations);
    /* A task that is on its way home is past its destination. */
    else if (present && (leaf == 0 || !tf_is_kind(&present->nodes[leaf], &tf_goal_return)))
        add_destination(scene, agent, (tf_destination){present, .has_started = true}, destinations);
    for (int i = 0; mind && i < mind->queue.count; i++)
        add_destination(scene, agent,
                        (tf_destination){.goal = &world->trees.items[mind->queue.items[i]]},
                        destinations);
    tf_coming_orders coming = tf_orders_coming(sim);
    for (int i = coming.first; i < coming.end; i++) {
        const tf_order *order = &sim->orders.items[i].order;
        if (!tf_is_goal_for(order, world->agents.id[agent]))
            continue;
        if (!order->queue)
            destinations->count = 0;
        if (!order->scripted)
            add_destination(scene, agent, (tf_destination){.goal = &order->tree}, destinations);
    }
}
