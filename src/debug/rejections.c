#include "debug/rejections.h"

#include <string.h>

#include "debug/explanation.h"

/* The last is for any other reason. */
static const struct {
    tf_reason_code code;
    const char *words;
} CAUSES[TF_REJECTION_CAUSES] = {
    {TF_REASON_TOO_FAR, "too far"},
    {TF_REASON_NOT_INSIDE, "outside the zone"},
    {TF_REASON_CLAIMED, "claimed"},
    {TF_REASON_HIDDEN, "hidden"},
    {TF_REASON_OUT_OF_RANGE, "too far to see"},
    {TF_REASON_OUT_OF_VIEW, "out of view"},
    {TF_REASON_BEING_CARRIED, "carried"},
    {TF_REASON_NOT_CARRIED, "not carried"},
    {TF_REASON_CARRIED_BY_OTHER, "carried by another"},
    {TF_REASON_NONE, "for other reasons"},
};

const char *tf_rejection_cause(int cause)
{
    return CAUSES[cause].words;
}

static int cause_of(tf_reason reason)
{
    int cause = 0;
    while (cause < TF_REJECTION_CAUSES - 1 && CAUSES[cause].code != reason.code)
        cause++;
    return cause;
}

static tf_rejections rejections_of(const tf_goal *goal, int condition, int most_named)
{
    tf_rejections result = {.condition = condition, .found = TF_NOBODY};
    tf_finds_candidates candidates = {0};
    tf_list_candidates(goal, &goal->tree->conditions[condition], &candidates);
    for (int i = 0; i < candidates.count; i++) {
        const tf_finds_candidate *candidate = &candidates.items[i];
        if (candidate->rejection.code == TF_REASON_NONE)
            result.passed++;
        else if (result.named < tf_min_int(most_named, TF_NAMED_REJECTIONS))
            result.nearest[result.named++] = *candidate;
        else
            result.others[cause_of(candidate->rejection)]++;
    }
    result.rejected = candidates.count - result.passed;
    TF_RELEASE(candidates);
    return result;
}

/* What one part finds is `$it` in those after it. Only such parts are tested here, because others,
 * such as `can_reach`, need a goal that is running. */
static void list_condition(tf_goal asker, int condition, tf_reason tested, int most_named,
                           tf_rejections_list *list)
{
    const tf_term *conditions = asker.tree->conditions;
    tf_binding found = {0};
    asker.kept = asker.mind->memory.count > 0 ? &tf_memory_of(&asker, asker.node)->found : NULL;
    for (int part = condition; part < conditions[condition].end; part++) {
        if (strcmp(conditions[part].syntax->name, "finds") == 0) {
            TF_PUSH(*list, rejections_of(&asker, part, most_named));
            if (tested.code == TF_REASON_FOUND)
                TF_LAST(*list).found = tested.subject;
        }
        if (!conditions[part].syntax->binds_it || part + 1 == conditions[condition].end)
            continue;
        tf_verdict verdict = tf_test(&asker, part);
        if (verdict.found.is_bound) {
            found = verdict.found;
            asker.found = &found;
        }
    }
}

void tf_list_row_rejections(const tf_goal *goal, int most_named, tf_rejections_list *list)
{
    tf_row_result result = tf_result_of_row(goal);
    if (result == TF_ROW_UNTESTED || goal->term->row.guard == TF_NONE)
        return;
    if (result == TF_ROW_HOLDS ||
        tf_memory_of(goal, goal->node)->verdict.code == TF_REASON_NONE_QUALIFIES)
        list_condition(tf_goal_at(goal, goal->term->parent), goal->term->row.guard,
                       tf_memory_of(goal, goal->node)->verdict, most_named, list);
}

void tf_list_own_rejections(const tf_goal *goal, int most_named, tf_rejections_list *list)
{
    tf_reason_code code = goal->state->reason.code;
    if (code != TF_REASON_NONE_QUALIFIES &&
        (code != TF_REASON_FOUND || goal->state->status != TF_RUNNING))
        return;
    for (int p = 0; p < TF_MAX_PARAMETERS; p++)
        if (goal->term->conditions[p] != TF_NONE)
            list_condition(*goal, goal->term->conditions[p], goal->state->reason, most_named, list);
}

static void add_named(tf_text *text, const tf_level *level, const tf_finds_candidate *candidate,
                      tf_subject found)
{
    bool was_found = tf_same_subject(candidate->subject, found);
    if (was_found)
        tf_text_add(text, "since that test, ");
    if (was_found && candidate->rejection.code == TF_REASON_CLAIMED) {
        tf_text_add_subject(text, level, candidate->rejection.subject);
        tf_text_add(text, " has claimed ");
        tf_text_add_subject(text, level, found);
        tf_text_add(text, "\n");
        return;
    }
    if (!tf_same_subject(candidate->subject, candidate->rejection.subject)) {
        tf_text_add_subject(text, level, candidate->subject);
        tf_text_add(text, " is ");
    }
    tf_text_add_reason(text, level, candidate->rejection);
    tf_text_add(text, "\n");
}

static void add_others(tf_text *text, const tf_rejections *rejections)
{
    const char *before = rejections->named > 0 ? "also rejected: " : "rejected: ";
    for (int cause = 0; cause < TF_REJECTION_CAUSES; cause++) {
        if (rejections->others[cause] == 0)
            continue;
        tf_text_format(text, "%s%d %s", before, rejections->others[cause], CAUSES[cause].words);
        before = ", ";
    }
    tf_text_add(text, "\n");
}

void tf_text_add_rejections(tf_text *text, const tf_level *level, const tf_rejections_list *list)
{
    for (int i = 0; i < list->count; i++) {
        const tf_rejections *rejections = &list->items[i];
        for (int k = 0; k < rejections->named; k++)
            add_named(text, level, &rejections->nearest[k], rejections->found);
        if (rejections->rejected > rejections->named)
            add_others(text, rejections);
        if (rejections->rejected + rejections->passed == 0)
            tf_text_add(text, "there are no candidates\n");
    }
}
