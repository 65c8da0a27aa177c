/* Reads a mapping into a struct, as a table of fields describes it. */
#include <math.h>
#include <string.h>

#include "base/number.h"
#include "level/fields.h"

static void set_defaults(const tf_section *section, char *record)
{
    for (int i = 0; i < section->count; i++) {
        const tf_field *field = &section->fields[i];
        void *value = record + field->offset;
        if (field->one_of)
            *(int *)(void *)(record + section->which_offset) = TF_NONE;
        if (field->type == TF_FIELD_NUMBER)
            *(double *)value = field->fallback;
        else if (field->type == TF_FIELD_WHOLE || field->type == TF_FIELD_COLOR ||
                 field->type == TF_FIELD_CHOICE)
            *(int *)value = (int)field->fallback;
        else if (field->type == TF_FIELD_RANGE)
            *(tf_range *)value = (tf_range){field->fallback, field->fallback};
        else if (field->type == TF_FIELD_FLAG)
            *(bool *)value = field->fallback != 0;
        else if (field->type == TF_FIELD_SECTION)
            set_defaults(field->section, value);
    }
}

static void read_whole(tf_reader *reader, const tf_field *field, const tf_yaml *yaml, int *value)
{
    double number = 0;
    if (!tf_read_number(reader, yaml, field->key, field->allowed, &number))
        return;
    if (number == floor(number))
        *value = (int)number;
    else
        tf_expected(reader, yaml, field->key, "a whole number");
}

static void read_flag(tf_reader *reader, const tf_field *field, const tf_yaml *yaml, bool *value)
{
    if (tf_flag_in(yaml->text) == TF_NONE)
        tf_expected(reader, yaml, field->key, "true or false");
    else
        *value = tf_flag_in(yaml->text);
}

static void read_text(tf_reader *reader, const tf_field *field, const tf_yaml *yaml,
                      const char **value)
{
    if (yaml->kind == TF_YAML_EMPTY)
        return;
    char *text = tf_arena_string(reader->arena, yaml->text);
    size_t length = strlen(text);
    if (length > 0 && text[length - 1] == '\n') /* as a folded block leaves it */
        text[length - 1] = '\0';
    if (yaml->kind == TF_YAML_SCALAR && tf_is_printable(text))
        *value = text;
    else
        tf_expected(reader, yaml, field->key, "one line of text, with no control characters");
}

static void read_range(tf_reader *reader, const tf_field *field, const tf_yaml *yaml,
                       tf_range *value)
{
    tf_vec2 ends = {0};
    if (yaml->kind != TF_YAML_LIST) {
        tf_read_number(reader, yaml, field->key, field->allowed, &ends.x);
        ends.y = ends.x;
    } else if (tf_read_pair(reader, yaml, field->key, field->allowed, &ends) && ends.x > ends.y) {
        tf_error(reader->diagnostics, yaml->place, "%s must give the lesser number first",
                 field->key);
    }
    *value = (tf_range){ends.x, ends.y};
}

static void read_corners(tf_reader *reader, const tf_field *field, const tf_yaml *yaml,
                         tf_vec2 corners[3])
{
    if (yaml->kind != TF_YAML_LIST || yaml->count != 3) {
        tf_expected(reader, yaml, field->key, "three corners, such as [[0, 0], [90, 0], [40, 70]]");
        return;
    }
    for (int i = 0; i < 3; i++)
        tf_read_pair(reader, yaml->items[i].value, "a corner", field->allowed, &corners[i]);
}

static void read_choice(tf_reader *reader, const tf_field *field, const tf_yaml *yaml, int *value)
{
    for (int i = 0; field->choices[i]; i++) {
        if (tf_same_word(yaml->text, field->choices[i])) {
            *value = i;
            return;
        }
    }
    tf_suggestion suggestion = {.typed = yaml->text};
    tf_text choices = {0};
    for (int i = 0; field->choices[i]; i++) {
        tf_suggestion_offer(&suggestion, field->choices[i]);
        tf_text_format(&choices, "%s%s", i ? " or " : "", field->choices[i]);
    }
    tf_error(reader->diagnostics, yaml->place, "%s must be %s, not %s%s", field->key,
             tf_text_string(&choices), tf_yaml_describe(reader->arena, yaml),
             tf_suggestion_hint(&suggestion, ""));
    TF_RELEASE(choices);
}

static void read_choices(tf_reader *reader, const tf_field *field, const tf_yaml *yaml,
                         unsigned *value)
{
    bool is_list = yaml->kind == TF_YAML_LIST;
    for (int i = 0; i < (is_list ? yaml->count : 1); i++) {
        int choice = TF_NONE;
        read_choice(reader, field, is_list ? yaml->items[i].value : yaml, &choice);
        *value |= choice == TF_NONE ? 0 : 1U << (unsigned)choice;
    }
}

static void read_color(tf_reader *reader, const tf_field *field, const tf_yaml *yaml, int *value)
{
    const char *digits = yaml->text + (yaml->text[0] == '#');
    if (strlen(digits) == 6 && strspn(digits, "0123456789abcdefABCDEF") == 6)
        *value = (int)strtol(digits, NULL, 16);
    else
        tf_expected(reader, yaml, field->key,
                    "like \"#ff8800\", with the quotes (a bare # starts a comment)");
}

