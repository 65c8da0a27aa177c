#include "engine/sim/commands.h"

#include "engine/defs/spec_compiler.h"
#include "engine/geometry/contour.h"
#include "engine/sim/memory_budget.h"

enum {
    MAX_SPEC_DEPTH = 28 /* so that a replay, which nests twice as deep, can still be read */
};

static const tf_source SOURCE = {.name = "order"};

/* Each of these functions returns what is wrong, or NULL. They refuse what a replay could not hold.
 */
static const char *fault_in_point(tf_vec2 point)
{
    return fabs(point.x) <= TF_FARTHEST && fabs(point.y) <= TF_FARTHEST ? NULL
                                                                        : "a point is too far away";
}

static const char *fault_in_agents(const tf_world *world, tf_target target)
{
    const tf_level *level = world->level;
    tf_agent_id id = target.members;
    if (target.kind != TF_TARGET_AGENTS || id.group < 0 || id.group >= level->agents.count ||
        id.number < 0 || id.number > world->last_numbers.items[id.group])
        return "there is no such agent";
    bool has_name = id.number > 0 || level->agents.items[id.group].entry.stem != level->agent_stem;
    return has_name ? NULL : "a group with no name can only be ordered member by member";
}

static const char *fault_in_target(const tf_world *world, tf_target target)
{
    switch (target.kind) {
    case TF_TARGET_AGENTS:
        return fault_in_agents(world, target);
    case TF_TARGET_PLANETS:
        return target.first >= 0 && target.count > 0 &&
                       target.count <= world->planets.count - target.first
                   ? NULL
                   : "there is no such planet";
    case TF_TARGET_POINT:
        if (!tf_is_zone(target))
            return fault_in_point(target.point);
        return target.first >= 0 && target.first < world->level->zones.count
                   ? NULL
                   : "there is no such zone";
    case TF_TARGET_RANDOM:
    case TF_TARGET_NEAREST:
        return NULL;
    default:
        return "a target is missing";
    }
}

static const char *fault_in_spec(const tf_world *world, const tf_spec *spec, int depth)
{
    if (depth > MAX_SPEC_DEPTH)
        return "the goal is nested too deeply";
    const char *fault = spec->kind == TF_SPEC_TARGET ? fault_in_target(world, spec->target) : NULL;
    for (int i = 0; !fault && i < spec->count; i++)
        fault = fault_in_spec(world, &spec->items[i], depth + 1);
    return fault;
}

static const char *fault_in_addition(const tf_world *world, const tf_order *order)
{
    if (order->planet && order->planet->yields.group.kind != TF_TARGET_NONE)
        return "a planet that yields can be added only by a written order";
    if (order->planet)
        return order->planet->shape >= 0 && order->planet->shape < TF_SHAPE_KINDS
                   ? fault_in_point(order->planet->entry.at)
                   : "there is no such shape";
    if (fault_in_agents(world, order->target) ||
        !tf_can_grow(world->level, order->target.members.group))
        return "only a group with a name and a \"count\" can be added to";
    if (order->count < 0 || order->count > TF_MAX_AGENTS)
        return "the count is out of range";
    if (order->spread != INFINITY && !(order->spread >= 0 && order->spread <= TF_FARTHEST))
        return "the spread is out of range";
    return fault_in_point(order->at);
}

static const char *fault_in_adjustment(const tf_level *level, tf_adjustment adjustment)
{
    bool has_owner = adjustment.group == TF_PLANTS
                         ? level->plants.grow
                         : adjustment.group >= TF_NONE && adjustment.group < level->agents.count;
    if (!has_owner)
        return "there is no such group";
    return adjustment.value >= 0 ? NULL : "a setting must be 0 or more";
}

static const char *fault_in_order(const tf_world *world, const tf_order *order)
{
    if (order->kind == TF_ORDER_SET)
        return fault_in_adjustment(world->level, order->adjustment);
    if (order->kind == TF_ORDER_ADD)
        return fault_in_addition(world, order);
    if (order->kind == TF_ORDER_REMOVE && order->target.kind == TF_TARGET_PLANETS)
        return fault_in_target(world, order->target);
    if (order->kind == TF_ORDER_FORMATION &&
        (order->formation < 0 || order->formation >= TF_FORMATIONS))
        return "there is no such formation";
    const char *fault = fault_in_agents(world, order->target);
    return fault || order->kind != TF_ORDER_GOAL ? fault : fault_in_spec(world, order->goal, 0);
}

static const tf_planet_group *keep_planet(tf_sim *sim, const tf_planet_group *planet)
{
    tf_planet_group *kept = tf_arena_copy(&sim->arena, planet, 1, sizeof *planet);
    kept->entry.stem = sim->world.level->planet_stem;
    if (planet->contour) {
        kept->contour = tf_copy_contour(&sim->arena, planet->contour);
        kept->line.through = kept->contour->given;
    }
    return kept;
}

/* A slider that is dragged while the game is paused would else leave an order for each frame. */
static bool replace_same_setting(tf_sim *sim, tf_order order)
{
    tf_coming_orders coming = tf_orders_coming(sim);
    for (int i = coming.end - 1; order.kind == TF_ORDER_SET && i >= coming.first; i--) {
        tf_order *earlier = &sim->orders.items[i].order;
        if (earlier->kind == TF_ORDER_SET && !earlier->scripted &&
            tf_adjust_same_key(earlier->adjustment, order.adjustment)) {
            *earlier = order;
            return true;
        }
    }
    return false;
}

bool tf_schedule_for_next_tick(tf_sim *sim, tf_order order, tf_diagnostics *diagnostics)
{
    order.tick = sim->world.clock.tick + 1;
    if (!tf_order_fits_budget(sim, &order, diagnostics))
        return false;
    if (!replace_same_setting(sim, order))
        tf_schedule_order(sim, order);
    return true;
}

bool tf_sim_give(tf_sim *sim, tf_order order, tf_diagnostics *diagnostics)
{
    int mark = tf_diagnostics_mark(diagnostics);
    order.place = tf_source_start(&SOURCE);
    const char *fault = fault_in_order(&sim->world, &order);
    if (fault) {
        tf_error(diagnostics, order.place, "%s", fault);
    } else if (order.kind == TF_ORDER_GOAL) {
        tf_spec_compiler compiler = {sim->world.level, &sim->arena, diagnostics,
                                     .place = order.place, .owner = order.target};
        order.goal = tf_copy_spec(&sim->arena, order.goal);
        order.tree = tf_build_goal(&compiler, order.goal);
    } else if (order.planet) {
        order.planet = keep_planet(sim, order.planet);
    }
    return tf_diagnostics_mark(diagnostics) == mark &&
           tf_schedule_for_next_tick(sim, order, diagnostics);
}
