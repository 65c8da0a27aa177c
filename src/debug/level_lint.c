#include "debug/level_lint.h"

#include "debug/goal_lint.h"
#include "engine/defs/warnings.h"
#include "engine/goals/kinds.h"
#include "engine/nav/missed_gaps.h"
#include "engine/world/agent_pool.h"
#include "engine/world/perception.h"
#include "formats/level/level_trees.h"
#include "formats/level/names.h"
#include "formats/level/planets.h"

enum {
    MAX_ROUTES_TRIED = 64, /* for gaps that the lattice misses */
    MAX_MEMBERS_TRIED = 64
};

typedef struct forecast {
    const tf_world *world;
    tf_diagnostics *diagnostics;
    bool tries_lattice;
    tf_terrain lasting; /* the planets that nothing in the level moves, digs or removes */
    tf_planner planner;
    int routes_tried;
} forecast;

static void clear_planets(forecast *f, tf_target target, bool by_digging)
{
    bool is_named = target.kind == TF_TARGET_PLANETS;
    int end = is_named ? tf_min_int(target.first + target.count, f->lasting.solid.count)
                       : f->lasting.solid.count;
    for (int planet = is_named ? target.first : 0; planet < end; planet++)
        if (!by_digging || tf_planet_traits(f->world, planet)->destructible)
            f->lasting.solid.items[planet] = false;
}

static tf_target target_of(const tf_goal_tree *tree, int node)
{
    tf_target target = tree->nodes[node].target;
    return target.kind == TF_TARGET_CHOSEN ? tree->nodes[target.first].planet : target;
}

static void clear_for_tree(forecast *f, const tf_goal_tree *tree)
{
    for (int node = 0; node < tree->node_count; node++) {
        const tf_term *term = &tree->nodes[node];
        if (tf_is_kind(term, &tf_goal_dig))
            clear_planets(f, target_of(tree, node), true);
        else if (tf_is_kind(term, &tf_goal_remove) && term->target.kind != TF_TARGET_AGENTS)
            clear_planets(f, target_of(tree, node), false);
    }
}

static void clear_for_order(forecast *f, const tf_order *order)
{
    if (order->kind == TF_ORDER_REMOVE && order->target.kind != TF_TARGET_AGENTS)
        clear_planets(f, order->target, false);
}

static void find_lasting_terrain(forecast *f)
{
    const tf_world *world = f->world;
    const tf_level *level = world->level;
    f->lasting.bounds = world->terrain.bounds;
    for (int planet = 0; planet < world->planets.count; planet++) {
        tf_terrain_add(&f->lasting, world->terrain.shapes.items[planet]);
        f->lasting.solid.items[planet] = tf_planet_traits(world, planet)->motion.kind == TF_STILL;
    }
    for (int i = 0; tf_level_tree(level, i); i++)
        clear_for_tree(f, tf_level_tree(level, i));
    for (int i = 0; i < level->orders.count; i++)
        clear_for_order(f, &level->orders.items[i]);
    for (int i = 0; i < level->triggered_orders.count; i++)
        clear_for_order(f, &level->triggered_orders.items[i]);
    if (tf_is_mission(level)) /* the player is meant to dig */
        clear_planets(f, (tf_target){0}, true);
    tf_terrain_reindex(&f->lasting);
}

/* These leave `trip->to` at the place that was tried. */
static bool reaches_planets(forecast *f, tf_trip *trip, tf_target target)
{
    for (int planet = target.first; planet < target.first + target.count; planet++) {
        if (planet >= f->lasting.shapes.count || planet - target.first == MAX_MEMBERS_TRIED ||
            tf_planet_traits(f->world, planet)->motion.kind != TF_STILL)
            return true;
        const tf_shape *shape = &f->lasting.shapes.items[planet];
        if (tf_planner_find_landing(&f->planner, trip, planet, NULL))
            return true;
        trip->to = tf_shape_project(shape, trip->from, trip->radius);
    }
    return target.count == 0;
}

static bool reaches_agents(forecast *f, tf_trip *trip, tf_target target)
{
    tf_members members = tf_members_of(f->world, target);
    for (int i = 0; i < members.count; i++) {
        /* One that is smaller may come out by a gap that only it fits. */
        const tf_agent_group *traits = tf_traits(f->world, members.agents[i]);
        bool moves = traits->goal.node_count > 0 || traits->player || traits->portable ||
                     traits->leaders.kind != TF_TARGET_NONE;
        trip->to = f->world->agents.position[members.agents[i]];
        tf_trip coming = {trip->to, trip->from, traits->radius};
        if (i == MAX_MEMBERS_TRIED || tf_planner_check(&f->planner, *trip) == TF_PLAN_FOUND ||
            (moves && tf_planner_check(&f->planner, coming) == TF_PLAN_FOUND))
            return true;
    }
    return members.count == 0;
}

