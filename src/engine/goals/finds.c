#include "engine/goals/finds.h"

#include "engine/goals/arguments.h"
#include "engine/goals/sightings.h"
#include "engine/world/agent_pool.h"
#include "engine/world/group_queries.h"
#include "engine/world/perception.h"

enum {
    NEAREST,
    FARTHEST,
    RANDOM
};

const char *const TF_PICK_NAMES[] = {"nearest", "farthest", "random", NULL};

typedef struct search {
    const tf_goal *goal;
    const tf_term *term;
    tf_finds_candidates *listed; /* to collect them all, and pick none; or NULL */
    tf_finds_candidate best;
    double best_rank; /* the least wins; infinite until one has passed */
} search;

static bool is_about_planets(tf_target of)
{
    return of.kind == TF_TARGET_PLANETS || of.kind == TF_TARGET_DIGGABLE;
}

static bool is_planet_of(const tf_world *world, tf_target of, int planet)
{
    if (planet == TF_NONE || !is_about_planets(of) || !world->terrain.solid.items[planet])
        return false;
    return of.kind == TF_TARGET_DIGGABLE ? tf_planet_traits(world, planet)->destructible
                                         : tf_target_includes_planet(of, planet);
}

static bool may_include_group(const tf_goal *goal, tf_target of, int group)
{
    if (of.kind == TF_TARGET_STRAYS)
        return tf_group_traits(goal->world, group)->stray;
    if (of.kind == TF_TARGET_STRANGERS)
        return group != goal->world->agents.id[goal->agent].group;
    return of.kind == TF_TARGET_AGENTS && group == of.members.group;
}

/* One that is only remembered was outside its fleet, and passes for a stray if its group is one. */
static bool is_agent_of(const tf_goal *goal, tf_target of, const tf_known *other)
{
    const tf_world *world = goal->world;
    tf_subject subject = other->subject;
    if (!may_include_group(goal, of, subject.id.group))
        return false;
    if (of.kind == TF_TARGET_STRAYS)
        return other->is_remembered || world->agents.leader[subject.agent] == TF_NONE;
    if (of.kind == TF_TARGET_STRANGERS)
        return other->is_remembered || !tf_in_same_fleet(world, goal->agent, subject.agent);
    return tf_target_includes(of, subject.id);
}

/* One that it only remembers is loose, for all that it knows. */
static int known_carrier(const tf_goal *goal, tf_subject subject)
{
    if (!tf_is_present(goal->world, subject) || !tf_is_carried(goal->world, subject.agent) ||
        tf_look_up(tf_observer_of(goal), subject.id).is_remembered)
        return TF_NONE;
    return tf_carrier_of(goal->world, subject.agent);
}

/* The cheapest filter comes first. */
static tf_reason rejection_of(const search *s, const tf_finds_candidate *candidate)
{
    const tf_world *world = s->goal->world;
    const tf_term *term = s->term;
    tf_subject subject = candidate->subject;
    if (tf_is_given(term, TF_FINDS_WITHIN) && candidate->distance > term->numbers[TF_FINDS_WITHIN])
        return tf_because_of_amount(TF_REASON_TOO_FAR, subject, candidate->distance);
    if (tf_is_given(term, TF_FINDS_INSIDE)) {
        int zone = (int)term->numbers[TF_FINDS_INSIDE];
        if (!tf_point_in_zone(world, zone, candidate->position).inside)
            return (tf_reason){TF_REASON_NOT_INSIDE, .subject = subject, .obstacles = {zone}};
    }
    int carrier = known_carrier(s->goal, subject);
    if (tf_is_given(term, TF_FINDS_CARRIED) &&
        (carrier != TF_NONE) != (term->numbers[TF_FINDS_CARRIED] != 0))
        return tf_because(carrier != TF_NONE ? TF_REASON_BEING_CARRIED : TF_REASON_NOT_CARRIED,
                          subject);
    if (term->numbers[TF_FINDS_UNCLAIMED] != 0) {
        if (carrier != TF_NONE && carrier != s->goal->agent)
            return tf_because(TF_REASON_CARRIED_BY_OTHER, subject);
        int rival = tf_rival_claimant(world, s->goal->agent, subject, TF_ZERO);
        if (rival != TF_NONE)
            return tf_because(TF_REASON_CLAIMED, tf_agent_subject(world, rival));
    }
    if (term->numbers[TF_FINDS_SEEN] != 0) {
        if (subject.agent != TF_NONE && tf_observer_of(s->goal).believer &&
            tf_look_up(tf_observer_of(s->goal), subject.id).is_remembered)
            return tf_because_last_seen(s->goal, subject);
        tf_reason seen = tf_look(world, s->goal->agent, subject, candidate->position);
        if (seen.code != TF_REASON_IN_SIGHT)
            return seen;
    }
    return (tf_reason){0};
}

