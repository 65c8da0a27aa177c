#include "engine/world/reason.h"

#include <math.h>
#include <string.h>

#include "engine/defs/names.h"
#include "engine/defs/variables.h"

#define WORDING(name, words) words,
static const char *const WORDS[] = {TF_REASONS(WORDING)};

static const char *const FRAMINGS[] = {
    [TF_PLAINLY] = "",
    [TF_GAVE_UP] = "gave up: ",
    [TF_LAST_OPTION] = "every option failed; the last: ",
    [TF_KEEPS_FAILING] = "fails again each tick: ",
    [TF_WAITING] = "waits for the planets to move: ",
    [TF_HELD] = "yes: ",
    [TF_DID_NOT_HOLD] = "no: ",
    [TF_UNUSABLE] = "no target: ",
    [TF_INVERTED] = "inverted: ",
    [TF_LAST_ATTEMPT] = "every attempt failed; the last: ",
    [TF_LAST_ROW] = "no row is left; the last to fail: ",
};

_Static_assert(offsetof(tf_reason, obstacles) + TF_SIGNAL_LABEL_SIZE == sizeof(tf_reason),
               "a label fills the end of a reason");

tf_reason tf_because_of_label(tf_reason_code code, tf_subject subject,
                              const char label[TF_SIGNAL_LABEL_SIZE])
{
    tf_reason reason = tf_because(code, subject);
    memcpy((char *)&reason + offsetof(tf_reason, obstacles), label, TF_SIGNAL_LABEL_SIZE);
    return reason;
}

const char *tf_label_of(const tf_reason *reason)
{
    return (const char *)reason + offsetof(tf_reason, obstacles);
}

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
        tf_text_add(text, tf_trigger_text(level, reason));
    else if (letter == 'p')
        tf_text_add(text, level->vocabulary->added_reasons[reason.count]);
    else if (letter == 'v')
        tf_text_add(text, level->variables[reason.count].name);
    else if (letter == 'g')
        tf_text_add(text, tf_label_of(&reason));
    else if (letter == 'x')
        tf_text_format(text, "[%d, %d]", reason.obstacles[0], reason.obstacles[1]);
    else if (letter == '$')
        tf_text_add(text, "$");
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
