#include "formats/yaml/syntax_errors.h"

#include <string.h>

#include "formats/yaml/document.h"

int tf_curly_quote_at(const char *text)
{
    uint32_t character = tf_next_character(&text);
    return character >= 0x2018 && character <= 0x201f ? 3 : 0;
}

enum {
    MAX_SUSPECTS = 8 /* the nearest to the problem; each costs a parse */
};

/* Characters that people type or paste by mistake. */
typedef struct slip {
    size_t offset, length;
    const char *repair; /* for each of its characters */
    const char *cause;
} slip;

/* Its length is 0 if there is none at `at`. */
static slip slip_at(const char *text, const char *at)
{
    size_t offset = (size_t)(at - text);
    size_t spaces = 0;
    while (strncmp(at + spaces, "\xc2\xa0", 2) == 0)
        spaces += 2;
    if (spaces > 0)
        return (slip){offset, spaces, " ", "this is a no-break space; type a plain one"};
    if (tf_curly_quote_at(at))
        return (slip){offset, 3, "\"", TF_CURLY_QUOTES};
    if (at > text && !strchr(" \t\r\n[{,:", at[-1]))
        return (slip){0};
    size_t digits = *at == '#' ? strspn(at + 1, "0123456789abcdefABCDEF") : 0;
    if ((digits == 3 || digits == 6) && strchr(",]} \t\r\n", at[1 + digits]))
        return (slip){offset, 1, "x", "a bare # starts a comment; put the colour in quotes"};
    if (strncmp(at, "\xe2\x80\x93 ", 4) == 0)
        return (slip){offset, 3, "-",
                      "this is a long dash; an entry of a list begins with a hyphen"};
    if (strncmp(at, "```", 3) == 0)
        return (slip){offset, 3, "#", "this is the fence of a Markdown block; leave that line out"};
    if (strncmp(at, "//", 2) == 0 || strncmp(at, "/*", 2) == 0)
        return (slip){offset, 2, "#", "a comment in YAML begins with #"};
    return (slip){0};
}

typedef struct suspects {
    const char *text;
    slip slips[MAX_SUSPECTS];
    int count;
} suspects;

/* The parser may stumble well after a slip, or just before one. */
static suspects find_suspects(const char *text, const char *culprit)
{
    suspects found = {.text = text};
    const char *end = culprit + strcspn(culprit, "\r\n");
    for (const char *cursor = text; cursor < end;) {
        slip next = slip_at(text, cursor);
        if (next.length > 0 && found.count == MAX_SUSPECTS && cursor > culprit)
            break;
        if (next.length > 0 && found.count == MAX_SUSPECTS)
            memmove(found.slips, found.slips + 1, (size_t)--found.count * sizeof next);
        if (next.length > 0)
            found.slips[found.count++] = next;
        cursor += next.length > 0 ? next.length : 1;
    }
    return found;
}

static void add_repaired(tf_text *repaired, const suspects *all, int spared)
{
    const char *cursor = all->text;
    for (int i = 0; i < all->count; i++) {
        if (i == spared)
            continue;
        const char *start = all->text + all->slips[i].offset;
        tf_text_add_bytes(repaired, cursor, (int)(start - cursor));
        for (cursor = start; cursor < start + all->slips[i].length; tf_next_character(&cursor))
            tf_text_add(repaired, all->slips[i].repair);
    }
    tf_text_add(repaired, cursor);
}

/* Whether the parser gets past character `problem` once all slips but `spared` are repaired. */
static bool repair_helps(const suspects *all, int spared, size_t problem)
{
    tf_text repaired = {0};
    add_repaired(&repaired, all, spared);
    yaml_parser_t parser;
    if (!yaml_parser_initialize(&parser))
        tf_exit_out_of_memory();
    yaml_parser_set_input_string(&parser, (const unsigned char *)repaired.items,
                                 (size_t)repaired.count);
    bool is_past = false;
    int depth = 0;
    for (yaml_event_t event;
         !is_past && depth <= TF_DEEPEST_NESTING && yaml_parser_parse(&parser, &event);
         yaml_event_delete(&event)) {
        is_past = event.type == YAML_STREAM_END_EVENT || event.start_mark.index > problem;
        depth += event.type == YAML_MAPPING_START_EVENT || event.type == YAML_SEQUENCE_START_EVENT;
        depth -= event.type == YAML_MAPPING_END_EVENT || event.type == YAML_SEQUENCE_END_EVENT;
    }
    if (parser.error == YAML_MEMORY_ERROR)
        tf_exit_out_of_memory();
    is_past = is_past || parser.problem_mark.index > problem;
    yaml_parser_delete(&parser);
    TF_RELEASE(repaired);
    return is_past;
}

