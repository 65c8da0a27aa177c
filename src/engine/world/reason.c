#include "engine/world/reason.h"

#include <math.h>

#include "engine/defs/names.h"

/* $s is the subject, $o the obstacle, $b the barrier, $z the zone, $t the text of a trigger, $p a
 * program's words, $c the count, $a the amount, and $w the amount made whole. */
static const char *const WORDS[TF_REASON_COUNT] = {
    [TF_REASON_NONE] = "",
    [TF_REASON_ARRIVED] = "reached $s",
    [TF_REASON_ARRIVED_NEAR] = "reached the nearest free point, $w from the target",
    [TF_REASON_CAUGHT] = "caught $s",
    [TF_REASON_DUG] = "$s is destroyed",
    [TF_REASON_IN_FORMATION] = "back in formation behind $s",
    [TF_REASON_NO_LEADER] = "has no leader to return to",
    [TF_REASON_ORDER_WAITING] = "no need to fly home: another order is queued",
    [TF_REASON_WAITED] = "waited $a s",
    [TF_REASON_ALL_DONE] = "every step completed",
    [TF_REASON_NO_ROOM] = "no route: the body fits nowhere in this world",
    [TF_REASON_START_CUT_OFF] = "no route: no node of the graph can be reached from here",
    [TF_REASON_END_CUT_OFF] = "no route: $s is in a gap that the graph does not reach",
    [TF_REASON_OTHER_REGION] = "no route to $s",
    [TF_REASON_WALLED_OFF] = "no route: $s is walled off by $b",
    [TF_REASON_GRID_TOO_COARSE] = "no route: the only way to $s is a gap too narrow for world.grid",
    [TF_REASON_PLANNER_BUSY] = "waiting for its turn to plan",
    [TF_REASON_SHARED_ROUTE] = "the planner was busy, so it joined the route of a neighbour",
    [TF_REASON_NO_LANDING] = "no route: no side of $s can be reached",
    [TF_REASON_LANDING_WALLED_OFF] =
        "no route: no side of $s can be reached; it is walled off by $b",
    [TF_REASON_STUCK] = "stuck: no nearer to $s for $w s",
    [TF_REASON_CANNOT_CATCH_UP] = "cannot catch up: no nearer to $s for $w s",
    [TF_REASON_NO_MEMBER] = "no target: that name stands for nobody else",
    [TF_REASON_NO_PLANET] = "no target: no such planet is left",
    [TF_REASON_NO_PLANET_TO_DIG] = "no target: no planet that can be dug is in reach",
    [TF_REASON_PLANET_GONE] = "$s is already destroyed",
    [TF_REASON_TOO_HARD] = "$s cannot be dug",
    [TF_REASON_TOO_FEW_DIGGERS] = "$s needs $w diggers at once, and has $c",
    [TF_REASON_NEW_ORDER] = "replaced by a new order",
    [TF_REASON_TIMED_OUT] = "timed out after $a s",
    [TF_REASON_NEVER_SEEN] = "$s has never been seen",
    [TF_REASON_NOT_FOUND] = "$s was not found near where it was seen $w s ago",
    [TF_REASON_AGENT_GONE] = "$s is gone",
    [TF_REASON_NOT_YET_ADDED] = "$s has not been added yet",
    [TF_REASON_RECRUITED] = "it joined the fleet of $s",
    [TF_REASON_REMOVED] = "removed by an order",
    [TF_REASON_FLOCKMATES] = "flockmates in range: $c",
    [TF_REASON_ALONE] = "no flockmate is in range",
    [TF_REASON_FLEEING] = "flees $s, $w away",
    [TF_REASON_CALMING] = "its panic is fading",
    [TF_REASON_HUNTING] = "chases $s, $w away",
    [TF_REASON_ATE] = "ate $s",
    [TF_REASON_NO_GRAZER] = "it does not eat plants",
    [TF_REASON_NO_HUNTER] = "it neither hunts nor eats any group",
    [TF_REASON_YOUNG_OF] = "the young of $s",
    [TF_REASON_EATEN] = "eaten by $s",
    [TF_REASON_STARVED] = "starved, aged $w s",
    [TF_REASON_OLD_AGE] = "old age, at $w s",
    [TF_REASON_LAST_OF_KIND] = "it was the last of $s",
    [TF_REASON_AT_LIMIT] = "$s has reached its limit of $c, and breeds no further",
    [TF_REASON_HUNGRY] = "hungry, with $w energy",
    [TF_REASON_INSATIABLE] = "it is never full",
    [TF_REASON_FULL] = "full, with $w energy",
    [TF_REASON_DIGESTING] = "digests $s for another $a s",
    [TF_REASON_GRAZING] = "the plants here are $w% grown",
    [TF_REASON_PROWLING] = "no prey is in sight",
    [TF_REASON_ENERGY] = "its energy is $w",
    [TF_REASON_OUTSCORED] = "option $c in the list scores $a higher",
    [TF_REASON_WITHIN_MARGIN] = "keeps its choice: the best leads by only $a",
    [TF_REASON_HOLDING] = "keeps its choice for another $a s",
    [TF_REASON_LAST_SEEN] = "$s was last seen $w s ago",
    [TF_REASON_NO_NEARER] = "no nearer to $s for $w s",
    [TF_REASON_HELD_UP] = "has not been able to move for $w s",
    [TF_REASON_TALLY] = "the count is $c",
    [TF_REASON_STANDING] = "$s still stands",
    [TF_REASON_ALL_DESTROYED] = "no planet of that group is left",
    [TF_REASON_IN_SIGHT] = "$s is in sight",
    [TF_REASON_HIDDEN] = "$s is hidden behind $o",
    [TF_REASON_OUT_OF_RANGE] = "$s is $w away, too far to see",
    [TF_REASON_DISTANCE] = "$s is $w away",
    [TF_REASON_PASSED] = "passed within $w of $s since the last tick",
    [TF_REASON_TIME_IS_UP] = "$a s have passed",
    [TF_REASON_TIME_LEFT] = "$a s to go",
    [TF_REASON_REACHABLE] = "there is a route to $s",
    [TF_REASON_INSIDE] = "inside $z: $c",
    [TF_REASON_CROSSED] = "inside $z, or through it since the last tick: $c",
    [TF_REASON_SEEN_BY_FLEET] = "$s is in sight of its fleet",
    [TF_REASON_UNSEEN] = "nobody has that in sight",
    [TF_REASON_JOINED] = "the fleet of $s",
    [TF_REASON_TRIGGER] = "$t",
    [TF_REASON_PLAYER_LOST] = "the player's ship is gone",
    [TF_REASON_ADDED_BY_PROGRAM] = "$p",
};

