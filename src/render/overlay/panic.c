/* The panic layer: the radius within which an agent flees. */
#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"
#include "engine/steering/flocking.h"
#include "render/layers.h"
#include "render/on_screen.h"

enum {
    MAX_RINGS = 8 /* in one group of hunters; more would hide the flock */
};

static bool may_flee(const tf_goal_tree *tree)
{
    for (int node = 0; node < tree->node_count; node++)
        if (tf_is_kind(&tree->nodes[node], &tf_goal_flee))
            return true;
    return false;
}

/* Birds are too many for a ring each, so it is their hunter that gets one. */
static void draw_hunter_range(const tf_scene *scene, int agent)
{
    const tf_agent_group *traits = tf_traits(scene->world, agent);
    double reach = 0;
    for (int i = 0; i < traits->prey_count; i++)
        if (tf_group_traits(scene->world, traits->prey[i])->flocks)
            reach =
                tf_max(reach, tf_range_of_senses(tf_group_traits(scene->world, traits->prey[i])));
    if (reach > 0 &&
        scene->world->groups.items[scene->world->agents.id[agent].group].members.count <= MAX_RINGS)
        tf_paint_ring(
            scene->canvas,
            (tf_disc){tf_agent_on_screen(scene, agent).centre, reach * scene->camera.zoom},
            (tf_pen){tf_fade(TF_RED, 0.4), 1.2, 5, 6});
}

static void draw_panic(const tf_scene *scene)
{
    const tf_world *world = scene->world;
    TF_EACH_SEEN(scene, agent) {
        draw_hunter_range(scene, agent);
        int leaf = tf_is_swarming(world, agent) ? TF_NONE : tf_active_leaf(world, agent);
        if (leaf == TF_NONE || !may_flee(tf_tree_of(world, agent)) ||
            tf_is_one_of_many(scene, agent))
            continue;
        bool fleeing = tf_is_fleeing(world, agent);
        tf_color color = fleeing ? tf_activity_color(world, agent) : TF_BLUE;
        tf_disc range = {tf_agent_on_screen(scene, agent).centre,
                         tf_traits(world, agent)->panic * scene->camera.zoom};
        tf_paint_disc(scene->canvas, range, tf_fade(color, 0.05));
        tf_paint_ring(scene->canvas, range,
                      (tf_pen){tf_fade(color, 0.55), 1.2, fleeing ? 0 : 5, 6});
    }
}

const tf_layer tf_layer_panic = {
    .toggle = {.name = "panic",
               .title = "Panic",
               .key_title = "Panic radius",
               .help = "Panic radius",
               .key = SDLK_x,
               .order = 80,
               .on_at_first = true},
    .draw = {[TF_PASS_RANGES] = draw_panic},
};