static bool reaches(forecast *f, tf_trip *trip, tf_target target)
{
    if (target.kind == TF_TARGET_PLANETS)
        return reaches_planets(f, trip, target);
    if (target.kind == TF_TARGET_AGENTS)
        return reaches_agents(f, trip, target);
    return target.kind != TF_TARGET_POINT || tf_planner_check(&f->planner, *trip) == TF_PLAN_FOUND;
}

/* Whether only a gap that the lattice misses leads there. If so, sets its middle. */
static bool needs_missed_gap(forecast *f, tf_trip trip, tf_vec2 *middle)
{
    tf_plan plan = {0};
    tf_gaps gaps = {0};
    if (f->tries_lattice && f->routes_tried++ < MAX_ROUTES_TRIED &&
        tf_planner_plan(&f->planner, trip, &plan) == TF_PLAN_FOUND && plan.has_missed_gap &&
        plan.start_node == TF_NONE)
        tf_find_missed_gaps(&f->planner, &plan.points, trip.radius, &gaps);
    bool is_found = gaps.count > 0;
    if (is_found)
        *middle = tf_lerp(gaps.items[0].sides[0], gaps.items[0].sides[1], 0.5);
    TF_RELEASE(plan.points);
    TF_RELEASE(gaps);
    return is_found;
}

static void add_target(tf_text *text, const tf_level *level, tf_target target, tf_vec2 point)
{
    if (target.kind == TF_TARGET_PLANETS)
        tf_text_add_planet(text, level, target.first);
    else if (target.kind == TF_TARGET_AGENTS)
        tf_text_add_agent_id(text, level, target.members);
    else
        tf_text_format(text, "[%.0f, %.0f]", point.x, point.y);
}

static void check_target(forecast *f, tf_members travellers, tf_target target, tf_place place)
{
    const tf_level *level = f->world->level;
    for (int i = 0; i < tf_min_int(travellers.count, MAX_MEMBERS_TRIED); i++) {
        int agent = travellers.agents[i];
        tf_trip trip = {f->world->agents.position[agent], target.point,
                        tf_traits(f->world, agent)->radius};
        bool has_route = reaches(f, &trip, target);
        tf_vec2 gap;
        if (has_route && (target.kind != TF_TARGET_POINT || !needs_missed_gap(f, trip, &gap)))
            continue;
        tf_text text = {0};
        tf_text_add_agent(&text, f->world, agent);
        tf_text_add(&text, has_route ? " has no route on the grid to " : " has no route to ");
        add_target(&text, level, target, trip.to);
        if (has_route)
            tf_text_format(&text,
                           ": it fits a gap at [%.0f, %.0f], but the grid misses that, so it will "
                           "take the exact route; to avoid that, widen the gap or lower world.grid",
                           gap.x, gap.y);
        else
            tf_text_add(&text, ": planets wall it off");
        tf_level_warning(level, has_route ? TF_WARN_NARROW_GAP : TF_WARN_UNREACHABLE,
                         f->diagnostics, place, "%s", text.items);
        TF_RELEASE(text);
        return;
    }
}

static bool asks_whether_reachable(const tf_goal_tree *tree, tf_target target)
{
    for (int i = 0; i < tree->condition_count; i++) {
        tf_target asked = tree->conditions[i].target;
        if (tf_is_named(&tree->conditions[i], "can_reach") &&
            (tf_is_dynamic(asked) || (asked.kind == target.kind && asked.first == target.first &&
                                      tf_same(asked.point, target.point))))
            return true;
    }
    return false;
}

/* NULL if nothing dooms the goal from the start. */
static const char *doom_of(const tf_world *world, int agent, const tf_term *term, tf_target target)
{
    const tf_agent_group *traits = tf_traits(world, agent);
    if (tf_is_kind(term, &tf_goal_graze) && !traits->grazes)
        return "it does not eat plants";
    if (tf_is_kind(term, &tf_goal_hunt) && traits->prey_count == 0)
        return "it neither hunts nor eats any group";
    bool digs_one = tf_is_kind(term, &tf_goal_dig) && target.kind == TF_TARGET_PLANETS &&
                    target.first < world->planets.count;
    return digs_one && !tf_planet_traits(world, target.first)->destructible
               ? "that planet cannot be dug"
               : NULL;
}

