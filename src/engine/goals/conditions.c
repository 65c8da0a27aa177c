#include "engine/goals/conditions.h"

#include "engine/goals/arguments.h"
#include "engine/goals/finds.h"
#include "engine/goals/no_route.h"
#include "engine/goals/requests.h"
#include "engine/goals/sightings.h"
#include "engine/goals/targets.h"
#include "engine/goals/travel.h"
#include "engine/world/ecology.h"
#include "engine/world/group_queries.h"
#include "engine/world/perception.h"
#include "engine/world/signals.h"

typedef struct condition_kind {
    tf_syntax syntax; /* first, so that a term's syntax leads back here */
    tf_verdict (*test)(const tf_goal *goal, const tf_term *term);
} condition_kind;

tf_verdict tf_test(const tf_goal *goal, int condition)
{
    const tf_term *term = &goal->tree->conditions[condition];
    const condition_kind *kind = (const condition_kind *)term->syntax;
    if (!term->is_dynamic)
        return kind->test(goal, term);
    tf_term resolved;
    tf_verdict unresolved = {0};
    return tf_resolve_term(goal, term, &resolved, &unresolved.reason) ? kind->test(goal, &resolved)
                                                                      : unresolved;
}

tf_reason tf_explain(const tf_goal *goal, tf_verdict verdict)
{
    return tf_explain_no_route(goal->world, tf_trip_of(goal->world, goal->agent, verdict.point),
                               verdict.reason);
}

static tf_verdict verdict_of(bool holds, tf_reason reason)
{
    return (tf_verdict){.holds = holds, .reason = reason};
}

/* If it holds, its reason's subject is what it found. */
static tf_verdict finding(tf_verdict verdict)
{
    if (verdict.holds && !tf_is_nobody(verdict.reason.subject))
        verdict.found = tf_binding_of(verdict.reason.subject, TF_ZERO);
    return verdict;
}

/* Narrows `target` to the one of it that was found before. False if there is no such one. */
static bool narrow_to_kept(const tf_goal *goal, tf_target *target)
{
    const tf_binding *kept = goal->kept;
    if (!kept || !kept->is_bound)
        return false;
    bool is_member =
        target->kind == TF_TARGET_PLANETS
            ? tf_target_includes_planet(*target, kept->subject.planet)
            : kept->subject.agent != TF_NONE && tf_target_includes(*target, kept->subject.id);
    if (is_member)
        *target = tf_target_of_binding(goal->world->level, *kept);
    return is_member;
}

/* Tries the one that was found before, and then the whole of the target. */
static tf_verdict find_again(const tf_goal *goal, tf_target target,
                             tf_verdict (*test)(const tf_goal *goal, tf_target target))
{
    tf_target kept = target;
    tf_verdict verdict = narrow_to_kept(goal, &kept) ? test(goal, kept) : (tf_verdict){0};
    return finding(verdict.holds ? verdict : test(goal, target));
}

/* Whether a count is from `least` to `most`. */
static tf_verdict tally(int count, double least, double most)
{
    return verdict_of(count >= least && count <= most,
                      (tf_reason){.code = TF_REASON_TALLY, .subject = TF_NOBODY, .count = count});
}

static tf_verdict look_at_nearest(const tf_goal *goal, tf_target wanted)
{
    tf_located target = tf_locate_standing(goal, wanted);
    /* One that it only remembers does not stand in for another that it sees. */
    if (target.is_remembered) {
        int other = tf_nearest_in_sight(goal->world, goal->agent, wanted);
        return other == TF_NONE
                   ? verdict_of(false, tf_because_last_seen(goal, target.subject))
                   : verdict_of(true, tf_because(TF_REASON_IN_SIGHT,
                                                 tf_agent_subject(goal->world, other)));
    }
    tf_reason seen = target.found ? tf_look(goal->world, goal->agent, target.subject, target.point)
                                  : target.reason;
    return verdict_of(seen.code == TF_REASON_IN_SIGHT, seen);
}

static tf_verdict sees(const tf_goal *goal, const tf_term *term)
{
    return look_at_nearest(goal, term->target);
}

static tf_verdict look_for_any(const tf_goal *goal, tf_target target)
{
    int seen = tf_nearest_in_sight(goal->world, goal->agent, target);
    if (seen == TF_NONE)
        return look_at_nearest(goal, target);
    return verdict_of(true, tf_because(TF_REASON_IN_SIGHT, tf_agent_subject(goal->world, seen)));
}

static tf_verdict sees_any(const tf_goal *goal, const tf_term *term)
{
    return find_again(goal, term->target, look_for_any);
}