/* A random pick is a hash and not a draw, so that asking changes nothing. */
static double rank_of(const search *s, const tf_finds_candidate *candidate)
{
    int pick = (int)s->term->numbers[TF_FINDS_PICK];
    if (pick != RANDOM)
        return pick == FARTHEST ? -candidate->distance : candidate->distance;
    const tf_world *world = s->goal->world;
    tf_subject subject = candidate->subject;
    tf_agent_id own = world->agents.id[s->goal->agent];
    const int facts[] = {world->clock.tick, own.group,        own.number,       s->goal->node,
                         subject.planet,    subject.id.group, subject.id.number};
    return (double)(tf_scramble(tf_hash(world->level->seed, facts, sizeof facts)) >> 11U);
}

/* Of two that rank the same, the elder wins, so the order of a search does not matter. */
static bool is_elder(tf_subject a, tf_subject b)
{
    if (a.planet != b.planet)
        return a.planet < b.planet;
    return a.id.number != b.id.number ? a.id.number < b.id.number : a.id.group < b.id.group;
}

static void consider(search *s, tf_subject subject, tf_vec2 position)
{
    tf_finds_candidate candidate = {
        subject, position,
        .distance = tf_distance_to(s->goal->world, s->goal->agent, subject, position)};
    if (s->listed) {
        candidate.rejection = rejection_of(s, &candidate);
        TF_PUSH(*s->listed, candidate);
        return;
    }
    double rank = rank_of(s, &candidate);
    if ((rank < s->best_rank || (rank == s->best_rank && is_elder(subject, s->best.subject))) &&
        rejection_of(s, &candidate).code == TF_REASON_NONE) {
        s->best = candidate;
        s->best_rank = rank;
    }
}

static void consider_planet(search *s, int planet)
{
    const tf_world *world = s->goal->world;
    tf_subject subject = tf_planet_subject(planet);
    if (is_planet_of(world, s->term->target, planet))
        consider(s, subject, tf_subject_position(world, subject, TF_ZERO));
}

static void consider_agent(search *s, const tf_known *other)
{
    if (is_agent_of(s->goal, s->term->target, other))
        consider(s, other->subject, other->position);
}

static void consider_known(search *s, tf_target agents, double reach)
{
    for (tf_known_walk other = tf_known_around(tf_observer_of(s->goal), agents, reach);
         tf_next_known(&other);)
        consider_agent(s, &other.known);
}

/* Going group by group spares it those that cannot count, unless the groups are very many. */
static bool goes_by_group(const tf_world *world, tf_target of)
{
    return of.kind != TF_TARGET_STRANGERS || world->groups.count <= TF_FEW_MEMBERS;
}

/* `reach` may be infinite. */
static void consider_within(search *s, double reach)
{
    const tf_world *world = s->goal->world;
    tf_target of = s->term->target;
    if (is_about_planets(of) && isinf(reach)) {
        int end = of.kind == TF_TARGET_PLANETS ? tf_planets_end(world, of) : world->planets.count;
        for (int planet = of.first; planet < end; planet++)
            consider_planet(s, planet);
    } else if (is_about_planets(of)) {
        tf_planet_walk walk =
            tf_planets_around(&world->terrain, world->agents.position[s->goal->agent], reach);
        while (tf_next_planet(&walk))
            consider_planet(s, walk.planet);
    } else if (of.kind == TF_TARGET_AGENTS) {
        consider_known(s, of, reach);
    } else if (isfinite(reach) && !goes_by_group(world, of)) {
        consider_known(s, TF_ANY_AGENT, reach);
    } else {
        for (int group = 0; group < world->groups.count; group++)
            if (may_include_group(s->goal, of, group))
                consider_known(s, (tf_target){TF_TARGET_AGENTS, .members.group = group}, reach);
    }
}