/* The same characters are harmless in quotes and comments, so a slip is blamed only if the problem
 * goes when it is repaired, and stays when it is not. Its length is 0 if none is to blame. */
static slip find_guilty_slip(const char *text, const char *culprit, size_t problem)
{
    suspects all = find_suspects(text, culprit);
    if (all.count > 0 && repair_helps(&all, TF_NONE, problem))
        for (int i = 0; i < all.count; i++)
            if (!repair_helps(&all, i, problem))
                return all.slips[i];
    return (slip){0};
}

/* Whether the parser stumbled on punctuation in the unquoted value of a key such as `say`. */
static bool is_in_bare_text(const char *text, const char *culprit, bool is_in_block)
{
    const char *colon = culprit;
    do {
        if (colon == text || strchr("\r\n", *--colon))
            return false;
    } while (strncmp(colon, ": ", 2) != 0);
    const char *key = colon;
    while (key > text && !strchr(" \t\r\n{,", key[-1]))
        key--;
    char first = colon[1 + strspn(colon + 1, " ")];
    if (!*culprit || !tf_is_text_key(key, (size_t)(colon - key)))
        return false;
    if (strchr("\"'", first)) /* as in `say: "Go" he said`; within braces, a comma may be missing */
        return is_in_block;
    return strchr(":[{?@`%-", *culprit) || strchr("[*&|>", first);
}

/* The parser wanted the next entry of an indented list or mapping, and this line does not begin
 * one.
 */
static bool is_out_of_line(const yaml_parser_t *parser, const char *text, size_t offset)
{
    size_t column = parser->problem_mark.column;
    return parser->context &&
           (strstr(parser->context, "block mapping") ||
            strstr(parser->context, "block collection")) &&
           column <= offset && strspn(text + offset - column, " ") == column;
}

static tf_place place_in(const tf_source *source, const char *text, size_t offset)
{
    tf_place place = tf_source_place(&(tf_source){source->name, text}, offset);
    place.source = source;
    return place;
}

void tf_report_broken_yaml(const yaml_parser_t *parser, const tf_source *source, const char *text,
                           tf_diagnostics *diagnostics)
{
    const char *problem = parser->problem ? parser->problem : "it cannot be read";
    if (parser->error == YAML_READER_ERROR) {
        tf_error(diagnostics, place_in(source, text, parser->problem_offset), "broken YAML: %s",
                 problem);
        return;
    }
    tf_place place = {source, (int)parser->problem_mark.line + 1,
                      (int)parser->problem_mark.column + 1, 1};
    const char *culprit = text;
    for (size_t i = 0; i < parser->problem_mark.index && *culprit; i++)
        tf_next_character(&culprit);
    slip guilty = find_guilty_slip(text, culprit, parser->problem_mark.index);
    if (*culprit == '\t')
        tf_error(diagnostics, place, "broken YAML: a tab cannot indent; use spaces");
    else if (guilty.length > 0)
        tf_error(diagnostics, place_in(source, text, guilty.offset), "broken YAML: %s",
                 guilty.cause);
    else if (is_in_bare_text(text, culprit, parser->context && strstr(parser->context, "block")))
        tf_error(diagnostics, place,
                 "broken YAML: text with such punctuation must be quoted; put quotes round the "
                 "whole text%s",
                 *culprit == ':' ? ", or else a comma or a new line before this key" : "");
    else if (*culprit == ':')
        tf_error(diagnostics, place,
                 "broken YAML: this colon cannot follow what is before it; check the indentation, "
                 "or use braces, as in goal: {go_to: [400, 300]}");
    else if (is_out_of_line(parser, text, (size_t)(culprit - text)))
        tf_error(
            diagnostics, place,
            "broken YAML: indented by %d, this line fits nowhere in the %s that begins on line %d",
            place.column - 1, strstr(parser->context, "mapping") ? "mapping" : "list",
            (int)parser->context_mark.line + 1);
    else if (parser->context && parser->context_mark.line != parser->problem_mark.line)
        tf_error(diagnostics, place, "broken YAML: %s, %s that begins on line %d", problem,
                 parser->context, (int)parser->context_mark.line + 1);
    else
        tf_error(diagnostics, place, "broken YAML: %s", problem);
}
