#include "sim/orders.h"

#include "base/source.h"
#include "goals/goal.h"
#include "level/orders.h"

void tf_schedule_order(tf_sim *sim, tf_order order)
{
    tf_scheduled_order added = {order, TF_PUSH(sim->world.trees, order.tree)};
    int place = TF_PUSH(sim->orders, added);
    for (; place > 0 && sim->orders.items[place - 1].order.tick > order.tick; place--)
        sim->orders.items[place] = sim->orders.items[place - 1];
    sim->orders.items[place] = added;
}

static int first_order_from(const tf_sim *sim, int tick)
{
    int low = 0;
    for (int high = sim->orders.count; low < high;) {
        int middle = low + (high - low) / 2;
        if (sim->orders.items[middle].order.tick < tick)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void tf_withdraw_orders(tf_sim *sim, int tick)
{
    int kept = first_order_from(sim, tick);
    for (int i = kept; i < sim->orders.count; i++)
        if (sim->orders.items[i].order.scripted)
            sim->orders.items[kept++] = sim->orders.items[i];
    sim->orders.count = kept;
}

bool tf_has_order_coming(const tf_sim *sim, int agent)
{
    int end = first_order_from(sim, sim->world.clock.tick + 2);
    for (int i = first_order_from(sim, sim->world.clock.tick + 1); i < end; i++) {
        tf_target agents = sim->orders.items[i].order.agents;
        if (tf_target_includes(agents, agent))
            return true;
    }
    return false;
}

void tf_give_due_orders(tf_sim *sim)
{
    int tick = sim->world.clock.tick;
    for (int i = first_order_from(sim, tick); i < sim->orders.count; i++) {
        const tf_scheduled_order *due = &sim->orders.items[i];
        if (due->order.tick != tick)
            break;
        for (int member = 0; member < due->order.agents.count; member++)
            tf_assign_tree(&sim->world, due->order.agents.first + member, due->tree);
    }
}

bool tf_sim_order(tf_sim *sim, const char *name, const char *goal, tf_diagnostics *diagnostics)
{
    int mark = tf_diagnostics_mark(diagnostics);
    tf_reader reader = {
        .level = sim->world.level, .arena = &sim->arena, .diagnostics = diagnostics};
    const tf_source *named = tf_source_copy(&sim->arena, "order", name);
    tf_yaml *agent = TF_ARENA_NEW(&sim->arena, tf_yaml, 1);
    *agent =
        (tf_yaml){.kind = TF_YAML_SCALAR, .place = tf_source_start(named), .text = named->text};
    const tf_yaml *parsed =
        tf_yaml_parse(&sim->arena, tf_source_copy(&sim->arena, "order", goal), diagnostics);
    tf_order order = {.tick = sim->world.clock.tick + 1};
    tf_read_order(&reader, agent, parsed, &order);
    if (tf_diagnostics_mark(diagnostics) != mark)
        return false;
    tf_schedule_order(sim, order);
    return true;
}