static tf_verdict count(const tf_goal *goal, const tf_term *term)
{
    bool is_all_planets =
        term->target.kind == TF_TARGET_PLANETS && term->numbers[1] >= TF_GREATEST_AMOUNT;
    return tally(is_all_planets
                     ? tf_standing_among(goal->world, term->target).count
                     : tf_count_known(tf_observer_of(goal), term->target, term->numbers[1]),
                 term->numbers[2], term->numbers[3]);
}

/* A group is destroyed once the last of it is. */
static tf_verdict destroyed(const tf_goal *goal, const tf_term *term)
{
    tf_target planets = term->target;
    int standing = tf_standing_among(goal->world, planets).first;
    if (standing != TF_NONE)
        return verdict_of(false, tf_because(TF_REASON_STANDING, tf_planet_subject(standing)));
    if (planets.count != 1)
        return verdict_of(true, tf_because(TF_REASON_ALL_DESTROYED, TF_NOBODY));
    bool exists = planets.first < goal->world->planets.count;
    return verdict_of(exists, tf_because(exists ? TF_REASON_DUG : TF_REASON_NOT_YET_ADDED,
                                         tf_planet_subject(planets.first)));
}

static tf_verdict after(const tf_goal *goal, const tf_term *term)
{
    double left = term->numbers[0] - tf_seconds_since(goal->world, goal->state->started);
    if (left > 0)
        return verdict_of(false, tf_because_of_amount(TF_REASON_TIME_LEFT, TF_NOBODY, left));
    return verdict_of(true,
                      tf_because_of_amount(TF_REASON_TIME_IS_UP, TF_NOBODY, term->numbers[0]));
}

static void keep_if_passed(const tf_goal *goal, tf_subject subject, tf_vec2 point, double reach,
                           tf_verdict *verdict)
{
    double least = tf_passing_distance(goal->world, goal->agent, subject, point, reach);
    if (isfinite(least) && (!verdict->holds || least < verdict->reason.amount))
        *verdict = verdict_of(true, tf_because_of_amount(TF_REASON_PASSED, subject, least));
}

/* A fast body can go right past between two ticks, and past one that is not now the nearest. */
static void look_for_passes(const tf_goal *goal, tf_target target, tf_located nearest, double reach,
                            tf_verdict *verdict)
{
    const tf_world *world = goal->world;
    double distance = verdict->reason.amount;
    double around = reach + tf_length(world->agents.step[goal->agent]);
    if (target.kind == TF_TARGET_AGENTS) {
        around += tf_longest_step(world, target.members.group);
        if (distance > around)
            return;
        for (tf_known_walk other = tf_known_around(tf_observer_of(goal), target, around);
             tf_next_known(&other);)
            if (!other.known.is_remembered)
                keep_if_passed(goal, other.known.subject, other.known.position, reach, verdict);
    } else if (target.kind == TF_TARGET_PLANETS && target.count > 1) {
        around += world->clock.fastest_planet * world->dt;
        tf_planet_walk walk =
            tf_planets_around(&world->terrain, world->agents.position[goal->agent], around);
        while (distance <= around && tf_next_planet(&walk))
            if (tf_target_includes_planet(target, walk.planet))
                keep_if_passed(goal, tf_planet_subject(walk.planet), TF_ZERO, reach, verdict);
    } else {
        keep_if_passed(goal, nearest.subject, nearest.point, reach, verdict);
    }
}

static tf_verdict is_within(const tf_goal *goal, tf_target target, double reach)
{
    tf_located nearest = tf_locate_standing(goal, target);
    if (!nearest.found)
        return verdict_of(false, nearest.reason);
    double distance = tf_distance_to(goal->world, goal->agent, nearest.subject, nearest.point);
    tf_verdict verdict = verdict_of(
        distance <= reach, tf_because_of_amount(TF_REASON_DISTANCE, nearest.subject, distance));
    if (!verdict.holds)
        look_for_passes(goal, target, nearest, reach, &verdict);
    return verdict;
}

static tf_verdict near(const tf_goal *goal, const tf_term *term)
{
    return is_within(goal, term->target, term->numbers[1]);
}

static tf_verdict can_reach(const tf_goal *goal, const tf_term *term)
{
    tf_located target = tf_locate_standing(goal, term->target);
    if (!target.found)
        return verdict_of(false, target.reason);
    tf_planner *planner = goal->world->caches.planner;
    tf_trip trip = tf_trip_of(goal->world, goal->agent, target.point);
    int planet = target.subject.planet;
    if (planet != TF_NONE && !tf_planner_find_landing(planner, &trip, planet, NULL))
        return verdict_of(false, tf_because(TF_REASON_NO_LANDING, target.subject));
    tf_plan_result result = tf_planner_check(planner, trip);
    return (tf_verdict){result == TF_PLAN_FOUND, tf_no_route(result, target.subject),
                        .point = trip.to};
}

