#include "formats/edit/line_breaks.h"

#include <string.h>

#include "base/vec2.h"
#include "formats/yaml/document.h"

enum {
    TOLERATED_WIDTH = 2 * TF_LINE_WIDTH,
    DEEPEST_INDENT = TF_LINE_WIDTH / 2,
    LEAST_GAIN = 8 /* columns by which a break must move an item left */
};

typedef struct line_break {
    int offset, indent, depth; /* an offset of 0 is none */
} line_break;

static int column_at(const char *text, int offset)
{
    int column = 0;
    while (column < offset && !strchr("\r\n", text[offset - column - 1]))
        column++;
    return column;
}

/* The outermost place, and of those the last, at which the line from `start` can be broken. */
static void find_break(const char *text, int start, const tf_yaml *yaml, int depth,
                       line_break *best)
{
    if (yaml->end <= start || yaml->start > start + TF_LINE_WIDTH || text[yaml->start] == '*')
        return;
    bool has_brackets = strchr("[{", text[yaml->start]) && !tf_coordinate_of(yaml, 0);
    int indent = tf_min_int(column_at(text, yaml->start) + 1, DEEPEST_INDENT);
    for (int i = 0; i < yaml->count - yaml->merged; i++) {
        tf_yaml_item item = yaml->items[i];
        int offset = (item.key ? item.key : item.value)->start;
        if (has_brackets && i > 0 && offset - start >= indent + LEAST_GAIN &&
            offset - start <= TF_LINE_WIDTH && strncmp(text + offset - 2, ", ", 2) == 0 &&
            (best->offset == 0 || depth <= best->depth))
            *best = (line_break){offset, indent, depth};
        find_break(text, start, item.value, depth + 1, best);
    }
}

/* False if there is nowhere to break it. */
static bool break_line(tf_text *text, int start)
{
    tf_arena arena = {0};
    tf_diagnostics *unseen = tf_diagnostics_create();
    const tf_yaml *before = tf_yaml_parse(&arena, tf_source_copy(&arena, "", text->items), unseen);
    line_break best = {0};
    if (before)
        find_break(text->items, start, before, 0, &best);
    const char *broken = NULL;
    if (best.offset > 0)
        broken = tf_arena_format(&arena, "%.*s%s%*s%s", best.offset - 1, text->items,
                                 strstr(text->items, "\r\n") ? "\r\n" : "\n", best.indent, "",
                                 text->items + best.offset);
    const tf_yaml *after =
        broken ? tf_yaml_parse(&arena, tf_source_copy(&arena, "", broken), unseen) : NULL;
    bool ok = after && tf_yaml_equal(before, after);
    if (ok)
        tf_text_set(text, broken);
    tf_diagnostics_destroy(unseen);
    tf_arena_release(&arena);
    return ok;
}

void tf_break_long_lines(const char *old, tf_text *text)
{
    for (const char *line = old; *line; line += strspn(line, "\r\n")) {
        if (strcspn(line, "\r\n") > TOLERATED_WIDTH)
            return;
        line += strcspn(line, "\r\n");
    }
    tf_text line = {0};
    for (int start = 0; start < text->count;) {
        int length = (int)strcspn(text->items + start, "\r\n");
        tf_text_clear(&line);
        tf_text_add_bytes(&line, text->items + start, length);
        /* A comment may run over. */
        bool is_long =
            strcspn(tf_text_string(&line), "#") > TF_LINE_WIDTH && !strstr(old, line.items);
        if (!is_long || !break_line(text, start))
            start += length + 1;
    }
    TF_RELEASE(line);
}