static int count_candidates(const tf_goal *goal, tf_target of)
{
    const tf_world *world = goal->world;
    if (is_about_planets(of))
        return of.kind == TF_TARGET_PLANETS ? of.count : world->planets.count;
    if (of.kind == TF_TARGET_AGENTS)
        return tf_members_of(world, of).count;
    int count = 0;
    for (int group = 0; group < world->groups.count; group++)
        count += may_include_group(goal, of, group) ? world->groups.items[group].members.count : 0;
    return count;
}

/* Looks in widening circles while that is less work than going through them all. Either way gives
 * the same answer. */
static void pick(search *s)
{
    const tf_world *world = s->goal->world;
    const tf_term *term = s->term;
    int count = count_candidates(s->goal, term->target);
    tf_vec2 size = tf_world_bounds(world)->size;
    double area = size.x * size.y;
    double limit = tf_is_given(term, TF_FINDS_WITHIN) ? term->numbers[TF_FINDS_WITHIN] : INFINITY;
    if (term->numbers[TF_FINDS_SEEN] != 0)
        limit = tf_min(limit, tf_traits(world, s->goal->agent)->sight);
    bool wants_nearest = term->numbers[TF_FINDS_PICK] == NEAREST;
    double reach = wants_nearest ? tf_min(limit, sqrt(area / tf_max_int(count, 1))) : limit;
    int indexed = goes_by_group(world, term->target) ? count : world->population;
    if (is_about_planets(term->target))
        indexed = world->planets.count;
    while (TF_FEW_MEMBERS + indexed * TF_PI * reach * reach / area < count) {
        consider_within(s, reach + TF_TOUCH);
        if (reach >= limit || s->best_rank <= reach)
            return;
        reach = tf_min(limit, 2 * reach);
    }
    consider_within(s, is_about_planets(term->target) ? INFINITY : limit + TF_TOUCH);
}

tf_verdict tf_finds(const tf_goal *goal, const tf_term *term)
{
    search s = {goal, term, .best_rank = INFINITY};
    if (goal->kept && goal->kept->is_bound) {
        consider_planet(&s, goal->kept->subject.planet);
        tf_known kept = goal->kept->subject.agent == TF_NONE
                            ? (tf_known){.subject = TF_NOBODY}
                            : tf_look_up(tf_observer_of(goal), goal->kept->subject.id);
        if (!tf_is_nobody(kept.subject))
            consider_agent(&s, &kept);
    }
    if (isinf(s.best_rank))
        pick(&s);
    if (isinf(s.best_rank))
        return (tf_verdict){.reason = tf_because(TF_REASON_NONE_QUALIFIES, TF_NOBODY)};
    return (tf_verdict){true,
                        tf_because_of_amount(TF_REASON_FOUND, s.best.subject, s.best.distance),
                        .found = tf_binding_of(s.best.subject, TF_ZERO)};
}

static int compare_candidates(const void *left, const void *right)
{
    const tf_finds_candidate *a = left;
    const tf_finds_candidate *b = right;
    if (a->distance != b->distance)
        return a->distance < b->distance ? -1 : 1;
    return is_elder(a->subject, b->subject) ? -1 : 1;
}

void tf_list_candidates(const tf_goal *goal, const tf_term *term, tf_finds_candidates *candidates)
{
    tf_term resolved;
    tf_reason why;
    candidates->count = 0;
    if (tf_resolve_term(goal, term, &resolved, &why))
        consider_within(&(search){goal, &resolved, .listed = candidates}, INFINITY);
    if (candidates->count > 0)
        qsort(candidates->items, (size_t)candidates->count, sizeof(tf_finds_candidate),
              compare_candidates);
}
