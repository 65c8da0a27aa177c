#include "formats/yaml/document.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "trifleet/types.h"

enum {
    LONGEST_QUOTATION = 40 /* characters */
};

int tf_yaml_index(const tf_yaml *mapping, const char *key)
{
    for (int i = 0; mapping->kind == TF_YAML_MAPPING && i < mapping->count; i++)
        if (tf_same_word(mapping->items[i].key->text, key))
            return i;
    return TF_NONE;
}

const tf_yaml *tf_yaml_find(const tf_yaml *mapping, const char *key)
{
    int index = tf_yaml_index(mapping, key);
    if (index == TF_NONE || mapping->items[index].value->kind == TF_YAML_EMPTY)
        return NULL;
    return mapping->items[index].value;
}

tf_place tf_place_of(const tf_yaml *mapping, const char *key)
{
    const tf_yaml *value = tf_yaml_find(mapping, key);
    return (value ? value : mapping)->place;
}

const char *tf_yaml_describe(tf_arena *arena, const tf_yaml *yaml)
{
    if (yaml->kind == TF_YAML_EMPTY)
        return "nothing";
    if (yaml->kind == TF_YAML_MAPPING)
        return "a mapping";
    tf_text text = {0};
    if (yaml->kind == TF_YAML_LIST) {
        tf_text_format(&text, "a list of %d", yaml->count);
    } else {
        const char *end = yaml->text;
        for (int i = 0; i < LONGEST_QUOTATION && *end; i++)
            tf_next_character(&end);
        tf_text_format(&text, "\"%.*s%s\"", (int)(end - yaml->text), yaml->text, *end ? "..." : "");
    }
    return tf_arena_take_text(arena, &text);
}

int tf_flag_in(const char *word)
{
    static const char *const words[] = {"false", "true", "no", "yes", "off", "on"};
    for (int i = 0; i < TF_COUNT_OF(words); i++)
        if (tf_same_word(word, words[i]))
            return i % 2;
    return TF_NONE;
}

static bool say_the_same(const tf_yaml *a, const tf_yaml *b)
{
    const double exact = 1e15; /* a seed may have more digits than a double */
    double first = 0;
    double second = 0;
    if (strcmp(a->text, b->text) == 0 || a->is_quoted || b->is_quoted)
        return strcmp(a->text, b->text) == 0;
    if (tf_flag_in(a->text) != TF_NONE)
        return tf_flag_in(a->text) == tf_flag_in(b->text);
    return tf_parse_number(a->text, &first) && tf_parse_number(b->text, &second) &&
           first == second && fabs(first) < exact;
}

bool tf_yaml_equal(const tf_yaml *a, const tf_yaml *b)
{
    if (a->kind != b->kind || a->count != b->count || !say_the_same(a, b))
        return false;
    for (int i = 0; a->items != b->items && i < a->count; i++) {
        const tf_yaml *key = a->items[i].key;
        int other = !key || tf_same_word(key->text, b->items[i].key->text)
                        ? i
                        : tf_yaml_index(b, key->text);
        if (other == TF_NONE || !tf_yaml_equal(a->items[i].value, b->items[other].value))
            return false;
    }
    return true;
}

bool tf_is_xy(const tf_yaml *yaml)
{
    return yaml->count == 2 && tf_yaml_index(yaml, "x") != TF_NONE &&
           tf_yaml_index(yaml, "y") != TF_NONE;
}

const tf_yaml *tf_coordinate_of(const tf_yaml *point, int axis)
{
    if (tf_is_xy(point))
        return point->items[tf_yaml_index(point, axis == 0 ? "x" : "y")].value;
    return point->kind == TF_YAML_LIST && point->count == 2 ? point->items[axis].value : NULL;
}

bool tf_is_text_key(const char *key, size_t length)
{
    static const char *const keys[] = {"name", "description", "text", "say"};
    char word[sizeof "description"] = {0};
    memcpy(word, key, length < sizeof word ? length : 0);
    for (int i = 0; i < TF_COUNT_OF(keys); i++)
        if (tf_same_word(word, keys[i]))
            return true;
    return false;
}

const char *tf_text_at(const tf_yaml *mapping, const char *key)
{
    const tf_yaml *value = tf_yaml_find(mapping, key);
    return value ? value->text : "";
}