void tf_read_field(tf_reader *reader, const tf_field *field, tf_yaml_item item, void *value)
{
    const tf_yaml *yaml = item.value;
    bool is_endless = field->endless && tf_same_word(yaml->text, field->endless);
    switch (field->type) {
    case TF_FIELD_NUMBER:
        if (is_endless)
            *(double *)value = INFINITY;
        else
            tf_read_number(reader, yaml, field->key, field->allowed, value);
        break;
    case TF_FIELD_WHOLE:
        read_whole(reader, field, yaml, value);
        break;
    case TF_FIELD_SEED:
        if (!tf_parse_unsigned(yaml->text, value))
            tf_expected(reader, yaml, field->key, "a whole number, 0 or more");
        break;
    case TF_FIELD_FLAG:
        read_flag(reader, field, yaml, value);
        break;
    case TF_FIELD_TEXT:
        read_text(reader, field, yaml, value);
        break;
    case TF_FIELD_PAIR:
        tf_read_pair(reader, yaml, field->key, field->allowed, value);
        break;
    case TF_FIELD_CORNERS:
        read_corners(reader, field, yaml, value);
        break;
    case TF_FIELD_RANGE:
        if (is_endless)
            *(tf_range *)value = (tf_range){INFINITY, INFINITY};
        else
            read_range(reader, field, yaml, value);
        break;
    case TF_FIELD_CHOICE:
        read_choice(reader, field, yaml, value);
        break;
    case TF_FIELD_CHOICES:
        read_choices(reader, field, yaml, value);
        break;
    case TF_FIELD_COLOR:
        read_color(reader, field, yaml, value);
        break;
    case TF_FIELD_SECTION:
        tf_read_section(reader, field->section, yaml, value);
        break;
    case TF_FIELD_APART:
        if ((field->required || field->one_of) && yaml->kind == TF_YAML_EMPTY)
            tf_error(reader->diagnostics, item.key->place, "\"%s\" has no value", field->key);
        break;
    }
}

const tf_field *tf_find_field(const tf_section *section, const char *key)
{
    for (int i = 0; i < section->count; i++)
        if (tf_same_word(key, section->fields[i].key))
            return &section->fields[i];
    return NULL;
}

void tf_text_add_default(tf_text *text, const tf_field *field)
{
    bool is_number = field->type == TF_FIELD_NUMBER || field->type == TF_FIELD_WHOLE ||
                     field->type == TF_FIELD_RANGE || field->type == TF_FIELD_SEED;
    if (field->required || field->one_of || field->has_no_default)
        return;
    if (is_number && isfinite(field->fallback))
        tf_text_add_number(text, field->fallback);
    else if (field->endless)
        tf_text_add(text, field->endless);
    else if (field->type == TF_FIELD_FLAG)
        tf_text_add(text, field->fallback != 0 ? "true" : "false");
    else if (field->type == TF_FIELD_CHOICE && field->fallback >= 0)
        tf_text_add(text, field->choices[(int)field->fallback]);
}

const tf_field *tf_field_for(tf_reader *reader, const tf_section *section, const tf_yaml *key)
{
    const tf_field *field = tf_find_field(section, key->text);
    if (field)
        return field;
    tf_suggestion suggestion = {.typed = key->text};
    for (int i = 0; i < section->count; i++)
        tf_suggestion_offer(&suggestion, section->fields[i].key);
    tf_unknown_key(reader, key, section->noun, &suggestion);
    return NULL;
}

/* Sets `which` to the alternative that the mapping has, and reports it if that is not just one. */
static void choose_one(tf_reader *reader, const tf_section *section, const tf_yaml *yaml,
                       bool may_lack_all, int *which)
{
    tf_text keys = {0};
    const char *chosen = NULL;
    for (int i = 0, alternative = 0; i < section->count; i++) {
        const tf_field *field = &section->fields[i];
        if (!field->one_of)
            continue;
        int index = tf_yaml_index(yaml, field->key);
        if (index != TF_NONE && chosen) {
            tf_error(reader->diagnostics, yaml->items[index].key->place,
                     "%s cannot have both \"%s\" and \"%s\"", section->noun, chosen, field->key);
        } else if (index != TF_NONE) {
            chosen = field->key;
            *which = alternative;
        }
        tf_text_format(&keys, "%s\"%s\"", alternative++ ? " or " : "", field->key);
    }
    if (keys.count > 0 && !chosen && !may_lack_all)
        tf_error(reader->diagnostics, yaml->place, "%s needs %s", section->noun, keys.items);
    TF_RELEASE(keys);
}

void tf_read_section(tf_reader *reader, const tf_section *section, const tf_yaml *yaml,
                     void *record)
{
    set_defaults(section, record);
    if (yaml->kind != TF_YAML_MAPPING) {
        tf_expected(reader, yaml, section->noun, "a mapping of keys to values");
        return;
    }
    bool all_keys_usable = true;
    for (int i = 0; i < yaml->count; i++) {
        const tf_field *field = tf_field_for(reader, section, yaml->items[i].key);
        if (field)
            tf_read_field(reader, field, yaml->items[i], (char *)record + field->offset);
        all_keys_usable = all_keys_usable && field;
    }
    /* A key that seems missing is most likely the misspelt one, and that is already reported. */
    choose_one(reader, section, yaml, !all_keys_usable,
               (int *)(void *)((char *)record + section->which_offset));
    for (int i = 0; all_keys_usable && i < section->count; i++)
        if (section->fields[i].required && tf_yaml_index(yaml, section->fields[i].key) == TF_NONE)
            tf_error(reader->diagnostics, yaml->place, "%s needs \"%s\"", section->noun,
                     section->fields[i].key);
}
