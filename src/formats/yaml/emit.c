#include "formats/yaml/emit.h"

#include "base/number.h"
#include <inttypes.h>
#include <string.h>

static bool is_letter(uint32_t character)
{
    if (character < 0x80)
        return character &&
               strchr("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_",
                      (int)character);
    return (character >= 0xc0 && character < 0x2000) || (character > 0x3040 && character < 0xd800);
}

static bool can_go_bare(const char *string, tf_dialect dialect)
{
    const char *first_word = string + strspn(string, "+-.$");
    if (!is_letter(tf_next_character(&first_word)) || string[strlen(string) - 1] == ' ' ||
        tf_same_word(string, "null"))
        return false;
    while (*string) {
        uint32_t character = tf_next_character(&string);
        if (character < 0x80 ? !is_letter(character) && !strchr(" +-.$", (int)character)
                             : dialect.is_ascii || !is_letter(character))
            return false;
    }
    return true;
}

bool tf_looks_like_no_text(const char *string)
{
    return tf_flag_in(string) != TF_NONE || tf_same_word(string, "null") ||
           strchr("0123456789+-.", *string);
}

static void add_quoted(tf_text *text, tf_dialect dialect, const char *string)
{
    tf_text quoted = {0};
    tf_text_add_quoted(&quoted, string);
    for (const char *cursor = quoted.items; *cursor;) {
        const char *start = cursor;
        uint32_t character = tf_next_character(&cursor);
        if (character < 0x80 || !dialect.is_ascii)
            tf_text_add_bytes(text, start, (int)(cursor - start));
        else if (character <= 0xffff)
            tf_text_format(text, "\\u%04x", character);
        else if (dialect.is_json)
            tf_text_format(text, "\\u%04x\\u%04x", 0xd7c0 + (character >> 10U),
                           0xdc00 + (character & 0x3ffU));
        else
            tf_text_format(text, "\\U%08x", character);
    }
    TF_RELEASE(quoted);
}

/* JSON has no "yes", "+1" or ".5". False if it is neither a flag nor a number. */
static bool add_json_literal(tf_text *text, const char *string)
{
    double number = 0;
    uint64_t whole = 0;
    if (tf_flag_in(string) != TF_NONE)
        tf_text_add(text, tf_flag_in(string) ? "true" : "false");
    else if (tf_parse_unsigned(string, &whole))
        tf_text_format(text, "%" PRIu64, whole);
    else if (tf_parse_number(string, &number))
        tf_text_add_number(text, number);
    else
        return false;
    return true;
}

static void add_scalar(tf_text *text, tf_dialect dialect, const tf_yaml *yaml)
{
    if (!yaml->is_quoted && !dialect.is_json && can_go_bare(yaml->text, dialect))
        tf_text_add(text, yaml->text);
    else if (yaml->is_quoted || !dialect.is_json || !add_json_literal(text, yaml->text))
        add_quoted(text, dialect, yaml->text);
}

void tf_yaml_write_string(tf_text *text, const char *string)
{
    add_scalar(text, TF_PLAIN_YAML, &(tf_yaml){.text = string});
}

static void add_key(tf_text *text, tf_dialect dialect, const tf_yaml *key)
{
    add_scalar(text, dialect, &(tf_yaml){.text = key->text, .is_quoted = dialect.is_json});
    tf_text_add(text, ":");
}

void tf_emit_item(tf_text *text, tf_dialect dialect, tf_yaml_item item)
{
    if (item.key) {
        add_key(text, dialect, item.key);
        tf_text_add(text, " ");
    }
    tf_emit(text, dialect, item.value);
}

void tf_emit(tf_text *text, tf_dialect dialect, const tf_yaml *yaml)
{
    if (yaml->kind == TF_YAML_EMPTY) {
        tf_text_add(text, "null");
    } else if (yaml->kind == TF_YAML_SCALAR) {
        add_scalar(text, dialect, yaml);
    } else {
        tf_text_add(text, yaml->kind == TF_YAML_LIST ? "[" : "{");
        for (int i = 0; i < yaml->count; i++) {
            tf_text_add(text, i ? ", " : "");
            tf_emit_item(text, dialect, yaml->items[i]);
        }
        tf_text_add(text, yaml->kind == TF_YAML_LIST ? "]" : "}");
    }
}

bool tf_is_table(const tf_yaml *yaml)
{
    return yaml->kind == TF_YAML_LIST && yaml->count > 0 &&
           yaml->items[0].value->kind == TF_YAML_MAPPING;
}

void tf_emit_lines(tf_text *text, tf_dialect dialect, const tf_yaml *collection, int first,
                   int indent)
{
    for (int i = first; i < collection->count; i++) {
        tf_yaml_item item = collection->items[i];
        tf_text_format(text, "%s%*s%s", dialect.line_end, indent, "", item.key ? "" : "- ");
        if (item.key && tf_is_table(item.value)) {
            add_key(text, dialect, item.key);
            tf_emit_lines(text, dialect, item.value, 0, indent + 2);
        } else {
            tf_emit_item(text, dialect, item);
        }
    }
}
