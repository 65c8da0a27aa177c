#include "formats/yaml/json_text.h"

#include <string.h>

#include "formats/yaml/document.h"

int tf_comment_length(const char *text, bool in_json)
{
    if (*text == '#' || (in_json && strncmp(text, "//", 2) == 0))
        return (int)strcspn(text, "\r\n");
    const char *end = in_json && strncmp(text, "/*", 2) == 0 ? strstr(text + 2, "*/") : NULL;
    return end ? (int)(end + 2 - text) : 0;
}

int tf_skip_blanks(const char *text, int offset, bool in_json)
{
    for (int comment = 1; comment > 0; offset += comment) {
        offset += (int)strspn(text + offset, " \t\r\n");
        comment = tf_comment_length(text + offset, in_json);
    }
    return offset;
}

bool tf_is_json(const char *text)
{
    int offset = tf_skip_blanks(text, 0, true);
    if (text[offset] != '{' && text[offset] != '[')
        return false;
    offset = tf_skip_blanks(text, 0, false);
    while (text[offset] == '{' || text[offset] == '[')
        offset = tf_skip_blanks(text, offset + 1, false);
    return text[offset] == '"' || text[offset] == '/' || text[offset] == '}' || text[offset] == ']';
}

/* The code unit of a `\\uXXXX` escape at `text`, or 0 if there is none. */
static unsigned long escaped_unit(const char *text)
{
    char digits[5] = {0};
    if (strncmp(text, "\\u", 2) != 0 || strspn(text + 2, "0123456789abcdefABCDEF") < 4)
        return 0;
    return strtoul(memcpy(digits, text + 2, 4), NULL, 16);
}

/* Each of these adds one token, and returns its end. */

/* JSON writes an emoji as two escapes, which libyaml refuses; YAML's one escape is two characters
 * shorter. Spaces after the string make up for that. */
static const char *add_string(tf_text *yaml, const char *json)
{
    const char *copied = json;
    int owed = 0;
    for (json++; *json && *json != '"';) {
        unsigned long high = escaped_unit(json);
        unsigned long low = high >> 10U == 0x36 ? escaped_unit(json + 6) : 0;
        if (low >> 10U != 0x37) {
            json += json[0] == '\\' && json[1] ? 2 : 1;
            continue;
        }
        tf_text_add_bytes(yaml, copied, (int)(json - copied));
        tf_text_format(yaml, "\\U%08lx", 0x10000 + ((high & 0x3ffU) << 10U) + (low & 0x3ffU));
        copied = json += 12;
        owed += 2;
    }
    json += *json == '"';
    tf_text_add_bytes(yaml, copied, (int)(json - copied));
    for (; owed > 0; owed--)
        tf_text_add(yaml, " ");
    return json;
}

/* A space for each character, since libyaml counts those. */
static const char *add_blanked(tf_text *yaml, const char *json, int length)
{
    const char *end = json + length;
    while (json < end) {
        tf_text_add_bytes(yaml, *json == '\r' || *json == '\n' ? json : " ", 1);
        tf_next_character(&json);
    }
    return end;
}

/* YAML lets a word go unquoted, and then slashes in it or after it are part of its text. Only a
 * number, a flag or null ends at a comment. */
static int length_of_bare_value(const char *json, bool has_comments)
{
    size_t word = strcspn(json, ",:[]{} \t\r\n/");
    char start[sizeof "false"] = {0};
    memcpy(start, json, word < sizeof start ? word : 0);
    if (has_comments && word > 0 &&
        (strchr("0123456789+-.", *json) || tf_flag_in(start) != TF_NONE ||
         tf_same_word(start, "null")))
        return (int)word;
    int length = 1;
    while (!strchr(",[]{}\r\n", json[length]) &&
           !(json[length] == ':' && strchr(" \t\r\n", json[length + 1])) &&
           !(json[length] == '#' && json[length - 1] == ' '))
        length++;
    return length;
}

static int length_of_token(const char *json, bool has_comments)
{
    if (strchr(",:[]{} \t\r\n", *json))
        return 1;
    if (*json == '#' || *json == '&' || *json == '!')
        return (int)strcspn(json, *json == '#' ? "\r\n" : ",[]{} \t\r\n");
    if (*json != '\'')
        return length_of_bare_value(json, has_comments);
    int length = 1 + (int)strcspn(json + 1, "'");
    return length + (json[length] == '\'');
}

const char *tf_text_add_json_as_yaml(tf_text *yaml, const char *json)
{
    bool has_comments = tf_is_json(json);
    while (*json) {
        int comment = *json == '/' ? tf_comment_length(json, has_comments) : 0;
        if (has_comments && comment == 0 && strncmp(json, "/*", 2) == 0)
            return json;
        /* libyaml refuses a tab before or after the outermost brackets. */
        int indent =
            *json == '\t' && has_comments && (!yaml->count || strchr(" \r\n", TF_LAST(*yaml)));
        if (comment > 0 || indent > 0) {
            json = add_blanked(yaml, json, comment + indent);
        } else if (*json == '"') {
            json = add_string(yaml, json);
        } else {
            int length = length_of_token(json, has_comments);
            tf_text_add_bytes(yaml, json, length);
            json += length;
        }
    }
    return NULL;
}
