#include "debug/breakpoints.h"

#include <string.h>

#include "formats/level/goal_reader.h"
#include "formats/level/names.h"

static const tf_event_type BREAKABLE[] = {TF_GOAL_STARTED, TF_GOAL_COMPLETED, TF_GOAL_FAILED,
                                          TF_GOAL_ABORTED, TF_AGENT_STALLED,  TF_AGENT_BORN,
                                          TF_AGENT_DIED,   TF_SPECIES_EXTINCT};

/* Cuts the last part off `rest`. It goes from the right because a name may hold a colon. */
static tf_yaml cut_part(const tf_source *source, char *rest, bool takes_all)
{
    char *colon = takes_all ? NULL : strrchr(rest, ':');
    char *part = colon ? colon + 1 : rest;
    tf_yaml word = {.kind = TF_YAML_SCALAR,
                    .place = tf_source_place(source, (size_t)(part - rest)),
                    .text = part};
    word.place.length = (int)strlen(part);
    if (colon)
        *colon = '\0';
    return word;
}

static bool is_any(const tf_yaml *word)
{
    return !*word->text || strcmp(word->text, "*") == 0;
}

static void read_event(tf_reader *reader, const tf_yaml *word, tf_event_type *type)
{
    tf_suggestion suggestion = {.typed = word->text};
    for (int i = 0; i < TF_COUNT_OF(BREAKABLE); i++) {
        *type = BREAKABLE[i];
        if (tf_same_word(word->text, tf_event_verb(*type)))
            return;
        tf_suggestion_offer(&suggestion, tf_event_verb(*type));
    }
    tf_error(reader->diagnostics, word->place,
             "the event is started, completed, failed, aborted, stalled, born, died or extinct, "
             "not \"%s\"%s",
             word->text, tf_suggestion_hint(&suggestion, ""));
}

static bool tree_can_meet(const tf_goal_tree *tree, tf_agent_id holders,
                          const tf_breakpoint *breakpoint)
{
    if (holders.number == 0)
        holders.number = breakpoint->agents.members.number;
    for (int node = 0; node < tree->node_count; node++)
        if (tf_breakpoint_covers(breakpoint, holders, &tree->nodes[node]))
            return true;
    return false;
}

static bool level_can_meet(const tf_level *level, const tf_breakpoint *breakpoint)
{
    for (int i = 0; i < level->agents.count; i++) {
        const tf_agent_group *group = &level->agents.items[i];
        if (tree_can_meet(&group->goal, (tf_agent_id){i, 0}, breakpoint))
            return true;
    }
    for (int i = 0; i < level->orders.count; i++) {
        const tf_order *order = &level->orders.items[i];
        if (tree_can_meet(&order->tree, order->target.members, breakpoint))
            return true;
    }
    return false;
}

bool tf_parse_breakpoint(const tf_level *level, const char *text, tf_breakpoint *breakpoint,
                         tf_diagnostics *diagnostics)
{
    const tf_source source = {"--break", text};
    if (strchr(text, ':') == strrchr(text, ':')) {
        tf_error(diagnostics, tf_source_start(&source),
                 "a breakpoint is AGENT:GOAL:EVENT, such as wing-2:go_to:failed or *:*:stalled");
        return false;
    }
    int mark = tf_diagnostics_mark(diagnostics);
    tf_arena arena = {0};
    tf_reader reader = {.level = level, .arena = &arena, .diagnostics = diagnostics};
    char *rest = tf_arena_string(&arena, text);
    tf_yaml event = cut_part(&source, rest, false);
    tf_yaml goal = cut_part(&source, rest, false);
    tf_yaml agent = cut_part(&source, rest, true);
    *breakpoint = (tf_breakpoint){0};
    read_event(&reader, &event, &breakpoint->type);
    if (!is_any(&goal))
        breakpoint->goal = tf_read_goal_name(&reader, &goal);
    if (!is_any(&agent))
        breakpoint->agents = tf_read_agent_name(&reader, &agent, "the first part");
    if (breakpoint->goal && breakpoint->type > TF_GOAL_ABORTED)
        tf_error(diagnostics, goal.place, "it is an agent that is %s, not a goal; write * here",
                 tf_event_verb(breakpoint->type));
    if (breakpoint->goal && tf_diagnostics_mark(diagnostics) == mark &&
        !level_can_meet(level, breakpoint))
        tf_warning(diagnostics, goal.place,
                   "only a player's order could meet this: the level gives no such agent a \"%s\" "
                   "(a named goal's root goes by its name)",
                   breakpoint->goal);
    tf_arena_release(&arena);
    return tf_diagnostics_mark(diagnostics) == mark;
}

void tf_text_add_breakpoint(tf_text *text, const tf_level *level, const tf_breakpoint *breakpoint)
{
    tf_target agents = breakpoint->agents;
    if (agents.kind == TF_TARGET_NONE)
        tf_text_add(text, "*");
    else
        tf_text_add_agent_id(text, level, agents.members);
    tf_text_format(text, ":%s:%s", breakpoint->goal ? breakpoint->goal : "*",
                   tf_event_verb(breakpoint->type));
}

bool tf_breakpoint_covers(const tf_breakpoint *breakpoint, tf_agent_id agent, const tf_term *term)
{
    tf_target agents = breakpoint->agents;
    const char *goal = breakpoint->goal;
    if (agents.kind != TF_TARGET_NONE && !tf_target_includes(agents, agent))
        return false;
    return !goal || (term && strcmp(goal, term->name) == 0);
}

bool tf_breakpoint_hit(const tf_breakpoints *breakpoints, const tf_world *world, tf_event *hit)
{
    for (int i = 0; breakpoints->count > 0 && i < tf_event_count(world); i++) {
        *hit = tf_event_at(world, i);
        for (int k = 0; k < breakpoints->count; k++)
            if (breakpoints->items[k].type == hit->type &&
                tf_breakpoint_covers(&breakpoints->items[k], hit->id, tf_goal_of_event(world, hit)))
                return true;
    }
    return false;
}
