/* Why something happened: a code and its subjects, put into words only when it is shown. */
#ifndef TF_ENGINE_WORLD_REASON_H
#define TF_ENGINE_WORLD_REASON_H

#include "base/hash.h"
#include "engine/defs/level.h"

typedef enum tf_reason_code {
    TF_REASON_NONE,
    /* Completions */
    TF_REASON_ARRIVED,
    TF_REASON_ARRIVED_NEAR,
    TF_REASON_CAUGHT,
    TF_REASON_DUG,
    TF_REASON_IN_FORMATION,
    TF_REASON_NO_LEADER,
    TF_REASON_ORDER_WAITING,
    TF_REASON_WAITED,
    TF_REASON_ALL_DONE,
    TF_REASON_ATE,
    /* Failures */
    TF_REASON_NO_ROOM,
    TF_REASON_START_CUT_OFF,
    TF_REASON_END_CUT_OFF,
    TF_REASON_OTHER_REGION,
    TF_REASON_WALLED_OFF,
    TF_REASON_GRID_TOO_COARSE,
    TF_REASON_PLANNER_BUSY,
    TF_REASON_SHARED_ROUTE,
    TF_REASON_NO_LANDING,
    TF_REASON_LANDING_WALLED_OFF,
    TF_REASON_STUCK,
    TF_REASON_CANNOT_CATCH_UP,
    TF_REASON_NO_MEMBER,
    TF_REASON_NO_PLANET,
    TF_REASON_NO_PLANET_TO_DIG,
    TF_REASON_PLANET_GONE,
    TF_REASON_TOO_HARD,
    TF_REASON_TOO_FEW_DIGGERS,
    TF_REASON_TIMED_OUT,
    TF_REASON_NEVER_SEEN,
    TF_REASON_NOT_FOUND,
    TF_REASON_AGENT_GONE,
    TF_REASON_NOT_YET_ADDED,
    TF_REASON_NO_GRAZER,
    TF_REASON_NO_HUNTER,
    /* Aborts */
    TF_REASON_NEW_ORDER,
    TF_REASON_OUTSCORED,
    TF_REASON_REMOVED,
    TF_REASON_RECRUITED,
    /* Births and deaths */
    TF_REASON_YOUNG_OF,
    TF_REASON_EATEN,
    TF_REASON_STARVED,
    TF_REASON_OLD_AGE,
    TF_REASON_LAST_OF_KIND,
    TF_REASON_AT_LIMIT,
    /* How things stand */
    TF_REASON_HUNGRY,
    TF_REASON_INSATIABLE,
    TF_REASON_FULL,
    TF_REASON_DIGESTING,
    TF_REASON_GRAZING,
    TF_REASON_PROWLING,
    TF_REASON_WITHIN_MARGIN,
    TF_REASON_HOLDING,
    TF_REASON_LAST_SEEN,
    TF_REASON_NO_NEARER,
    TF_REASON_HELD_UP,
    TF_REASON_FLOCKMATES,
    TF_REASON_ALONE,
    TF_REASON_FLEEING,
    TF_REASON_CALMING,
    TF_REASON_HUNTING,
    /* What a condition found */
    TF_REASON_IN_SIGHT,
    TF_REASON_HIDDEN,
    TF_REASON_OUT_OF_RANGE,
    TF_REASON_DISTANCE,
    TF_REASON_PASSED,
    TF_REASON_TIME_IS_UP,
    TF_REASON_TIME_LEFT,
    TF_REASON_REACHABLE,
    TF_REASON_TALLY,
    TF_REASON_STANDING,
    TF_REASON_ALL_DESTROYED,
    TF_REASON_ENERGY,
    TF_REASON_INSIDE,
    TF_REASON_CROSSED,
    TF_REASON_SEEN_BY_FLEET,
    TF_REASON_UNSEEN,

    /* Missions */
    TF_REASON_JOINED,
    TF_REASON_TRIGGER,
    TF_REASON_PLAYER_LOST,

    TF_REASON_ADDED_BY_PROGRAM, /* `count` is its index in the vocabulary */

    TF_REASON_COUNT
} tf_reason_code;

/** Words that set a reason in its context, such as "gave up: ". */
typedef enum tf_framing {
    TF_PLAINLY,
    TF_GAVE_UP,
    TF_LAST_OPTION,
    TF_KEEPS_FAILING,
    TF_WAITING,
    TF_HELD,
    TF_DID_NOT_HOLD,
} tf_framing;

enum {
    TF_NAMED_OBSTACLES = 3
};

TF_BEGIN_STATE
/** An agent, a planet, or with both `TF_NONE` just a place. */
typedef struct tf_subject {
    int agent, planet;
    tf_agent_id id; /* who the agent is, which outlasts it */
} tf_subject;

typedef struct tf_reason {
    tf_reason_code code;
    tf_framing framing;
    tf_subject subject;
    /* Planets that are in the way; or first a zone, or the kind of a trigger, which `count`
     * numbers. */
    int obstacles[TF_NAMED_OBSTACLES];
    int count;     /* for a wall, of all its planets */
    double amount; /* for a wall, 1 if the edge of the world is part of it */
} tf_reason;
TF_END_STATE

#define TF_NOBODY ((tf_subject){.agent = TF_NONE, .planet = TF_NONE})

static inline tf_subject tf_planet_subject(int planet)
{
    return (tf_subject){.agent = TF_NONE, .planet = planet};
}

static inline bool tf_is_nobody(tf_subject subject)
{
    return subject.agent == TF_NONE && subject.planet == TF_NONE;
}

static inline tf_reason tf_because(tf_reason_code code, tf_subject subject)
{
    return (tf_reason){.code = code, .subject = subject};
}

static inline tf_reason tf_because_of_amount(tf_reason_code code, tf_subject subject, double amount)
{
    return (tf_reason){.code = code, .subject = subject, .amount = amount};
}

bool tf_same_reason(tf_reason a, tf_reason b);

void tf_text_add_subject(tf_text *text, const tf_level *level, tf_subject subject);
void tf_text_add_reason(tf_text *text, const tf_level *level, tf_reason reason);

#endif