static void check_tree(forecast *f, tf_members travellers, const tf_goal_tree *tree)
{
    const tf_level *level = f->world->level;
    for (int node = 0; travellers.count > 0 && node < tree->node_count; node++) {
        const tf_term *term = &tree->nodes[node];
        tf_target target = target_of(tree, node);
        /* A step of a built-in goal is blamed on the line that uses that goal. */
        const tf_term *written = term;
        while (written->parent != TF_NONE &&
               written->place.source == tf_file_of(level)->library->place.source)
            written = &tree->nodes[written->parent];
        const char *doom = doom_of(f->world, travellers.agents[0], term, target);
        bool travels = tf_is_kind(term, &tf_goal_go_to) || tf_is_kind(term, &tf_goal_dig) ||
                       tf_is_kind(term, &tf_goal_chase) || tf_is_kind(term, &tf_goal_take);
        if (doom)
            tf_level_warning(level, TF_WARN_NO_EFFECT, f->diagnostics, written->place,
                             "%s will fail: %s", written->name, doom);
        else if (travels && !asks_whether_reachable(tree, target))
            check_target(f, travellers, target, written->place);
    }
}

static void check_objective(forecast *f, const tf_trigger *objective)
{
    const tf_term *when = objective->when.conditions;
    if (when->syntax->parameters[0].type == TF_TAKES_ZONE && !when->is_dynamic) {
        tf_target who = when->target.kind == TF_TARGET_NONE ? objective->of : when->target;
        tf_target zone = {TF_TARGET_POINT,
                          .point = tf_zone_target(f->world->level, (int)when->numbers[0]).point};
        check_target(f, tf_members_of(f->world, who), zone, when->place);
    }
}

static void check_routes(forecast *f)
{
    const tf_level *level = f->world->level;
    find_lasting_terrain(f);
    f->planner =
        (tf_planner){.terrain = &f->lasting, .spacing = level->world.grid, .kind = TF_GRID_PLANNER};
    for (int i = 0; i < level->agents.count; i++) {
        const tf_agent_group *group = &level->agents.items[i];
        tf_members members =
            tf_members_of(f->world, (tf_target){TF_TARGET_AGENTS, .members.group = i});
        check_tree(f, members, &group->goal);
        check_target(f, members, group->leaders, group->entry.places->leader);
    }
    for (int i = 0; i < level->orders.count; i++) {
        const tf_order *order = &level->orders.items[i];
        if (order->scripted && order->kind == TF_ORDER_GOAL)
            check_tree(f, tf_members_of(f->world, order->target), &order->tree);
    }
    for (int i = 0; i < level->triggers[TF_OBJECTIVES].count; i++)
        check_objective(f, &level->triggers[TF_OBJECTIVES].items[i]);
    tf_planner_release(&f->planner);
    tf_terrain_release(&f->lasting);
}

static bool is_shown(const tf_level *level, const char *variable)
{
    for (int kind = 0; kind < TF_TRIGGER_KINDS; kind++) {
        for (int i = 0; i < level->triggers[kind].count; i++) {
            const char *sign = level->triggers[kind].items[i].entry.name;
            while ((sign = strchr(sign, '$')) != NULL) {
                size_t same = 0;
                for (sign++; variable[same] && tf_lower(variable[same]) == tf_lower(sign[same]);)
                    same++;
                if (!variable[same])
                    return true;
            }
        }
    }
    return false;
}

static void check_variables_are_used(const tf_level *level, tf_diagnostics *diagnostics)
{
    for (int i = 0; i < level->variable_count && !tf_diagnostics_full(diagnostics); i++) {
        const tf_variable *variable = &level->variables[i];
        if (!tf_file_of(level)->usage.variables_in_use[i] && !is_shown(level, variable->name))
            tf_level_warning(level, TF_WARN_UNUSED_VARIABLE, diagnostics, variable->place,
                             "nothing reads or changes the variable \"%s\"", variable->name);
    }
}

static void check_goals_are_used(const tf_level *level, tf_diagnostics *diagnostics)
{
    for (int i = 0; tf_file_of(level)->goals && i < tf_file_of(level)->goals->count; i++) {
        const tf_yaml *name = tf_file_of(level)->goals->items[i].key;
        /* One that hides a built-in goal may be there for the player's orders. */
        if (!tf_file_of(level)->usage.goals_in_use[i] &&
            tf_yaml_index(tf_file_of(level)->library, name->text) == TF_NONE)
            tf_level_warning(level, TF_WARN_UNUSED_GOAL, diagnostics, name->place,
                             "no agent or order uses the goal \"%s\"", name->text);
    }
}

void tf_lint_level(const tf_world *world, double most_nodes, tf_diagnostics *diagnostics)
{
    const tf_level *level = world->level;
    check_goals_are_used(level, diagnostics);
    check_variables_are_used(level, diagnostics);
    tf_lint_goals(level, diagnostics);
    const tf_world_settings *settings = &level->world;
    double nodes = settings->size.x * settings->size.y / (settings->grid * settings->grid);
    check_routes(
        &(forecast){.world = world,
                    .diagnostics = diagnostics,
                    .tries_lattice = settings->planner == TF_GRID_PLANNER && nodes <= most_nodes});
}
