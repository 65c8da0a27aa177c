/* Making a program's function into a kind of goal. */
#include "api/options.h"
#include "engine/goals/targets.h"
#include "engine/world/perception.h"

static const struct {
    const char *example; /* what follows the name */
    tf_parameter parameters[2];
} FORMS[] = {
    [TF_BARE_GOAL] = {NULL, {{.type = TF_TAKES_NOTHING}}},
    [TF_GOAL_WITH_TARGET] = {"[800, 400]", {{.type = TF_TAKES_TARGET}}},
    [TF_GOAL_WITH_AMOUNT] = {"2.5", {{.type = TF_TAKES_AMOUNT}}},
    [TF_GOAL_WITH_BOTH] = {"{target: [800, 400], amount: 2.5}",
                           {{TF_TAKES_TARGET, .key = "target"},
                            {TF_TAKES_AMOUNT, .key = "amount"}}},
};

static tf_status find_target(const tf_goal *goal)
{
    tf_target target = goal->term->target;
    return target.kind == TF_TARGET_NONE ? TF_RUNNING
                                         : tf_aim(goal, tf_locate_standing(goal, target));
}

/* The function ends the goal by marking its state, which the runner must find still running. */
static tf_status call_program(const tf_goal *goal)
{
    const tf_added_goal *added = (const tf_added_goal *)goal->term->syntax;
    tf_subject subject = goal->state->subject;
    if (subject.planet != TF_NONE && !goal->world->terrain.solid.items[subject.planet])
        return tf_fail(goal, tf_because(TF_REASON_PLANET_GONE, subject));
    if (subject.agent != TF_NONE && !tf_is_present(goal->world, subject))
        return tf_fail(goal, tf_because(TF_REASON_AGENT_GONE, subject));
    goal->state->point = tf_subject_position(goal->world, subject, goal->state->point);
    goal->state->step = TF_RUNNING;
    added->function(goal, added->context);
    return (tf_status)goal->state->step;
}

static void end_with(const tf_goal *goal, tf_status status, int reason)
{
    const tf_added_goal *added = (const tf_added_goal *)goal->term->syntax;
    goal->state->step = (int)status;
    goal->state->reason = tf_because(TF_REASON_NONE, TF_NOBODY);
    if (reason >= 0 && reason < added->reason_count) {
        goal->state->reason.code = TF_REASON_ADDED_BY_PROGRAM;
        goal->state->reason.count = added->first_reason + reason;
    }
}

void tf_goal_complete(const tf_goal *goal, int reason)
{
    end_with(goal, TF_COMPLETED, reason);
}

void tf_goal_fail(const tf_goal *goal, int reason)
{
    end_with(goal, TF_FAILED, reason);
}

/* The level gets copies, since it may outlive the options. */
static void extend_vocabulary(const tf_level_options *options, tf_level *level)
{
    const tf_owned_options *owned = (const tf_owned_options *)options;
    tf_arena *arena = &level->arena;
    tf_added_goal *goals = TF_ARENA_KEEP(arena, owned->goals);
    const tf_syntax **syntaxes = TF_ARENA_NEW(arena, const tf_syntax *, owned->goals.count);
    for (int i = 0; i < owned->goals.count; i++) {
        tf_syntax *syntax = &goals[i].kind.syntax;
        syntax->name = tf_arena_string(arena, syntax->name);
        syntax->example = tf_arena_string(arena, syntax->example);
        syntaxes[i] = syntax;
    }
    const char **reasons = TF_ARENA_NEW(arena, const char *, owned->reasons.count);
    for (int i = 0; i < owned->reasons.count; i++)
        reasons[i] = tf_arena_string(arena, owned->reasons.items[i]);
    tf_vocabulary *vocabulary = tf_arena_copy(arena, level->vocabulary, 1, sizeof *vocabulary);
    vocabulary->added_goals = syntaxes;
    vocabulary->added_goal_count = owned->goals.count;
    vocabulary->added_reasons = reasons;
    level->vocabulary = vocabulary;
}

static bool is_free_name(const tf_owned_options *owned, const char *name)
{
    static const char allowed[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    for (int i = 0; i < owned->goals.count; i++)
        if (tf_same_word(name, owned->goals.items[i].kind.syntax.name))
            return false;
    return *name && !name[strspn(name, allowed)];
}

static tf_syntax syntax_of(tf_arena *arena, const char *name, tf_goal_form form)
{
    tf_text example = {0};
    if (FORMS[form].example)
        tf_text_format(&example, "{%s: %s}", name, FORMS[form].example);
    tf_syntax syntax = {.name = tf_arena_string(arena, name),
                        .example = tf_arena_string(arena, example.count ? example.items : name),
                        .parameters = {FORMS[form].parameters[0], FORMS[form].parameters[1]},
                        .help = "A goal that this program adds."};
    TF_RELEASE(example);
    return syntax;
}

bool tf_level_options_add_goal(tf_level_options *options, const char *name, tf_goal_form form,
                               const char *const *reasons, tf_goal_function *function,
                               void *context)
{
    tf_owned_options *owned = (tf_owned_options *)options;
    if (!is_free_name(owned, name) || (unsigned)form >= (unsigned)TF_COUNT_OF(FORMS))
        return false;
    tf_added_goal added = {.kind = {syntax_of(&owned->arena, name, form), .start = find_target,
                                    .update = call_program},
                           .function = function,
                           .context = context,
                           .first_reason = owned->reasons.count};
    for (; reasons[added.reason_count]; added.reason_count++)
        TF_PUSH(owned->reasons, tf_arena_string(&owned->arena, reasons[added.reason_count]));
    TF_PUSH(owned->goals, added);
    options->extend_vocabulary = extend_vocabulary;
    return true;
}
