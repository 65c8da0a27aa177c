#include "formats/level/text_check.h"

#include <string.h>

#include "engine/defs/warnings.h"
#include "formats/level/variables.h"

static void check_word(tf_reader *reader, const char *word, tf_place place)
{
    const tf_level *level = reader->level;
    bool is_personal = tf_built_in_variable(word).kind != TF_TARGET_NONE;
    tf_suggestion shared = {.typed = word};
    tf_suggestion own = {.typed = word};
    for (int i = 0; i < level->variable_count; i++)
        tf_suggestion_offer(level->variables[i].group == TF_NONE ? &shared : &own,
                            level->variables[i].name);
    is_personal = is_personal || (own.word && (!shared.word || own.edits < shared.edits));
    if (is_personal)
        tf_level_warning(
            level, TF_WARN_NO_EFFECT, reader->diagnostics, place,
            "\"$%s\" will be shown as it is: a text can show only the level's variables", word);
    else if (shared.word)
        tf_level_warning(
            level, TF_WARN_NO_EFFECT, reader->diagnostics, place,
            "\"$%s\" will be shown as it is: there is no such variable; did you mean \"$%s\"?",
            word, shared.word);
}

void tf_check_variables_in_text(tf_reader *reader, const tf_yaml *text)
{
    enum {
        MOST_CHECKED = 16 /* each is compared with every variable */
    };
    if (!text || reader->level->variable_count == 0)
        return;
    int checked = 0;
    for (const char *sign = strchr(text->text, '$'); sign && checked < MOST_CHECKED;
         sign = strchr(sign + 1, '$')) {
        const char *start = sign + 1;
        size_t length = 0;
        if (!tf_is_word_letter(*start) || (*start >= '0' && *start <= '9') ||
            tf_shared_variable_at(reader->level, start, &length) != TF_NONE)
            continue;
        char word[TF_LONGEST_SUGGESTION + 1] = "";
        for (; length < TF_LONGEST_SUGGESTION && tf_is_word_letter(start[length]); length++)
            word[length] = start[length];
        check_word(reader, word, text->place);
        checked++;
    }
}
