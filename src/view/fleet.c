#include "view/fleet.h"
#include "sim/orders.h"

bool tf_is_ours(const tf_view *view, int agent)
{
    return view->player != TF_NONE && tf_is_alive(view->world, agent) &&
           tf_is_under(view->world, agent, view->player);
}

bool tf_is_threat(const tf_view *view, int agent)
{
    return view->player != TF_NONE &&
           tf_eats(tf_traits(view->world, agent), view->world->agents.member[view->player].group);
}

bool tf_is_fleet_selected(const tf_view *view)
{
    int selected = 0;
    TF_EACH_AGENT(view->world, agent) {
        if (agent == view->player || !tf_is_ours(view, agent))
            continue;
        if (!view->selected.items[agent])
            return false;
        selected++;
    }
    return selected > 0;
}

int tf_chosen_formation(const tf_view *view)
{
    const tf_sim *sim = view->history->sim;
    int formation = tf_traits(view->world, view->player)->formation;
    tf_coming_orders coming = tf_orders_coming(sim);
    for (int i = coming.first; i < coming.end; i++)
        if (sim->orders.items[i].order.kind == TF_ORDER_FORMATION &&
            !sim->orders.items[i].order.scripted)
            formation = sim->orders.items[i].order.formation;
    return formation;
}
