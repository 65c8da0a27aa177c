/* Reads a mapping into a struct, as a table of fields describes it. */
#include <math.h>
#include <string.h>

#include "base/number.h"
#include "formats/level/colors.h"
#include "formats/level/fields.h"
#include "formats/level/synonyms.h"
#include "formats/yaml/json_text.h"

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

static bool read_amount(tf_reader *reader, const tf_field *field, const tf_yaml *yaml,
                        double *value)
{
    return (field->in_seconds ? tf_read_seconds : tf_read_number)(reader, yaml, field->key,
                                                                  field->allowed, value);
}

static void read_range(tf_reader *reader, const tf_field *field, const tf_yaml *yaml,
                       tf_range *value)
{
    if (yaml->kind < TF_YAML_LIST) {
        read_amount(reader, field, yaml, &value->low);
        value->high = value->low;
    } else if (yaml->kind == TF_YAML_LIST && yaml->count == 2) {
        bool ok = read_amount(reader, field, yaml->items[0].value, &value->low);
        if (read_amount(reader, field, yaml->items[1].value, &value->high) && ok &&
            value->low > value->high)
            tf_error(reader->diagnostics, yaml->place, "%s must give the lesser number first",
                     field->key);
    } else {
        tf_expected(reader, yaml, field->key, "one number, or [LEAST, GREATEST]");
    }
}