static tf_verdict hungry(const tf_goal *goal, const tf_term *term)
{
    (void)term;
    return verdict_of(tf_is_hungry(goal->world, goal->agent),
                      tf_appetite_of(goal->world, goal->agent));
}

static tf_verdict carrying(const tf_goal *goal, const tf_term *term)
{
    (void)term;
    int cargo = tf_cargo_kept(goal);
    return verdict_of(cargo != TF_NONE,
                      tf_because(cargo != TF_NONE ? TF_REASON_CARRYING : TF_REASON_CARRYING_NOTHING,
                                 tf_agent_subject(goal->world, cargo)));
}

static tf_verdict energy(const tf_goal *goal, const tf_term *term)
{
    double held = tf_energy_of(goal->world, goal->agent);
    return verdict_of(held >= term->numbers[0] && held <= term->numbers[1],
                      tf_because_of_amount(TF_REASON_ENERGY, TF_NOBODY, held));
}

static tf_verdict inside(const tf_goal *goal, const tf_term *term)
{
    int zone = (int)term->numbers[0];
    tf_zone_count found = term->target.kind == TF_TARGET_NONE
                              ? tf_agent_in_zone(goal->world, zone, goal->agent)
                              : tf_known_in_zone(tf_observer_of(goal), zone, term->target);
    int count = found.inside + found.crossed;
    return verdict_of(count >= term->numbers[2],
                      (tf_reason){found.crossed > 0 ? TF_REASON_CROSSED : TF_REASON_INSIDE,
                                  .subject = TF_NOBODY, .obstacles = {zone}, .count = count});
}

static tf_verdict feel_for(const tf_goal *goal, tf_target target)
{
    double reach = tf_traits(goal->world, goal->agent)->radius + TF_TOUCHING_GAP;
    if (target.kind == TF_TARGET_AGENTS)
        reach += tf_group_traits(goal->world, target.members.group)->radius;
    tf_verdict verdict = is_within(goal, target, reach);
    tf_subject subject = verdict.reason.subject;
    if (verdict.holds && subject.agent != TF_NONE &&
        tf_look_up(tf_observer_of(goal), subject.id).is_remembered)
        return verdict_of(false, tf_because_last_seen(goal, subject));
    return verdict;
}

static tf_verdict touches(const tf_goal *goal, const tf_term *term)
{
    return find_again(goal, term->target, feel_for);
}

static tf_verdict fleet(const tf_goal *goal, const tf_term *term)
{
    const tf_fleet *own = tf_fleet_led_by(&goal->world->fleets, goal->agent);
    return tally(own ? own->size : 0, term->numbers[0], term->numbers[1]);
}

static tf_verdict ask_fleet(const tf_goal *goal, tf_target target)
{
    tf_fleet_sighting sighting =
        tf_fleet_sighting_of(goal->world, tf_flagship_of(goal->world, goal->agent), target);
    if (sighting.seen == TF_NONE)
        return verdict_of(false, tf_because(TF_REASON_UNSEEN, TF_NOBODY));
    if (sighting.observer != goal->agent)
        tf_report_sighting(goal, sighting.seen);
    return verdict_of(true, tf_because(sighting.observer == goal->agent ? TF_REASON_IN_SIGHT
                                                                        : TF_REASON_SEEN_BY_FLEET,
                                       tf_agent_subject(goal->world, sighting.seen)));
}

static tf_verdict fleet_sees(const tf_goal *goal, const tf_term *term)
{
    return find_again(goal, term->target, ask_fleet);
}

static tf_binding binding_of_signal(const tf_signal *signal)
{
    return tf_binding_of(tf_subject_of_signal(signal), signal->about.position);
}

static tf_verdict hears(const tf_goal *goal, const tf_term *term)
{
    const tf_mind *mind = tf_mind_of(goal->world, goal->agent);
    const tf_signal *chosen = NULL;
    for (int i = mind ? mind->heard.count - 1 : -1; i >= 0; i--) {
        const tf_signal *signal = &mind->heard.items[i].signal;
        if (signal->name != term->signal_id)
            continue;
        bool is_kept = goal->kept && tf_same_binding(*goal->kept, binding_of_signal(signal));
        chosen = !chosen || is_kept ? signal : chosen;
        if (is_kept)
            break;
    }
    if (chosen)
        return (tf_verdict){true, tf_because_of_signal(TF_REASON_HEARD, chosen->sender, chosen),
                            .found = binding_of_signal(chosen)};
    tf_signal awaited = tf_signal_named(term);
    return verdict_of(false, tf_because_of_signal(TF_REASON_NOT_HEARD, TF_NOBODY, &awaited));
}

