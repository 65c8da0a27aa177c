#include "engine/goals/targets.h"

#include "engine/goals/arguments.h"
#include "engine/goals/sightings.h"
#include "engine/goals/travel.h"
#include "engine/world/agent_pool.h"
#include "engine/world/perception.h"

static tf_located not_found(tf_reason_code why, tf_subject subject)
{
    return (tf_located){.reason = tf_because(why, subject), .subject = subject};
}

static tf_located found(const tf_world *world, tf_subject subject, tf_vec2 point)
{
    return (tf_located){.found = true,
                        .subject = subject,
                        .point = tf_subject_position(world, subject, point),
                        .velocity = subject.planet == TF_NONE
                                        ? TF_ZERO
                                        : world->planets.items[subject.planet].velocity};
}

static tf_located nearest_member(tf_observer observer, tf_target target)
{
    const tf_world *world = observer.world;
    tf_known nearest = tf_nearest_known(observer, target);
    if (!tf_is_nobody(nearest.subject))
        return (tf_located){true, .subject = nearest.subject, .point = nearest.position,
                            .velocity = nearest.velocity, .is_remembered = nearest.is_remembered};
    if (observer.believer && !tf_same_agent_id(target.members, world->agents.id[observer.agent]))
        return (tf_located){.is_unknown = true,
                            .reason = tf_explain_ignorance(observer, target),
                            .subject = TF_NOBODY};
    tf_located nobody = not_found(TF_REASON_NO_MEMBER, TF_NOBODY);
    tf_subject named = {target.first, TF_NONE, target.members};
    if (target.members.number > world->last_numbers.items[target.members.group])
        nobody.reason = tf_because(TF_REASON_NOT_YET_ADDED, named);
    else if (target.count == 1 && tf_members_of(world, target).count == 0)
        nobody.reason = tf_because(TF_REASON_AGENT_GONE, named);
    return nobody;
}

static tf_located planet_if_any(const tf_world *world, int planet)
{
    if (planet >= world->planets.count)
        return (tf_located){.reason =
                                tf_because(TF_REASON_NOT_YET_ADDED, tf_planet_subject(planet)),
                            .subject = TF_NOBODY};
    return planet == TF_NONE ? not_found(TF_REASON_NO_PLANET, TF_NOBODY)
                             : found(world, tf_planet_subject(planet), TF_ZERO);
}

static tf_located nearest_of_all_planets(const tf_world *world, tf_vec2 point)
{
    tf_target all = {.count = world->planets.count};
    return planet_if_any(world, tf_nearest_planet(world, point, all));
}

static tf_located draw_node(const tf_goal *goal)
{
    const tf_world *world = goal->world;
    tf_trip trip = tf_trip_of(world, goal->agent, TF_ZERO);
    if (!tf_planner_draw_node(world->caches.planner, &trip, goal->random))
        return not_found(TF_REASON_NO_NODE, TF_NOBODY);
    return found(world, TF_NOBODY, trip.to);
}

static tf_located unresolved(const tf_goal *goal, tf_target written)
{
    return (tf_located){.reason = tf_unresolved(goal, written), .subject = TF_NOBODY};
}

tf_located tf_locate(const tf_goal *goal, tf_target target)
{
    const tf_world *world = goal->world;
    tf_vec2 here = world->agents.position[goal->agent];
    if (tf_is_dynamic(target)) {
        tf_target resolved = tf_resolve_target(goal, target);
        return resolved.kind == TF_TARGET_NONE ? unresolved(goal, target)
                                               : tf_locate(goal, resolved);
    }
    switch (target.kind) {
    case TF_TARGET_AGENTS:
        return nearest_member(tf_observer_of(goal), target);
    case TF_TARGET_PLANETS:
        return planet_if_any(world, target.count == 1 ? target.first
                                                      : tf_nearest_planet(world, here, target));
    case TF_TARGET_CHOSEN:
        return planet_if_any(world, goal->mind->goals.items[target.first].chosen_planet);
    case TF_TARGET_NEAREST:
        return nearest_of_all_planets(world, here);
    case TF_TARGET_RANDOM:
        return draw_node(goal);
    case TF_TARGET_DIGGABLE:
    case TF_TARGET_STRAYS:
    case TF_TARGET_STRANGERS:
        return not_found(TF_REASON_NONE, TF_NOBODY);
    default:
        return found(world, TF_NOBODY, target.point);
    }
}

static tf_located unless_destroyed(const tf_world *world, tf_located located)
{
    int planet = located.subject.planet;
    bool is_gone = located.found && planet != TF_NONE && !world->terrain.solid.items[planet];
    return is_gone ? not_found(TF_REASON_PLANET_GONE, located.subject) : located;
}

