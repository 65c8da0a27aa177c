/* Why something happened: a code and its subjects, put into words only when it is shown. */
#ifndef TF_ENGINE_WORLD_REASON_H
#define TF_ENGINE_WORLD_REASON_H

#include "base/hash.h"
#include "engine/defs/level.h"

/* Each code, less its TF_REASON_, and its wording. There $s is the subject, $o the obstacle, $b the
 * barrier, $z the zone, $t the text of a trigger, $p a program's words, $v the variable, $g the
 * signal, $x a point, $c the count, $a the amount, $w the amount made whole, and $$ a dollar sign.
 * Add a row last: the codes are part of the hashed state. */
/* clang-format off */
#define TF_REASONS(ROW) \
    ROW(NONE, "") \
    /* Completions */ \
    ROW(ARRIVED, "reached $s") \
    ROW(ARRIVED_NEAR, "reached the nearest free point, $w from the target") \
    ROW(CAUGHT, "caught $s") \
    ROW(DUG, "$s is destroyed") \
    ROW(IN_FORMATION, "back in formation behind $s") \
    ROW(NO_LEADER, "has no leader to return to") \
    ROW(ORDER_WAITING, "no need to fly home: another order is queued") \
    ROW(WAITED, "waited $a s") \
    ROW(ALL_DONE, "every step completed") \
    ROW(ATE, "ate $s") \
    /* Failures */ \
    ROW(NO_ROOM, "no route: the body fits nowhere in this world") \
    ROW(NO_NODE, "no route: no node of the lattice can be reached from here") \
    ROW(OTHER_REGION, "no route to $s") \
    ROW(WALLED_OFF, "no route: $s is walled off by $b") \
    ROW(PLANNER_BUSY, "waiting for its turn to plan") \
    ROW(SHARED_ROUTE, "the planner was busy, so it joined the route of a neighbour") \
    ROW(NO_LANDING, "no route: no side of $s can be reached") \
    ROW(LANDING_WALLED_OFF, "no route: no side of $s can be reached; it is walled off by $b") \
    ROW(STUCK, "stuck: no nearer to $s for $w s") \
    ROW(CANNOT_CATCH_UP, "cannot catch up: no nearer to $s for $w s") \
    ROW(NO_MEMBER, "no target: that name stands for nobody else") \
    ROW(NO_PLANET, "no target: no such planet is left") \
    ROW(NO_PLANET_TO_DIG, "no target: no planet that can be dug is in reach") \
    ROW(PLANET_GONE, "$s is already destroyed") \
    ROW(TOO_HARD, "$s cannot be dug") \
    ROW(TOO_FEW_DIGGERS, "$s needs $w diggers at once, and has $c") \
    ROW(TIMED_OUT, "timed out after $a s") \
    ROW(NEVER_SEEN, "$s has never been seen") \
    ROW(NOT_FOUND, "$s was not found near where it was seen $w s ago") \
    ROW(AGENT_GONE, "$s is gone") \
    ROW(NOT_YET_ADDED, "$s has not been added yet") \
    ROW(NO_GRAZER, "it does not eat plants") \
    ROW(NO_HUNTER, "it neither hunts nor eats any group") \
    /* Aborts */ \
    ROW(NEW_ORDER, "replaced by a new order") \
    ROW(OUTSCORED, "option $c in the list scores $a higher") \
    ROW(REMOVED, "removed by an order") \
    ROW(RECRUITED, "it joined the fleet of $s") \
    /* Births and deaths */ \
    ROW(YOUNG_OF, "the young of $s") \
    ROW(EATEN, "eaten by $s") \
    ROW(STARVED, "starved, aged $w s") \
    ROW(OLD_AGE, "old age, at $w s") \
    ROW(LAST_OF_KIND, "it was the last of $s") \
    ROW(AT_LIMIT, "$s has reached its limit of $c, and breeds no further") \
    /* How things stand */ \
    ROW(HUNGRY, "hungry, with $w energy") \
    ROW(INSATIABLE, "it is never full") \
    ROW(FULL, "full, with $w energy") \
    ROW(DIGESTING, "digests $s for another $a s") \
    ROW(GRAZING, "the plants here are $w% grown") \
    ROW(PROWLING, "no prey is in sight") \
    ROW(WITHIN_MARGIN, "keeps its choice: the best leads by only $a") \
    ROW(HOLDING, "keeps its choice for another $a s") \
    ROW(LAST_SEEN, "$s was last seen $w s ago") \
    ROW(NO_NEARER, "no nearer to $s for $w s") \
    ROW(HELD_UP, "has not been able to move for $w s") \
    ROW(FLOCKMATES, "flockmates in range: $c") \
    ROW(ALONE, "no flockmate is in range") \
    ROW(FLEEING, "flees $s, $w away") \
    ROW(CALMING, "its panic is fading") \
    ROW(HUNTING, "chases $s, $w away") \
    /* What a condition found */ \
    ROW(IN_SIGHT, "$s is in sight") \
    ROW(HIDDEN, "$s is hidden behind $o") \
    ROW(OUT_OF_RANGE, "$s is $w away, too far to see") \
    ROW(DISTANCE, "$s is $w away") \
    ROW(PASSED, "passed within $w of $s since the last tick") \
    ROW(TIME_IS_UP, "$a s have passed") \
    ROW(TIME_LEFT, "$a s to go") \
    ROW(REACHABLE, "there is a route to $s") \
    ROW(TALLY, "the count is $c") \
    ROW(STANDING, "$s still stands") \
    ROW(ALL_DESTROYED, "no planet of that group is left") \
    ROW(ENERGY, "its energy is $w") \
    ROW(INSIDE, "inside $z: $c") \
    ROW(CROSSED, "inside $z, or through it since the last tick: $c") \
    ROW(SEEN_BY_FLEET, "$s is in sight of its fleet") \
    ROW(UNSEEN, "nobody has that in sight") \
    /* Missions */ \
    ROW(JOINED, "the fleet of $s") \
    ROW(TRIGGER, "$t") \
    ROW(PLAYER_LOST, "the player's ship is gone") \
    ROW(WAITING_FOR_SHIP, "waiting for $s to pass or make way") \
    ROW(BLOCKED, "the way is blocked by $s") \
    ROW(ARRIVED_IN_CROWD, "reached the crowd round the target, $w from it") \
    ROW(ADDED_BY_PROGRAM, "$p") /* `count` is its index in the vocabulary */ \
    /* Senses */ \
    ROW(OUT_OF_VIEW, "$s is outside its field of view") \
    ROW(UNKNOWN, "knows nothing of $s") \
    ROW(MISSING, "$s is no longer where it was last seen") \
    ROW(TAKING_COVER, "makes for cover from $s behind $o") \
    ROW(IN_COVER, "hidden from $s behind $o") \
    ROW(NO_COVER, "no cover from $s is in reach") \
    ROW(SIGNAL, "$g") \
    ROW(SIGNAL_ABOUT, "$g, about $s") \
    ROW(SIGNAL_FROM, "$g, from $s") \
    ROW(SENT, "sent $g") \
    ROW(HEARD, "heard $g from $s") \
    ROW(NOT_HEARD, "has not heard $g in the last second") \
    /* Control flow */ \
    ROW(PREEMPTED, "row $c takes priority") \
    ROW(ROW_LAPSED, "its row no longer holds") \
    ROW(ROW_RESTING, "it failed, and is passed over for another $a s") \
    ROW(NO_ROW, "no row holds") \
    ROW(ALL_BRANCHES_DONE, "every branch completed") \
    ROW(MOVEMENT_TAKEN, "an earlier branch is moving the ship") \
    ROW(RUN_NUMBER, "run $c of $w") \
    ROW(RUNS_DONE, "runs completed: $c") \
    ROW(ATTEMPT_NUMBER, "attempt $c of $w") \
    ROW(NO_ATTEMPTS, "it is allowed no attempts") \
    ROW(COOLING_DOWN, "cools down for another $a s") \
    ROW(ALWAYS_FAILS, "it always fails") \
    ROW(NO_WEIGHT, "every weight is 0") \
    ROW(UNTRIED, "option $c has not been tried yet") \
    ROW(EXPLORING, "tries option $c again, in case it has improved") \
    ROW(QUICKEST, "option $c has been the quickest, at $a s") \
    /* Variables, `$it` and claims */ \
    ROW(VALUE, "$v is $a") \
    ROW(VALUE_NONE, "$v is none") \
    ROW(VALUE_SUBJECT, "$v is $s") \
    ROW(VALUE_PLANETS, "$v is the group of $s") \
    ROW(VALUE_ZONE, "$v is $z") \
    ROW(VALUE_POINT, "$v is $x") \
    ROW(ADDED, "added $a to $v") \
    ROW(LEADERLESS, "no target: it has no leader") \
    ROW(IT_IS_UNBOUND, "no target: nothing has been found yet for $$it") \
    ROW(IT_IS_UNUSABLE, "no target: $$it is not the kind of thing that this takes") \
    ROW(IT_CHANGED, "$s no longer qualifies, and another does") \
    ROW(FOUND, "found $s, $w away") \
    ROW(NONE_QUALIFIES, "none passes the filters") \
    ROW(TOO_FAR, "$s is $w away, too far") \
    ROW(NOT_INSIDE, "$s is not inside $z") \
    ROW(CLAIMED, "already claimed by $s") \
    ROW(CLAIM_LOST, "$s claimed it in the same tick, and was no farther") \
    ROW(CLAIMING, "asks for $s") \
    ROW(CLAIM_HELD, "holds $s") \
    /* Cargo and spawning */ \
    ROW(CARGO, "$s") \
    ROW(CARRYING, "carries $s") \
    ROW(CARRYING_OTHER, "it already carries $s") \
    ROW(CARRYING_NOTHING, "it carries nothing") \
    ROW(CARRIED, "it is carried by $s") \
    ROW(DROPPED, "dropped $s") \
    ROW(NOT_PORTABLE, "$s is not portable") \
    ROW(CARRIED_BY_OTHER, "$s is carried by another") \
    ROW(ALL_CARRIED, "every one of $s is being carried") \
    ROW(OWN_CARRIER, "it is carried by $s, and cannot take that") \
    ROW(SPAWNED, "spawned $s") \
    ROW(SPAWNED_BY, "by $s") \
    ROW(LEFT_BY, "left behind by $s") \
    ROW(SPAWN_LIMIT, "$s has reached its limit of $c, so no more are spawned") \
    ROW(NO_ROOM_TO_SPAWN, "there is no room in this world for another of $s") \
    ROW(CANNOT_GROW, "$s is no group with a name and a count") \
    ROW(REMOVED_TARGET, "removed $s") \
    ROW(REMOVED_BY, "removed by $s") \
    ROW(NOT_CARRIED, "$s is not being carried") \
    ROW(BEING_CARRIED, "$s is being carried")
