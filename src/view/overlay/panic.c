#include "goals/describe.h"
#include "goals/kinds.h"
#include "view/overlay/overlay.h"

static bool may_flee(const tf_goal_tree *tree)
{
    for (int node = 0; node < tree->node_count; node++)
        if (tf_is_kind(&tree->nodes[node], &tf_goal_flee))
            return true;
    return false;
}

void tf_draw_panic(tf_view *view)
{
    const tf_world *world = view->world;
    for (int agent = 0; agent < world->agents.count; agent++) {
        int leaf = tf_active_leaf(world, agent);
        if (leaf == TF_NONE || !may_flee(tf_tree_of(world, agent)))
            continue;
        bool fleeing = tf_is_kind(&tf_tree_of(world, agent)->nodes[leaf], &tf_goal_flee) &&
                       tf_mind_of(world, agent)->intent.wish.manner == TF_ROAMING;
        tf_color color = fleeing ? tf_activity_color(world, agent) : TF_BLUE;
        tf_shape range = {tf_agent_on_screen(view, agent).centre,
                          tf_traits(world, agent)->panic * view->camera.zoom};
        tf_paint_disc(&view->canvas, range, tf_fade(color, 0.05));
        tf_paint_ring(&view->canvas, range,
                      (tf_pen){tf_fade(color, 0.55), 1.2, fleeing ? 0 : 5, 6});
    }
}