tf_located tf_locate_standing(const tf_goal *goal, tf_target target)
{
    return unless_destroyed(goal->world, tf_locate(goal, target));
}

tf_located tf_locate_any(const tf_goal *goal, tf_target target)
{
    const tf_world *world = goal->world;
    tf_members members = tf_members_of(world, tf_resolve_target(goal, target));
    if (members.count == 1 && members.agents[0] == goal->agent &&
        (target.members.number > 0 || tf_is_dynamic(target) ||
         tf_traits(world, goal->agent)->entry.first_number == 0))
        return found(world, tf_agent_subject(world, goal->agent), TF_ZERO);
    return tf_locate_standing(goal, target);
}

/* Draws without replacement, so each reachable planet is as likely as any other. */
static tf_located draw_planet(const tf_goal *goal)
{
    const tf_world *world = goal->world;
    tf_ints left = {0};
    for (int planet = 0; planet < world->planets.count; planet++)
        if (world->terrain.solid.items[planet] && tf_planet_traits(world, planet)->destructible)
            TF_PUSH(left, planet);
    tf_located located = not_found(TF_REASON_NO_PLANET_TO_DIG, TF_NOBODY);
    while (left.count > 0 && !located.found) {
        int *drawn = &left.items[tf_random_below(goal->random, left.count)];
        tf_trip trip = tf_trip_of(world, goal->agent, TF_ZERO);
        if (tf_planner_find_landing(world->caches.planner, &trip, *drawn, NULL))
            located = planet_if_any(world, *drawn);
        *drawn = left.items[--left.count];
    }
    TF_RELEASE(left);
    return located;
}

tf_located tf_locate_planet(const tf_goal *goal, tf_target written)
{
    tf_target target = tf_resolve_target(goal, written);
    if (!tf_accepts_target(TF_TAKES_PLANET, target))
        return unresolved(goal, written);
    if (target.kind == TF_TARGET_RANDOM)
        return draw_planet(goal);
    tf_located located = target.kind == TF_TARGET_POINT
                             ? nearest_of_all_planets(goal->world, target.point)
                             : tf_locate(goal, target);
    if (located.found && !tf_planet_traits(goal->world, located.subject.planet)->destructible)
        return not_found(TF_REASON_TOO_HARD, located.subject);
    return located;
}

static tf_target written_target(const tf_goal *goal)
{
    const tf_term *term = goal->term;
    if (term->planet.kind != TF_TARGET_NONE)
        return term->planet;
    return term->conditions[0] == TF_NONE ? term->target
                                          : goal->tree->conditions[term->conditions[0]].target;
}

/* Under `finds`, the nearest candidate may be one that is rejected. */
static bool has_filter(const tf_goal *goal)
{
    int condition = goal->term->conditions[0];
    return condition != TF_NONE &&
           goal->tree->conditions[condition].syntax->parameters[0].type == TF_TAKES_CANDIDATES;
}

tf_located tf_target_of(const tf_goal *goal)
{
    const tf_goal_state *state = goal->state;
    tf_target target = written_target(goal);
    if (state->chosen_planet != TF_NONE)
        return planet_if_any(goal->world, state->chosen_planet);
    if (!tf_is_nobody(state->subject))
        return (tf_located){.found = true, .subject = state->subject, .point = state->point};
    if (target.kind != TF_TARGET_NONE && !tf_same(state->point, TF_ZERO))
        return found(goal->world, TF_NOBODY, state->point);
    /* Until a goal starts, its `$it` is whatever another found. */
    if (target.kind == TF_TARGET_IT && state->status == TF_PENDING)
        return not_found(TF_REASON_NONE, TF_NOBODY);
    if (has_filter(goal))
        target =
            goal->mind->memory.count == 0
                ? (tf_target){0}
                : tf_target_of_binding(goal->world->level, tf_memory_of(goal, goal->node)->found);
    target = tf_resolve_target(goal, target);
    if (target.kind == TF_TARGET_NONE || target.kind == TF_TARGET_RANDOM)
        return not_found(TF_REASON_NONE, TF_NOBODY);
    return tf_locate(goal, target);
}

tf_status tf_aim(const tf_goal *goal, tf_located located)
{
    goal->state->subject = located.subject;
    goal->state->point = located.point;
    return located.found ? TF_RUNNING : tf_fail(goal, located.reason);
}

tf_status tf_lack_target(const tf_goal *goal, tf_located located)
{
    goal->state->reason = located.reason;
    return located.is_unknown ? TF_FAILED : TF_RUNNING;
}

tf_status tf_choose_planet(const tf_goal *goal)
{
    tf_located located = unless_destroyed(goal->world, tf_locate_planet(goal, goal->term->planet));
    goal->state->chosen_planet = located.subject.planet;
    return located.found ? TF_RUNNING : tf_fail(goal, located.reason);
}