/* clang-format on */

#define TF_REASON_CODE(name, words) TF_REASON_##name,
typedef enum tf_reason_code {
    TF_REASONS(TF_REASON_CODE) TF_REASON_COUNT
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
    TF_UNUSABLE,
    TF_INVERTED,
    TF_LAST_ATTEMPT,
    TF_LAST_ROW,
} tf_framing;

enum {
    TF_NAMED_OBSTACLES = 3,
    TF_SIGNAL_LABEL_SIZE = 24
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

/** A whole group, to be named in a reason. It is never present. */
static inline tf_subject tf_group_subject(int group)
{
    return (tf_subject){.agent = 0, .planet = TF_NONE, .id = {group, 0}};
}

static inline bool tf_is_nobody(tf_subject subject)
{
    return subject.agent == TF_NONE && subject.planet == TF_NONE;
}

static inline bool tf_same_subject(tf_subject a, tf_subject b)
{
    return a.planet == b.planet && tf_same_agent_id(a.id, b.id);
}

static inline tf_reason tf_because(tf_reason_code code, tf_subject subject)
{
    return (tf_reason){.code = code, .subject = subject};
}

static inline tf_reason tf_because_of_amount(tf_reason_code code, tf_subject subject, double amount)
{
    return (tf_reason){.code = code, .subject = subject, .amount = amount};
}

/** A reason about a signal holds its label, in place of `obstacles`, `count` and `amount`: an order
 * may bring a name that the level has no table of. */
tf_reason tf_because_of_label(tf_reason_code code, tf_subject subject,
                              const char label[TF_SIGNAL_LABEL_SIZE]);
const char *tf_label_of(const tf_reason *reason);

/** The text that a `TF_REASON_TRIGGER` stands for, as the level has it. */
static inline const char *tf_trigger_text(const tf_level *level, tf_reason reason)
{
    return level->triggers[reason.obstacles[0]].items[reason.count].entry.name;
}

bool tf_same_reason(tf_reason a, tf_reason b);

void tf_text_add_subject(tf_text *text, const tf_level *level, tf_subject subject);
void tf_text_add_reason(tf_text *text, const tf_level *level, tf_reason reason);

#endif
