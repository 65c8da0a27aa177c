#include "base/diagnostics.h"

#include <string.h>

#include "base/vec2.h"

enum {
    MAX_SHOWN = 100,     /* of errors, and of warnings */
    EXCERPT_WIDTH = 120, /* characters; a JSON level may be one very long line */
};

typedef struct finding {
    const tf_source *source; /* only compared: it may be gone by the time we print */
    int source_order, line, column;
    bool is_error;
    tf_text text, cause;
} finding;

struct tf_diagnostics {
    TF_ARRAY(finding) findings;
    int errors, warnings, mark;
    tf_text joined;
};

tf_diagnostics *tf_diagnostics_create(void)
{
    return TF_NEW(tf_diagnostics, 1);
}

void tf_diagnostics_destroy(tf_diagnostics *diagnostics)
{
    if (!diagnostics)
        return;
    for (int i = 0; i < diagnostics->findings.count; i++) {
        TF_RELEASE(diagnostics->findings.items[i].text);
        TF_RELEASE(diagnostics->findings.items[i].cause);
    }
    TF_RELEASE(diagnostics->findings);
    TF_RELEASE(diagnostics->joined);
    free(diagnostics);
}

int tf_diagnostics_error_count(const tf_diagnostics *diagnostics)
{
    return diagnostics->errors;
}

int tf_diagnostics_warning_count(const tf_diagnostics *diagnostics)
{
    return diagnostics->warnings;
}

int tf_diagnostics_mark(const tf_diagnostics *diagnostics)
{
    return diagnostics->mark;
}

bool tf_diagnostics_full(const tf_diagnostics *diagnostics)
{
    return diagnostics->errors >= MAX_SHOWN;
}

const tf_source *tf_source_copy(tf_arena *arena, const char *name, const char *text)
{
    tf_source *source = TF_ARENA_NEW(arena, tf_source, 1);
    source->name = tf_arena_string(arena, name);
    source->text = tf_arena_string(arena, text);
    return source;
}

tf_place tf_source_start(const tf_source *source)
{
    return (tf_place){source, 1, 1, 0};
}

static const char *next_line(const char *line)
{
    line += strcspn(line, "\r\n");
    if (*line == '\r')
        return line + (line[1] == '\n' ? 2 : 1);
    return *line ? line + 1 : NULL;
}

tf_place tf_source_place(const tf_source *source, size_t offset)
{
    tf_place place = {source, 1, 1, 1};
    const char *wanted = source->text + offset;
    const char *cursor = source->text;
    for (const char *line = next_line(cursor); line && line <= wanted; line = next_line(line)) {
        cursor = line;
        place.line++;
    }
    for (; cursor < wanted; place.column++)
        tf_next_character(&cursor);
    return place;
}

static const char *skip_characters(const char *cursor, int count)
{
    for (; count > 0 && *cursor && *cursor != '\r' && *cursor != '\n'; count--)
        tf_next_character(&cursor);
    return cursor;
}

static void add_excerpt(tf_text *text, tf_place place)
{
    const char *line = place.source->text;
    for (int number = 1; line && number < place.line; number++)
        line = next_line(line);
    if (!line || strcspn(line, "\r\n") == 0)
        return;
    int hidden = place.column > EXCERPT_WIDTH * 3 / 4 ? place.column - EXCERPT_WIDTH / 2 : 0;
    const char *start = skip_characters(line, hidden);
    int indent = place.column - 1 - hidden;
    tf_text_format(text, "%5d | ", place.line);
    tf_text_add_printable(text, start, (int)(skip_characters(start, EXCERPT_WIDTH) - start));
    tf_text_format(text, "\n%5s | %*s^", "", indent, "");
    for (int i = 1; i < tf_min_int(place.length, EXCERPT_WIDTH - indent); i++)
        tf_text_add(text, "~");
    tf_text_add(text, "\n");
}

/* Keeps `added` unless the same text is there already. */
static bool keep(tf_diagnostics *diagnostics, finding added)
{
    added.source_order = diagnostics->findings.count;
    for (int i = 0; i < diagnostics->findings.count; i++) {
        const finding *earlier = &diagnostics->findings.items[i];
        if (strcmp(tf_text_string(&earlier->text), tf_text_string(&added.text)) == 0) {
            TF_RELEASE(added.text);
            TF_RELEASE(added.cause);
            return false;
        }
        if (earlier->source == added.source)
            added.source_order = earlier->source_order;
    }
    TF_PUSH(diagnostics->findings, added);
    return true;
}

TF_PRINTF(4, 0)
static void report(tf_diagnostics *diagnostics, bool is_error, tf_place place, const char *format,
                   va_list arguments)
{
    diagnostics->mark += is_error;
    int *count = is_error ? &diagnostics->errors : &diagnostics->warnings;
    if (*count >= MAX_SHOWN) {
        ++*count;
        return;
    }
    tf_text headline = {0};
    tf_text_format(&headline, "%s:%d:%d: %s: ", place.source->name, place.line, place.column,
                   is_error ? "error" : "warning");
    int prefix = headline.count;
    tf_text_format_list(&headline, format, arguments);

    finding added = {
        .source = place.source, .line = place.line, .column = place.column, .is_error = is_error};
    tf_text_add_printable(&added.cause, headline.items + prefix, headline.count - prefix);
    tf_text_add_printable(&added.text, headline.items, headline.count);
    tf_text_add(&added.text, "\n");
    add_excerpt(&added.text, place);
    TF_RELEASE(headline);
    *count += keep(diagnostics, added);
}

void tf_error(tf_diagnostics *diagnostics, tf_place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(diagnostics, true, place, format, arguments);
    va_end(arguments);
}

void tf_warning(tf_diagnostics *diagnostics, tf_place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    report(diagnostics, false, place, format, arguments);
    va_end(arguments);
}

static int in_file_order(const void *first, const void *second)
{
    const finding *a = first;
    const finding *b = second;
    if (a->source_order != b->source_order)
        return a->source_order - b->source_order;
    if (a->line != b->line)
        return a->line - b->line;
    if (a->column != b->column)
        return a->column - b->column;
    return strcmp(tf_text_string(&a->text), tf_text_string(&b->text));
}

const char *tf_diagnostics_text(tf_diagnostics *diagnostics)
{
    finding *findings = diagnostics->findings.items;
    if (findings)
        qsort(findings, (size_t)diagnostics->findings.count, sizeof *findings, in_file_order);
    tf_text_clear(&diagnostics->joined);
    for (int i = 0; findings && i < diagnostics->findings.count; i++)
        tf_text_add(&diagnostics->joined, tf_text_string(&findings[i].text));
    if (tf_diagnostics_full(diagnostics) || diagnostics->warnings > MAX_SHOWN)
        tf_text_format(&diagnostics->joined, "(only the first %d are shown)\n", MAX_SHOWN);
    return tf_text_string(&diagnostics->joined);
}

tf_finding tf_finding_at(tf_diagnostics *diagnostics, bool is_error, int index)
{
    tf_diagnostics_text(diagnostics);
    for (int i = 0; i < diagnostics->findings.count; i++) {
        const finding *found = &diagnostics->findings.items[i];
        if (found->is_error == is_error && index-- == 0)
            return (tf_finding){found->line, tf_text_string(&found->cause),
                                tf_text_string(&found->text), found->column};
    }
    return (tf_finding){0, "", "", 0};
}