/* A seed may have more digits than a double holds. */
static void read_seed(tf_reader *reader, const tf_field *field, const tf_yaml *yaml,
                      uint64_t *value)
{
    double number = 0;
    if (tf_parse_unsigned(yaml->text, value))
        return;
    if (tf_parse_number(yaml->text, &number) && number >= 0 && number < 0x1p64 &&
        number == floor(number))
        *value = (uint64_t)number;
    else
        tf_expected(reader, yaml, field->key, "a whole number, 0 or more");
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

static void read_points(tf_reader *reader, const tf_field *field, const tf_yaml *yaml,
                        tf_point_list *list)
{
    if (yaml->kind != TF_YAML_LIST ||
        (yaml->count > 0 && yaml->items[0].value->kind == TF_YAML_SCALAR)) {
        tf_expected(reader, yaml, field->key,
                    "a list of points, such as [[0, 0], [90, 0], [90, 70], [40, 30]]");
        return;
    }
    tf_vec2 *points = TF_ARENA_NEW(reader->arena, tf_vec2, yaml->count);
    for (int i = 0; i < yaml->count; i++)
        tf_read_pair(reader, yaml->items[i].value, "a corner", field->allowed, &points[i]);
    *list = (tf_point_list){points, yaml->count};
}

static void read_choice(tf_reader *reader, const tf_field *field, const tf_yaml *yaml, int *value)
{
    for (int i = 0; field->choices[i]; i++) {
        if (tf_same_word(yaml->text, field->choices[i])) {
            *value = i;
            return;
        }
    }
    tf_suggestion suggestion = tf_suggest_keyword(yaml->text);
    tf_text choices = {0};
    for (int i = 0; field->choices[i]; i++) {
        tf_suggestion_offer(&suggestion, field->choices[i]);
        tf_text_format(&choices, "%s%s", i ? " or " : "", field->choices[i]);
    }
    tf_error(reader->diagnostics, yaml->place, "%s must be %s, not %s%s", field->key,
             tf_text_string(&choices), tf_yaml_describe(reader->arena, yaml),
             tf_hint_unless_variable(yaml, tf_suggestion_hint(&suggestion, "")));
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
    if (tf_parse_color(yaml->text, value))
        return;
    tf_suggestion suggestion = tf_suggest_keyword(yaml->text);
    for (int i = 0; tf_color_name(i); i++)
        tf_suggestion_offer(&suggestion, tf_color_name(i));
    tf_error(reader->diagnostics, yaml->place,
             "%s must be a CSS colour name, or like \"#f80\" or \"#ff8800\", not %s%s", field->key,
             tf_yaml_describe(reader->arena, yaml),
             yaml->kind == TF_YAML_EMPTY
                 ? "; a bare # starts a comment, so keep the quotes"
                 : tf_hint_unless_variable(yaml, tf_suggestion_hint(&suggestion, "")));
}

void tf_read_field(tf_reader *reader, const tf_field *field, tf_yaml_item item, void *value)
{
    const tf_yaml *yaml = item.value;
    if (field->may_be_variable && tf_holds_variable(yaml))
        return;
    bool is_endless = field->endless && (tf_same_word(yaml->text, field->endless) ||
                                         tf_same_word(yaml->text + (*yaml->text == '+'), ".inf"));
    switch (field->type) {
    case TF_FIELD_NUMBER:
        if (is_endless)
            *(double *)value = INFINITY;
        else
            read_amount(reader, field, yaml, value);
        break;
    case TF_FIELD_WHOLE:
        read_whole(reader, field, yaml, value);
        break;
    case TF_FIELD_SEED:
        read_seed(reader, field, yaml, value);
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
    case TF_FIELD_POINTS:
        read_points(reader, field, yaml, value);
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

static tf_suggestion suggest_key(const tf_section *section, const char *typed)
{
    tf_suggestion suggestion = tf_suggest_keyword(typed);
    for (int i = 0; i < section->count; i++)
        tf_suggestion_offer(&suggestion, section->fields[i].key);
    return suggestion;
}

/* The key of a mapping within the section that has `key`; or NULL. */
static const char *inner_owner_of(const tf_section *section, const char *key)
{
    for (int i = 0; i < section->count; i++)
        if (section->fields[i].type == TF_FIELD_SECTION &&
            tf_find_field(section->fields[i].section, key))
            return section->fields[i].key;
    return NULL;
}

const tf_field *tf_field_for(tf_reader *reader, const tf_section *section, const tf_yaml *key)
{
    const tf_field *field = tf_find_field(section, key->text);
    if (field)
        return field;
    tf_suggestion suggestion = suggest_key(section, key->text);
    const char *owner = inner_owner_of(section, key->text);
    if (owner && (!suggestion.word || suggestion.edits > 0 || suggestion.word == owner))
        tf_error(reader->diagnostics, key->place, "%s has no key \"%s\"; it goes inside \"%s\"",
                 section->noun, key->text, owner);
    else
        tf_unknown_key(reader, key, section->noun, &suggestion);
    return NULL;
}

/* Whether a key that seems missing may be there misspelt, and so is reported already. */
static bool may_be_misspelt(const tf_section *section, const tf_yaml *yaml, const tf_field *field)
{
    for (int i = 0; i < yaml->count; i++) {
        const char *key = yaml->items[i].key->text;
        const char *meant = tf_find_field(section, key) ? "" : suggest_key(section, key).word;
        const char *owner = inner_owner_of(section, key);
        if (!meant || meant == field->key || (*meant && owner == field->key))
            return true;
    }
    return false;
}

const tf_yaml *tf_find_meant(const tf_section *section, const tf_yaml *mapping, const char *key,
                             tf_yaml_kind kind)
{
    if (mapping->kind != TF_YAML_MAPPING || tf_yaml_index(mapping, key) != TF_NONE)
        return tf_yaml_find(mapping, key);
    for (int i = 0; i < mapping->count; i++) {
        tf_yaml_item item = mapping->items[i];
        if (item.value->kind != kind || tf_find_field(section, item.key->text))
            continue;
        const char *meant = suggest_key(section, item.key->text).word;
        if (meant && strcmp(meant, key) == 0)
            return item.value;
    }
    return NULL;
}

/* Whether an item is a key with no colon, after a comma. */
static bool is_fragment(const tf_yaml *mapping, int index)
{
    const tf_yaml *before = mapping->items[index - 1].value;
    tf_yaml_item item = mapping->items[index];
    const tf_source *source = item.key->place.source;
    return item.value->kind == TF_YAML_EMPTY && !item.key->is_quoted && item.key->end > 0 &&
           before->place.source == source && item.key->start > before->start &&
           source->text[tf_skip_blanks(source->text, item.key->end, false)] != ':' &&
           !strchr(item.key->text, ':');
}

/* In `{text: Go there, then wait}` YAML ends the text at the comma, and the rest becomes a key.
 * Reports that, and returns how many items after the text's are such pieces of it. */
static int report_cut_text(tf_reader *reader, const tf_section *section, const tf_yaml *yaml,
                           int index)
{
    const tf_yaml *text = yaml->items[index].value;
    int last = index;
    bool has_unknown = false;
    while (text->kind == TF_YAML_SCALAR && !text->is_quoted && last + 1 < yaml->count &&
           is_fragment(yaml, last + 1))
        has_unknown = !tf_find_field(section, yaml->items[++last].key->text) || has_unknown;
    /* A lone word may instead be a misspelt flag, as in `{name: a, playr}`. */
    const char *meant =
        last == index + 1 ? suggest_key(section, yaml->items[last].key->text).word : NULL;
    if (!has_unknown || (meant && tf_find_field(section, meant)->type == TF_FIELD_FLAG))
        return 0;
    tf_error(reader->diagnostics, yaml->items[index + 1].key->place,
             "a comma ends unquoted text in braces; put quotes round it, as in %s: \"%.*s\"",
             yaml->items[index].key->text, yaml->items[last].key->end - text->start,
             text->place.source->text + text->start);
    return last - index;
}

/* Sets `which` to the alternative that the mapping has, and reports it if that is not just one. */
static void choose_one(tf_reader *reader, const tf_section *section, const tf_yaml *yaml,
                       int *which)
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
    bool is_lacking = keys.count > 0 && !chosen;
    for (int i = 0; is_lacking && i < section->count; i++)
        is_lacking =
            !section->fields[i].one_of || !may_be_misspelt(section, yaml, &section->fields[i]);
    if (is_lacking)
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
    for (int i = 0; i < yaml->count; i++) {
        const tf_field *field = tf_field_for(reader, section, yaml->items[i].key);
        if (field)
            tf_read_field(reader, field, yaml->items[i], (char *)record + field->offset);
        if (field && field->type == TF_FIELD_TEXT)
            i += report_cut_text(reader, section, yaml, i);
    }
    choose_one(reader, section, yaml, (int *)(void *)((char *)record + section->which_offset));
    for (int i = 0; i < section->count; i++) {
        const tf_field *field = &section->fields[i];
        if (field->required && tf_yaml_index(yaml, field->key) == TF_NONE &&
            !may_be_misspelt(section, yaml, field))
            tf_error(reader->diagnostics, yaml->place, "%s needs \"%s\"", section->noun,
                     field->key);
    }
}

const tf_yaml *tf_find_list(tf_reader *reader, const tf_yaml *root, const char *key)
{
    static const tf_yaml empty = {.kind = TF_YAML_LIST, .text = ""};
    const tf_yaml *list = tf_find_meant(&TF_LEVEL_SECTION, root, key, TF_YAML_LIST);
    if (list && list->kind != TF_YAML_LIST)
        tf_expected(reader, list, key, "a list, with \"- \" before each entry");
    return list && list->kind == TF_YAML_LIST ? list : &empty;
}

const tf_field *tf_alternative(const tf_section *section, int which)
{
    for (int i = 0; i < section->count; i++)
        if (section->fields[i].one_of && which-- == 0)
            return &section->fields[i];
    return NULL;
}

const char *tf_shape_key(tf_shape_kind kind)
{
    return tf_alternative(&TF_PLANET_SECTION, (int)kind)->key;
}
