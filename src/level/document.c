#include "level/document.h"

#include <string.h>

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
    const char *kept = tf_arena_string(arena, tf_text_string(&text));
    TF_RELEASE(text);
    return kept;
}

void tf_yaml_write_string(tf_text *text, const char *string)
{
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.+-";
    bool is_plain = string[strspn(string, plain)] == '\0' && string[strspn(string, ".-")] != '\0';
    if (is_plain && !tf_same_word(string, "null"))
        tf_text_add(text, string);
    else
        tf_text_add_quoted(text, string);
}

void tf_yaml_write(tf_text *text, const tf_yaml *yaml)
{
    if (yaml->kind == TF_YAML_EMPTY) {
        tf_text_add(text, "null");
        return;
    }
    if (yaml->kind == TF_YAML_SCALAR) {
        tf_yaml_write_string(text, yaml->text);
        return;
    }
    tf_text_add(text, yaml->kind == TF_YAML_LIST ? "[" : "{");
    for (int i = 0; i < yaml->count; i++) {
        tf_text_add(text, i ? ", " : "");
        if (yaml->items[i].key) {
            tf_yaml_write(text, yaml->items[i].key);
            tf_text_add(text, ": ");
        }
        tf_yaml_write(text, yaml->items[i].value);
    }
    tf_text_add(text, yaml->kind == TF_YAML_LIST ? "]" : "}");
}
