#include "formats/level/goal_hints.h"

#include <string.h>

#include "engine/defs/tree_builder.h"
#include "formats/level/goal_scope.h"
#include "formats/level/synonyms.h"

static void offer_keys(tf_suggestion *suggestion, const tf_yaml *mapping)
{
    for (int i = 0; mapping && i < mapping->count; i++)
        tf_suggestion_offer(suggestion, mapping->items[i].key->text);
}

tf_suggestion tf_suggest_term(const tf_reader *reader, tf_syntax_table *family, const char *typed)
{
    const tf_vocabulary *vocabulary = reader->level->vocabulary;
    tf_suggestion suggestion = tf_suggest_keyword(typed);
    if (family == vocabulary->goal && !tf_diagnostics_full(reader->diagnostics))
        offer_keys(&suggestion, tf_file_of(reader->level)->goals);
    for (int i = 0; family(i); i++)
        tf_suggestion_offer(&suggestion, family(i)->name);
    if (family == vocabulary->goal) {
        offer_keys(&suggestion, tf_file_of(reader->level)->library);
        for (int i = 0; i < vocabulary->added_goal_count; i++)
            tf_suggestion_offer(&suggestion, vocabulary->added_goals[i]->name);
    }
    return suggestion;
}

static const char *hint_for_word(const tf_reader *reader, tf_syntax_table *family,
                                 const tf_suggestion *suggestion)
{
    const tf_vocabulary *vocabulary = reader->level->vocabulary;
    const char *typed = suggestion->typed;
    if (strchr(typed, ':'))
        return "; put a space after the colon";
    if (suggestion->word && suggestion->edits == 0)
        return suggestion->hint;
    if (family == vocabulary->goal && tf_find_syntax(vocabulary->condition, typed))
        return "; it is a condition, which goes under \"when\" in \"if\" or \"until\"";
    if (family == vocabulary->condition && tf_find_syntax(vocabulary->goal, typed))
        return "; it is a goal";
    const char *advice = family == vocabulary->goal ? tf_advice_on_foreign_node(typed) : NULL;
    return advice ? advice : suggestion->hint;
}

void tf_report_unknown_term(tf_reader *reader, tf_syntax_table *family, const char *noun,
                            const tf_yaml *word)
{
    tf_suggestion suggestion = tf_suggest_term(reader, family, word->text);
    if (strchr(word->text, ' ') && !suggestion.word)
        tf_error(reader->diagnostics, word->place,
                 "a %s with a value is written {NAME: VALUE}, not %s", noun,
                 tf_yaml_describe(reader->arena, word));
    else
        tf_error(reader->diagnostics, word->place, "there is no %s %s%s", noun,
                 tf_yaml_describe(reader->arena, word), hint_for_word(reader, family, &suggestion));
}

bool tf_looks_like_term(const tf_reader *reader, tf_syntax_table *family, const tf_yaml *yaml)
{
    if (yaml->kind == TF_YAML_MAPPING && yaml->count == 1)
        yaml = yaml->items[0].key;
    tf_scope scope;
    return tf_find_syntax(family, yaml->text) ||
           (family == reader->level->vocabulary->goal &&
            tf_scope_open(reader->level, NULL, yaml->text, &scope));
}
