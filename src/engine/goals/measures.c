#include "engine/goals/measures.h"

#include "engine/goals/arguments.h"
#include "engine/goals/sightings.h"
#include "engine/goals/targets.h"
#include "engine/world/ecology.h"
#include "engine/world/perception.h"

typedef struct measure_kind {
    tf_syntax syntax; /* first, so that a term's syntax leads back here */
    double (*take)(const tf_goal *goal, const tf_term *term);
    double if_unresolved; /* when its target stands for nothing */
} measure_kind;

double tf_measure(const tf_goal *goal, int measure)
{
    const tf_term *term = &goal->tree->measures[measure];
    const measure_kind *kind = (const measure_kind *)term->syntax;
    if (!term->is_dynamic)
        return kind->take(goal, term);
    tf_term resolved;
    tf_reason why;
    return tf_resolve_term(goal, term, &resolved, &why) ? kind->take(goal, &resolved)
                                                        : kind->if_unresolved;
}

static double distance(const tf_goal *goal, const tf_term *term)
{
    tf_located target = tf_locate_standing(goal, term->target);
    return target.found ? tf_distance_to(goal->world, goal->agent, target.subject, target.point)
                        : INFINITY;
}

static double since_seen(const tf_goal *goal, const tf_term *term)
{
    const tf_sighting *sighting = tf_latest_sighting(goal->mind, term->target);
    return sighting ? tf_seconds_since(goal->world, sighting->tick) : INFINITY;
}

static double nearby(const tf_goal *goal, const tf_term *term)
{
    return tf_count_known(tf_observer_of(goal), term->target, term->numbers[1]);
}

static double speed(const tf_goal *goal, const tf_term *term)
{
    (void)term;
    return tf_length(goal->world->agents.velocity[goal->agent]);
}

static double elapsed(const tf_goal *goal, const tf_term *term)
{
    (void)term;
    return tf_seconds_since(goal->world, goal->state->started);
}

static double energy(const tf_goal *goal, const tf_term *term)
{
    (void)term;
    return tf_energy_of(goal->world, goal->agent);
}

static double plants(const tf_goal *goal, const tf_term *term)
{
    (void)term;
    return tf_plant_density_under(goal->world, goal->agent);
}

static double value(const tf_goal *goal, const tf_term *term)
{
    return tf_value_of(goal, (int)term->numbers[0]).number;
}

static const measure_kind MEASURES[] = {
    {{"distance", "{distance: blue}", .parameters = {{.type = TF_TAKES_THING}},
      .category = TF_PERCEPTION, .help = "How far away a target is."},
     distance,
     INFINITY},
    {{"since_seen",
      "{since_seen: blue}",
      {{.type = TF_TAKES_AGENTS}},
      .remembers = true,
      .gives_seconds = true,
      .category = TF_PERCEPTION,
      .help = "The seconds since it last saw an agent."},
     since_seen,
     INFINITY},
    {{"nearby", "{nearby: {of: wing, within: 200}}",
      .parameters = {{TF_TAKES_NAME, .key = "of"}, {TF_TAKES_AMOUNT, .key = "within"}},
      .category = TF_PERCEPTION, .help = "How many of a group are within a distance."},
     nearby,
     0},
    {{.name = "speed", .example = "speed", .category = TF_STATE, .help = "Its own speed."},
     speed,
     0},
    {{.name = "elapsed",
      .example = "elapsed",
      .gives_seconds = true,
      .category = TF_STATE,
      .help = "The seconds since this goal started."},
     elapsed,
     0},
    {{.name = "energy", .example = "energy", .category = TF_STATE, .help = "Its own energy."},
     energy,
     0},
    {{.name = "plants",
      .example = "plants",
      .category = TF_PERCEPTION,
      .help = "How full the patch under it is, from 0 to 1."},
     plants,
     0},
    {{"value", "{value: ore}",
      .parameters = {{TF_TAKES_VARIABLE, .key = "of", .may_be_bare = true}}, .category = TF_STATE,
      .help = "A number variable."},
     value,
     0},
};

const tf_syntax *tf_measure_syntax(int index)
{
    return index < TF_COUNT_OF(MEASURES) ? &MEASURES[index].syntax : NULL;
}
