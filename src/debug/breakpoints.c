#include "debug/breakpoints.h"

#include <string.h>

#include "debug/named_events.h"
#include "engine/world/signals.h"
#include "formats/level/goal_reader.h"
#include "formats/level/names.h"

static const tf_event_type BREAKABLE[] = {
    TF_GOAL_STARTED, TF_GOAL_COMPLETED, TF_GOAL_FAILED,     TF_GOAL_ABORTED,     TF_AGENT_STALLED,
    TF_AGENT_BORN,   TF_AGENT_DIED,     TF_SPECIES_EXTINCT, TF_VARIABLE_CHANGED, TF_SIGNAL_HEARD,
    TF_SIGNAL_SENT,  TF_AGENT_TOOK,     TF_AGENT_DROPPED,   TF_AGENT_SPAWNED};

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
             "the event is started, completed, failed, aborted, stalled, born, died, extinct, "
             "changed, heard, sent, took, dropped or spawned, not \"%s\"%s",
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

static const char *read_variable(tf_reader *reader, const tf_yaml *word, tf_target agents)
{
    const tf_level *level = reader->level;
    const char *typed = word->text + (word->text[0] == '$');
    tf_suggestion suggestion = {.typed = typed};
    for (int i = 0; i < level->variable_count; i++) {
        const tf_variable *variable = &level->variables[i];
        if (variable->group != TF_NONE && agents.kind != TF_TARGET_NONE &&
            variable->group != agents.members.group)
            continue;
        if (tf_same_word(variable->name, typed))
            return variable->name;
        tf_suggestion_offer(&suggestion, variable->name);
    }
    tf_error(reader->diagnostics, word->place, "%s no variable \"%s\"%s",
             agents.kind == TF_TARGET_NONE ? "there is" : "that agent has", typed,
             tf_suggestion_hint(&suggestion, ""));
    return NULL;
}

/* An event has only the label, which may be the name cut short. */
static bool is_signal(const char *name, const char *name_or_label)
{
    return tf_same_word(name, name_or_label) ||
           tf_same_word(tf_signal_named(&(tf_term){.signal = name}).label, name_or_label);
}

static const char *signal_in_tree(const tf_goal_tree *tree, tf_suggestion *search)
{
    for (int i = 0; i < tree->node_count + tree->condition_count; i++) {
        const char *name = i < tree->node_count ? tree->nodes[i].signal
                                                : tree->conditions[i - tree->node_count].signal;
        if (name && is_signal(name, search->typed))
            return name;
        if (name)
            tf_suggestion_offer(search, name);
    }
    return NULL;
}

/* The level's own copy of the name that was typed, or NULL. */
static const char *signal_in_level(const tf_level *level, tf_suggestion *search)
{
    const char *name = NULL;
    for (int i = 0; !name && i < level->agents.count; i++)
        name = signal_in_tree(&level->agents.items[i].goal, search);
    for (int i = 0; !name && i < level->orders.count; i++)
        name = signal_in_tree(&level->orders.items[i].tree, search);
    for (int i = 0; !name && i < level->triggered_orders.count; i++)
        name = signal_in_tree(&level->triggered_orders.items[i].tree, search);
    return name;
}

static const char *read_signal(tf_reader *reader, const tf_yaml *word)
{
    tf_suggestion search = {.typed = word->text};
    const char *name = signal_in_level(reader->level, &search);
    if (!name)
        tf_error(reader->diagnostics, word->place, "there is no signal \"%s\"%s", word->text,
                 tf_suggestion_hint(&search, ""));
    return name;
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
    bool is_named = tf_is_named_event(breakpoint->type);
    if (!is_any(&goal) && !is_named)
        breakpoint->goal = tf_read_goal_name(&reader, &goal);
    if (!is_any(&agent))
        breakpoint->agents = tf_read_agent_name(&reader, &agent, "the first part");
    if (!is_any(&goal) && is_named)
        breakpoint->goal = breakpoint->type == TF_VARIABLE_CHANGED
                               ? read_variable(&reader, &goal, breakpoint->agents)
                               : read_signal(&reader, &goal);
    if (breakpoint->goal && !is_named && breakpoint->type > TF_GOAL_ABORTED)
        tf_error(diagnostics, goal.place, "\"%s\" is said of an agent, not of a goal; write * here",
                 tf_event_verb(breakpoint->type));
    if (breakpoint->goal && !is_named && tf_diagnostics_mark(diagnostics) == mark &&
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
    return !goal || (term && breakpoint->type <= TF_GOAL_ABORTED && strcmp(goal, term->name) == 0);
}

static tf_target only(tf_agent_id agent)
{
    return (tf_target){.kind = TF_TARGET_AGENTS, .members = agent};
}

tf_breakpoint tf_breakpoint_on_variable(const tf_level *level, int variable, tf_agent_id owner)
{
    const tf_variable *declared = &level->variables[variable];
    return (tf_breakpoint){declared->group == TF_NONE ? (tf_target){0} : only(owner),
                           declared->name, TF_VARIABLE_CHANGED};
}

tf_breakpoint tf_breakpoint_on_event(const tf_level *level, const tf_event *event)
{
    if (event->type == TF_VARIABLE_CHANGED)
        return tf_breakpoint_on_variable(level, event->reason.count, event->id);
    tf_suggestion search = {.typed = tf_name_in_event(level, event)};
    return (tf_breakpoint){only(event->id), signal_in_level(level, &search), event->type};
}

int tf_find_breakpoint(const tf_breakpoints *breakpoints, const tf_breakpoint *wanted)
{
    for (int i = 0; i < breakpoints->count; i++) {
        const tf_breakpoint *old = &breakpoints->items[i];
        bool has_name = old->goal && wanted->goal ? tf_same_word(old->goal, wanted->goal)
                                                  : old->goal == wanted->goal;
        bool has_agents = old->agents.kind == TF_TARGET_NONE ||
                          (wanted->agents.kind != TF_TARGET_NONE &&
                           tf_target_includes(old->agents, wanted->agents.members));
        if (old->type == wanted->type && has_name && has_agents)
            return i;
    }
    return TF_NONE;
}

static bool is_met(const tf_breakpoint *breakpoint, const tf_world *world, const tf_event *event)
{
    if (breakpoint->type != event->type)
        return false;
    if (!tf_is_named_event(event->type))
        return tf_breakpoint_covers(breakpoint, event->id, tf_goal_of_event(world, event));
    if (breakpoint->agents.kind != TF_TARGET_NONE &&
        (event->agent == TF_NONE || !tf_target_includes(breakpoint->agents, event->id)))
        return false;
    if (!breakpoint->goal)
        return true;
    const char *name = tf_name_in_event(world->level, event);
    return event->type == TF_VARIABLE_CHANGED ? tf_same_word(breakpoint->goal, name)
                                              : is_signal(breakpoint->goal, name);
}

bool tf_breakpoint_hit(const tf_breakpoints *breakpoints, const tf_world *world, tf_event *hit)
{
    for (int i = 0; breakpoints->count > 0 && i < tf_event_count(world); i++) {
        *hit = tf_event_at(world, i);
        for (int k = 0; k < breakpoints->count; k++)
            if (is_met(&breakpoints->items[k], world, hit))
                return true;
    }
    return false;
}
