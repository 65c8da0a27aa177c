#include "level/syntax_errors.h"

#include <string.h>

int tf_curly_quote_at(const char *text)
{
    uint32_t character = tf_next_character(&text);
    return character >= 0x2018 && character <= 0x201f ? 3 : 0;
}

/* The parser may stumble well after such a slip, so the lines before it are searched too. */
static const char *slip_at(const char *text, const char **cursor)
{
    const char *at = *cursor;
    bool begins_value = at == text || strchr(" \t\n[{,:", at[-1]);
    if (strncmp(at, "color: #", strlen("color: #")) == 0) {
        *cursor = strchr(at, '#');
        return "a bare # starts a comment; put the colour in quotes";
    }
    if (begins_value && strncmp(at, "\xc2\xa0", 2) == 0)
        return "this is a no-break space; type a plain one";
    if (begins_value && strncmp(at, "\xe2\x80\x93 ", 4) == 0)
        return "this is a long dash; an entry of a list begins with a hyphen";
    if (begins_value && strncmp(at, "```", 3) == 0)
        return "this is the fence of a Markdown block; leave that line out";
    if (begins_value && strncmp(at, "// ", 3) == 0)
        return "a comment begins with #, and not //";
    return begins_value && tf_curly_quote_at(at) ? TF_CURLY_QUOTES : NULL;
}

static const char *start_of_earlier_line(const char *text, const char *cursor)
{
    for (int ends = 0; cursor > text; cursor--)
        if (cursor[-1] == '\n' && ++ends == 2)
            break;
    return cursor;
}

static bool report_slip(const tf_source *source, const char *culprit, tf_diagnostics *diagnostics)
{
    const char *end = culprit + strcspn(culprit, "\r\n");
    for (const char *cursor = start_of_earlier_line(source->text, culprit); cursor < end;
         cursor++) {
        const char *slip = slip_at(source->text, &cursor);
        if (slip) {
            tf_error(diagnostics, tf_source_place(source, (size_t)(cursor - source->text)),
                     "broken YAML: %s", slip);
            return true;
        }
        if (*cursor == '#' && (cursor == source->text || strchr(" \n", cursor[-1])))
            cursor += strcspn(cursor, "\r\n");
    }
    return false;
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

void tf_report_broken_yaml(const yaml_parser_t *parser, const tf_source *source, int offset,
                           tf_diagnostics *diagnostics)
{
    const char *problem = parser->problem ? parser->problem : "it cannot be read";
    if (parser->error == YAML_READER_ERROR) {
        tf_error(diagnostics, tf_source_place(source, parser->problem_offset), "broken YAML: %s",
                 problem);
        return;
    }
    tf_place place = {source, (int)parser->problem_mark.line + 1,
                      (int)parser->problem_mark.column + 1, 1};
    const char *culprit = source->text + offset;
    if (*culprit == '\t')
        tf_error(diagnostics, place, "broken YAML: a tab cannot indent; use spaces");
    else if (report_slip(source, culprit, diagnostics))
        return;
    else if (*culprit == ':')
        tf_error(diagnostics, place,
                 "broken YAML: this colon cannot follow what is before it; check the indentation, "
                 "or use braces, as in goal: {go_to: [400, 300]}");
    else if (is_out_of_line(parser, source->text, (size_t)offset))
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