static const char *const FRAMINGS[] = {
    [TF_PLAINLY] = "",
    [TF_GAVE_UP] = "gave up: ",
    [TF_LAST_OPTION] = "every option failed; the last: ",
    [TF_KEEPS_FAILING] = "fails again each tick: ",
    [TF_WAITING] = "waits for the planets to move: ",
    [TF_HELD] = "yes: ",
    [TF_DID_NOT_HOLD] = "no: ",
};

bool tf_same_reason(tf_reason a, tf_reason b)
{
    return tf_hash(0, &a, sizeof a) == tf_hash(0, &b, sizeof b);
}

void tf_text_add_subject(tf_text *text, const tf_level *level, tf_subject subject)
{
    if (subject.agent != TF_NONE)
        tf_text_add_agent_id(text, level, subject.id);
    else if (subject.planet != TF_NONE)
        tf_text_add_planet(text, level, subject.planet);
    else
        tf_text_add(text, "the target");
}

/* "gate, rock-2, rock-3, 5 more planets and the edge of the world" */
static void add_barrier(tf_text *text, const tf_level *level, tf_reason reason)
{
    int named = tf_min_int(reason.count, TF_NAMED_OBSTACLES);
    int others = reason.count - named;
    int parts = named + (others > 0) + (reason.amount > 0);
    for (int part = 0; part < parts; part++) {
        if (part > 0)
            tf_text_add(text, part + 1 < parts ? ", " : " and ");
        if (part < named)
            tf_text_add_planet(text, level, reason.obstacles[part]);
        else if (part == named && others > 0)
            tf_text_format(text, "%d more planet%s", others, others > 1 ? "s" : "");
        else
            tf_text_add(text, "the edge of the world");
    }
}

static void add_detail(tf_text *text, const tf_level *level, tf_reason reason, char letter)
{
    if (letter == 's')
        tf_text_add_subject(text, level, reason.subject);
    else if (letter == 'o')
        tf_text_add_planet(text, level, reason.obstacles[0]);
    else if (letter == 'b')
        add_barrier(text, level, reason);
    else if (letter == 'z')
        tf_text_add(text, level->zones.items[reason.obstacles[0]].entry.name);
    else if (letter == 't')
        tf_text_add(text, level->triggers[reason.obstacles[0]].items[reason.count].entry.name);
    else if (letter == 'p')
        tf_text_add(text, level->vocabulary->added_reasons[reason.count]);
    else if (letter == 'c')
        tf_text_format(text, "%d", reason.count);
    else if (letter == 'a')
        tf_text_format(text, "%.10g", round(reason.amount * 100) / 100);
    else
        tf_text_format(text, "%.0f", reason.amount);
}

void tf_text_add_reason(tf_text *text, const tf_level *level, tf_reason reason)
{
    tf_text_add(text, FRAMINGS[reason.framing]);
    for (const char *words = WORDS[reason.code]; *words; words++) {
        if (*words == '$')
            add_detail(text, level, reason, *++words);
        else
            tf_text_add_bytes(text, words, 1);
    }
}