static tf_verdict value(const tf_goal *goal, const tf_term *term)
{
    int variable = (int)term->numbers[0];
    tf_value now = tf_value_of(goal, variable);
    return verdict_of((!tf_is_given(term, 1) || now.number >= term->numbers[1]) &&
                          (!tf_is_given(term, 2) || now.number <= term->numbers[2]),
                      tf_value_reason(goal->world, variable, now));
}

static tf_verdict done(const tf_goal *goal, const tf_term *term)
{
    return tally(goal->world->mission.objective, term->numbers[0], INFINITY);
}

static tf_verdict negation(const tf_goal *goal, const tf_term *term)
{
    tf_verdict verdict = tf_test(goal, term->conditions[0]);
    verdict.holds = !verdict.holds;
    return verdict;
}

/* The verdict of the first part that comes out as `decisive`, or else that of the last part, with
 * the last thing that any found. What one part finds is `$it` in those after it. */
static tf_verdict first_that_is(const tf_goal *goal, const tf_term *term, bool decisive)
{
    const tf_term *conditions = goal->tree->conditions;
    tf_verdict verdict = {.holds = !decisive};
    tf_binding found = {0};
    tf_goal asker = *goal;
    for (int part = (int)(term - conditions) + 1; part < term->end; part = conditions[part].end) {
        verdict = tf_test(&asker, part);
        if (verdict.holds == decisive)
            return verdict;
        if (verdict.found.is_bound) {
            found = verdict.found;
            asker.found = &found;
        }
    }
    verdict.found = found;
    return verdict;
}

static tf_verdict all(const tf_goal *goal, const tf_term *term)
{
    return first_that_is(goal, term, false);
}

static tf_verdict any(const tf_goal *goal, const tf_term *term)
{
    return first_that_is(goal, term, true);
}

static bool always(const tf_term *term)
{
    (void)term;
    return true;
}

static bool names_members(const tf_term *term)
{
    return term->target.kind != TF_TARGET_NONE;
}

static bool counts_everywhere(const tf_term *term)
{
    return term->numbers[1] >= TF_GREATEST_AMOUNT;
}

