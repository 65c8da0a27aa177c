#include "formats/edit/variable_edits.h"

#include <string.h>

#include "base/number.h"
#include "formats/level/level_file.h"

static const char *const NAMES[] = {"score", "delivered", "found", "alarm", "health",
                                    "fuel",  "home",      "post",  "enemy", NULL};

const tf_field TF_VARIABLE_NAME = {
    "name", TF_FIELD_TEXT, .suggestions = NAMES,
    .help = "The variable's name. Goals and messages read it as $NAME, and follow a new name."};
const tf_field TF_VARIABLE_NUMBER = {
    "starts as",      TF_FIELD_NUMBER,     .allowed = {-TF_FARTHEST, TF_FARTHEST},
    .required = true, .usual = {-20, 100}, .help = "The number that the variable starts as."};
const tf_field TF_VARIABLE_POINT = {"starts as", TF_FIELD_PAIR,
                                    .allowed = {-TF_FARTHEST, TF_FARTHEST}, .required = true,
                                    .help = "The point that the variable starts as."};
const tf_field TF_VARIABLE_TARGET = {
    "starts as",
    TF_FIELD_APART,
    .holds = TF_HOLDS_TARGET,
    .required = true,
    .suggestions = (const char *const[]){"none", NULL},
    .help = "The agent, planet or zone that the variable starts as, or none."};

const tf_field *tf_variable_field(const tf_yaml *value)
{
    double number = 0;
    if (value->count > 0)
        return &TF_VARIABLE_POINT;
    bool is_number =
        tf_parse_number(value->text, &number) || tf_parse_duration(value->text, &number);
    return is_number ? &TF_VARIABLE_NUMBER : &TF_VARIABLE_TARGET;
}

static bool is_taken(const tf_level *level, const char *name)
{
    for (int i = 0; i < level->variable_count; i++)
        if (tf_same_word(level->variables[i].name, name))
            return true;
    return false;
}

const tf_yaml *tf_with_another_variable(const tf_change *change, const tf_yaml *variables)
{
    tf_text name = {0};
    tf_text_add(&name, NAMES[0]);
    for (int number = 2; is_taken(change->world->level, name.items); number++) {
        tf_text_clear(&name);
        tf_text_format(&name, "%s%d", NAMES[0], number);
    }
    variables = tf_with_key(change->builder, variables, name.items,
                            tf_make_number(change->builder, 0, NULL));
    TF_RELEASE(name);
    return variables;
}

typedef struct renaming {
    tf_yaml_builder builder;
    const tf_yaml *declaration; /* its key */
    const char *name;
    bool is_shared;   /* so messages can show it */
    bool *is_mention; /* for each byte of the source, whether a use of it starts there */
} renaming;

static bool is_in_word(char letter)
{
    return letter == '_' || (letter >= '0' && letter <= '9') ||
           (tf_lower(letter) >= 'a' && tf_lower(letter) <= 'z');
}

void tf_text_add_renamed_message(tf_text *text, const char *message, const char *old,
                                 const char *name)
{
    size_t length = strlen(old);
    while (*message) {
        bool is_use = *message == '$' && strncmp(message + 1, old, length) == 0 &&
                      !is_in_word(message[1 + length]);
        tf_text_add_bytes(text, message, 1);
        tf_text_add(text, is_use ? name : "");
        message += 1 + (is_use ? length : 0);
    }
}

static const tf_yaml *renamed(void *context, const tf_yaml *key, const tf_yaml *yaml)
{
    const renaming *r = context;
    bool has_sign = *yaml->text == '$';
    tf_text text = {0};
    if (yaml == r->declaration ||
        (r->is_mention[yaml->start] && tf_same_word(yaml->text + has_sign, r->declaration->text)))
        tf_text_format(&text, "%s%s", has_sign ? "$" : "", r->name);
    else if (r->is_shared && key && tf_is_text_key(key->text, strlen(key->text)))
        tf_text_add_renamed_message(&text, yaml->text, r->declaration->text, r->name);
    if (text.count > 0 && strcmp(text.items, yaml->text) != 0)
        yaml = tf_make_text(r->builder, text.items);
    TF_RELEASE(text);
    return yaml;
}

void tf_rename_variable(tf_change *change, const tf_pick *owner, int slot, const char *name)
{
    const tf_level *level = change->world->level;
    const tf_usage *usage = &tf_file_of(level)->usage;
    const tf_yaml *variables =
        tf_yaml_find(owner ? *tf_written(change, *owner) : change->root, "variables");
    if (!variables || slot >= variables->count)
        return;
    renaming r = {change->builder, variables->items[slot].key, name, !owner,
                  TF_NEW(bool, strlen(level->source->text) + 1)};
    int variable = tf_find_variable(level, owner ? owner->index : TF_NONE, r.declaration->text);
    for (int i = 0; i < usage->variable_mentions.count; i++)
        if (usage->variable_mentions.items[i].index == variable)
            r.is_mention[usage->variable_mentions.items[i].start] = true;
    tf_map_level(change, true, renamed, &r);
    free(r.is_mention);
}
