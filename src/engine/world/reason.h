/* Why something happened: a code and its subjects, put into words only when it is shown. */
#ifndef TF_ENGINE_WORLD_REASON_H
#define TF_ENGINE_WORLD_REASON_H

#include "base/hash.h"
#include "engine/defs/level.h"

typedef enum tf_why {
    TF_WHY_NONE,
    /* Completions */
    TF_WHY_ARRIVED,
    TF_WHY_ARRIVED_NEAR,
    TF_WHY_CAUGHT,
    TF_WHY_DUG,
    TF_WHY_IN_FORMATION,
    TF_WHY_NO_LEADER,
    TF_WHY_ORDER_WAITING,
    TF_WHY_WAITED,
    TF_WHY_ALL_DONE,
    TF_WHY_ATE,
    /* Failures */
    TF_WHY_NO_ROOM,
    TF_WHY_START_CUT_OFF,
    TF_WHY_END_CUT_OFF,
    TF_WHY_OTHER_REGION,
    TF_WHY_WALLED_OFF,
    TF_WHY_GRID_TOO_COARSE,
    TF_WHY_PLANNER_BUSY,
    TF_WHY_SHARED_ROUTE,
    TF_WHY_NO_LANDING,
    TF_WHY_LANDING_WALLED_OFF,
    TF_WHY_STUCK,
    TF_WHY_CANNOT_CATCH_UP,
    TF_WHY_NO_MEMBER,
    TF_WHY_NO_PLANET,
    TF_WHY_NO_PLANET_TO_DIG,
    TF_WHY_PLANET_GONE,
    TF_WHY_TOO_HARD,
    TF_WHY_TOO_FEW_DIGGERS,
    TF_WHY_TIMED_OUT,
    TF_WHY_NEVER_SEEN,
    TF_WHY_NOT_FOUND,
    TF_WHY_AGENT_GONE,
    TF_WHY_NOT_YET_ADDED,
    TF_WHY_NO_GRAZER,
    TF_WHY_NO_HUNTER,
    /* Aborts */
    TF_WHY_NEW_ORDER,
    TF_WHY_OUTSCORED,
    TF_WHY_REMOVED,
    TF_WHY_RECRUITED,
    /* Births and deaths */
    TF_WHY_YOUNG_OF,
    TF_WHY_EATEN,
    TF_WHY_STARVED,
    TF_WHY_OLD_AGE,
    TF_WHY_LAST_OF_KIND,
    TF_WHY_AT_LIMIT,
    /* How things stand */
    TF_WHY_HUNGRY,
    TF_WHY_INSATIABLE,
    TF_WHY_FULL,
    TF_WHY_DIGESTING,
    TF_WHY_GRAZING,
    TF_WHY_PROWLING,
    TF_WHY_WITHIN_MARGIN,
    TF_WHY_HOLDING,
    TF_WHY_LAST_SEEN,
    TF_WHY_NO_NEARER,
    TF_WHY_HELD_UP,
    TF_WHY_FLOCKMATES,
    TF_WHY_ALONE,
    TF_WHY_FLEEING,
    TF_WHY_CALMING,
    TF_WHY_HUNTING,
    /* What a condition found */
    TF_WHY_IN_SIGHT,
    TF_WHY_HIDDEN,
    TF_WHY_OUT_OF_RANGE,
    TF_WHY_DISTANCE,
    TF_WHY_PASSED,
    TF_WHY_TIME_IS_UP,
    TF_WHY_TIME_LEFT,
    TF_WHY_REACHABLE,
    TF_WHY_TALLY,
    TF_WHY_STANDING,
    TF_WHY_ALL_DESTROYED,
    TF_WHY_ENERGY,
    TF_WHY_INSIDE,
    TF_WHY_CROSSED,
    TF_WHY_SEEN_BY_FLEET,
    TF_WHY_UNSEEN,

    /* Missions */
    TF_WHY_JOINED,
    TF_WHY_CUE,
    TF_WHY_PLAYER_LOST,

    TF_WHY_ADDED_BY_PROGRAM, /* `count` is its index in the vocabulary */

    TF_WHY_COUNT
} tf_why;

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
    tf_member member; /* who the agent is, which outlasts it */
} tf_subject;

typedef struct tf_reason {
    tf_why why;
    tf_framing framing;
    tf_subject subject;
    /* Planets that are in the way; or first a zone, or the kind of a cue, which `count` numbers. */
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

static inline tf_reason tf_because(tf_why why, tf_subject subject)
{
    return (tf_reason){.why = why, .subject = subject};
}

static inline tf_reason tf_because_of_amount(tf_why why, tf_subject subject, double amount)
{
    return (tf_reason){.why = why, .subject = subject, .amount = amount};
}

bool tf_same_reason(tf_reason a, tf_reason b);

void tf_text_add_subject(tf_text *text, const tf_level *level, tf_subject subject);
void tf_text_add_reason(tf_text *text, const tf_level *level, tf_reason reason);

#endif