/* clang-format off */
static const condition_kind CONDITIONS[] = {
    {{"sees", "{sees: blue}", {{.type = TF_TAKES_THING}}, .remembers = true,
      .category = TF_PERCEPTION, .help = "It has a target in view, within the agent's \"sight\"."}, sees},
    {{"sees_any", "{sees_any: wing}", {{.type = TF_TAKES_AGENTS}}, .remembers = true,
      .binds_it = true,
      .category = TF_PERCEPTION, .help = "It sees any member of a group, who becomes $it."}, sees_any},
    {{"after", "{after: 5}", .parameters = {{.type = TF_TAKES_SECONDS}}, .needs_no_agent = always,
      .category = TF_STATE, .help = "The goal has run for so many seconds."}, after},
    {{"near", "{near: {to: blue, within: 200}}",
      .parameters = {{TF_TAKES_THING, .key = "to"}, {TF_TAKES_AMOUNT, .key = "within"}},
      .category = TF_PERCEPTION, .help = "It is within a distance of a target."}, near},
    {{"count", "{count: {of: wing, within: 200, at_least: 3}}",
      .parameters = {{TF_TAKES_NAME, .key = "of"},
                     {TF_TAKES_AMOUNT, .key = "within", .fallback = "1e9"},
                     {TF_TAKES_AMOUNT, .key = "at_least", .fallback = "0"},
                     {TF_TAKES_AMOUNT, .key = "at_most", .fallback = "1e9"}},
      .needs_no_agent = counts_everywhere,
      .category = TF_STATE, .help = "The number of a group's members is in a range."}, count},
    {{"destroyed", "{destroyed: gate}", .parameters = {{.type = TF_TAKES_PLANETS}},
      .needs_no_agent = always,
      .category = TF_STATE, .help = "A planet, or a group of them, is gone."}, destroyed},
    {{"can_reach", "{can_reach: blue}", .parameters = {{.type = TF_TAKES_THING}},
      .category = TF_PERCEPTION, .help = "There is a route to a target."}, can_reach},
    {{.name = "hungry", .example = "hungry",
      .category = TF_STATE, .help = "It is neither full nor digesting."}, hungry},
    {{.name = "carrying", .example = "carrying",
      .category = TF_STATE, .help = "It holds cargo."}, carrying},
    {{"energy", "{energy: {at_most: 30}}",
      .parameters = {{TF_TAKES_AMOUNT, .key = "at_least", .fallback = "0"},
                     {TF_TAKES_AMOUNT, .key = "at_most", .fallback = "1e9"}},
      .category = TF_STATE, .help = "Its energy is in a range."}, energy},
    {{"inside", "{inside: {zone: pen, of: herd, at_least: 5}}",
      .parameters = {{TF_TAKES_ZONE, .key = "zone", .may_be_bare = true},
                     {TF_TAKES_AGENTS, .key = "of", .optional = true},
                     {TF_TAKES_AMOUNT, .key = "at_least", .fallback = "1"}},
      .needs_no_agent = names_members,
      .category = TF_PERCEPTION, .help = "It, or enough of a group, is in a zone."}, inside},
    {{"touches", "{touches: blue}", .parameters = {{.type = TF_TAKES_THING}},
      .binds_it = true,
      .category = TF_PERCEPTION, .help = "It touches a target, which becomes $it."}, touches},
    {{"fleet", "{fleet: {at_least: 5}}",
      .parameters = {{TF_TAKES_AMOUNT, .key = "at_least", .fallback = "0"},
                     {TF_TAKES_AMOUNT, .key = "at_most", .fallback = "1e9"}},
      .category = TF_STATE, .help = "The number of its followers is in a range."}, fleet},
    {{"fleet_sees", "{fleet_sees: blue}", .parameters = {{.type = TF_TAKES_AGENTS}},
      .binds_it = true,
      .category = TF_PERCEPTION, .help = "Anyone in its fleet sees an agent, who becomes $it."}, fleet_sees},
    {{"finds", "{finds: {of: ore, within: 300, unclaimed: true}}",
      .parameters = {[TF_FINDS_OF] = {TF_TAKES_CANDIDATES, .key = "of", .may_be_bare = true},
                     [TF_FINDS_WITHIN] = {TF_TAKES_AMOUNT, .key = "within", .optional = true},
                     [TF_FINDS_SEEN] = {TF_TAKES_FLAG, .key = "seen", .optional = true},
                     [TF_FINDS_UNCLAIMED] = {TF_TAKES_FLAG, .key = "unclaimed", .optional = true},
                     [TF_FINDS_INSIDE] = {TF_TAKES_ZONE, .key = "inside", .optional = true},
                     [TF_FINDS_PICK] = {TF_TAKES_CHOICE, .key = "pick", .optional = true,
                                        .choices = TF_PICK_NAMES},
                     [TF_FINDS_CARRIED] = {TF_TAKES_FLAG, .key = "carried", .optional = true}},
      .binds_it = true,
      .category = TF_PERCEPTION, .help = "Something passes the filters, and becomes $it."}, tf_finds},
    {{"hears", "{hears: alarm}", .parameters = {{.type = TF_TAKES_SIGNAL}}, .binds_it = true,
      .category = TF_PERCEPTION, .help = "A ship in sight has just signalled. $it is its subject or sender."}, hears},
    {{"value", "{value: {of: ore, at_least: 10}}",
      .parameters = {{TF_TAKES_VARIABLE, .key = "of"},
                     {TF_TAKES_NUMBER, .key = "at_least", .optional = true},
                     {TF_TAKES_NUMBER, .key = "at_most", .optional = true}},
      .needs_no_agent = always,
      .category = TF_STATE, .help = "A number variable is in a range."}, value},
    {{"done", "{done: 1}", .parameters = {{.type = TF_TAKES_AMOUNT}}, .needs_no_agent = always,
      .category = TF_STATE, .help = "So many objectives have been met."}, done},
    {{"not", "{not: {sees: blue}}", .parameters = {{.type = TF_TAKES_CONDITION}},
      .needs_no_agent = always,
      .category = TF_LOGIC, .help = "A condition does not hold."}, negation},
    {{"all", "{all: [{sees: blue}, {after: 5}]}", .parameters = {{.type = TF_TAKES_CONDITIONS}},
      .needs_no_agent = always,
      .category = TF_LOGIC, .help = "Every one of several conditions holds."}, all},
    {{"any", "{any: [{sees: blue}, {after: 5}]}", .parameters = {{.type = TF_TAKES_CONDITIONS}},
      .needs_no_agent = always,
      .category = TF_LOGIC, .help = "At least one of several conditions holds."}, any},
};
/* clang-format on */

const tf_syntax *tf_condition_syntax(int index)
{
    return index < TF_COUNT_OF(CONDITIONS) ? &CONDITIONS[index].syntax : NULL;
}
