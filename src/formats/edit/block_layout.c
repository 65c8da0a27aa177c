#include "formats/edit/block_layout.h"

#include <string.h>

#include "base/vec2.h"
#include "formats/edit/line_breaks.h"
#include "formats/yaml/emit.h"
#include "formats/yaml/json_text.h"

enum {
    INDENT = 2
};

typedef struct span {
    int start, end;
} span;

/* An item of a block collection in the old text. */
typedef struct old_item {
    tf_yaml_item item;
    span lead;    /* the comments and blank lines above it, each after its line end */
    span body;    /* from its key or dash to the end of its value */
    span comment; /* after a block's key or dash, or else after the body */
    int column;
    bool is_claimed; /* by the same item in the new document, or by one that stands in its place */
    bool has_given_comments;
} old_item;

typedef struct layout {
    const tf_source *source;
    const char *old;
    tf_dialect dialect;
    TF_ARRAY(old_item) items; /* in the order of the text */
    tf_text *out;
    tf_text line;
} layout;

static int end_of_line(const layout *l, int offset)
{
    return offset + (int)strcspn(l->old + offset, "\r\n");
}

static int column_of(const layout *l, int offset)
{
    int column = 0;
    while (column < offset && !strchr("\r\n", l->old[offset - column - 1]))
        column++;
    return column;
}

static bool is_block(const layout *l, const tf_yaml *old)
{
    return old->count > 0 && !strchr("[{*", l->old[old->start]);
}

static int list_items(layout *l, const tf_yaml *block, int after);

/* `after` is where the line before it ends, or its parent's dash. Returns the end of its last line.
 */
static int list_item(layout *l, tf_yaml_item item, int after)
{
    int start = item.key ? item.key->start : tf_skip_blanks(l->old, after, false);
    int opening = item.key ? item.key->end + 1 : start + 1;
    int end = tf_max_int(item.value->end, opening);
    while (end > opening && strchr(" \r\n", l->old[end - 1]))
        end--;
    int column = column_of(l, start);
    int lead_end = tf_max_int(after, start - column - (int)strlen(l->dialect.line_end));
    int index = TF_PUSH(
        l->items,
        (old_item){
            item, {after, lead_end}, {start, end}, {end, end_of_line(l, end)}, .column = column});
    if (!is_block(l, item.value))
        return end_of_line(l, end);
    int head_end = end_of_line(l, opening) < item.value->start ? end_of_line(l, opening) : opening;
    end = list_items(l, item.value, head_end);
    l->items.items[index].body.end = end;
    l->items.items[index].comment = (span){opening, head_end};
    return end;
}

static int list_items(layout *l, const tf_yaml *block, int after)
{
    for (int i = 0; i < block->count - block->merged; i++)
        after = list_item(l, block->items[i], after);
    return block->merged > 0 ? tf_max_int(after, end_of_line(l, block->end)) : after;
}

static bool is_old(const layout *l, const tf_yaml *yaml)
{
    return yaml->place.source == l->source && yaml->end > 0;
}

/* The index of the last item that starts no later than `offset`, or `TF_NONE`. */
static int item_from(const layout *l, int offset)
{
    int low = 0;
    for (int high = l->items.count; low < high;) {
        int middle = (low + high) / 2;
        if (l->items.items[middle].body.start <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low - 1;
}

/* The entry of a block list that the value was, or was within the brackets of. */
static old_item *entry_round(const layout *l, const tf_yaml *value)
{
    int index = is_old(l, value) ? item_from(l, value->start) : TF_NONE;
    if (index > 0 && l->items.items[index].body.start == value->start)
        index--; /* that was its own first item */
    old_item *found = index == TF_NONE ? NULL : &l->items.items[index];
    return found && !found->item.key && value->start < found->body.end ? found : NULL;
}

/* The item that this is, perhaps changed; or NULL. */
static old_item *original_of(const layout *l, tf_yaml_item item)
{
    if (!item.key) {
        old_item *entry = entry_round(l, item.value);
        return entry && entry->item.value->start == item.value->start ? entry : NULL;
    }
    int index = is_old(l, item.key) ? item_from(l, item.key->start) : TF_NONE;
    return index != TF_NONE && l->items.items[index].item.key == item.key ? &l->items.items[index]
                                                                          : NULL;
}

static void claim_originals(layout *l, const tf_yaml *wanted)
{
    for (int i = 0; i < wanted->count; i++) {
        old_item *original = original_of(l, wanted->items[i]);
        if (original)
            original->is_claimed = true;
        claim_originals(l, wanted->items[i].value);
    }
}

/* An entry that has been wrapped or unwrapped leaves its comments to what takes its place. */
static old_item *claim_predecessor(layout *l, const tf_yaml *value)
{
    old_item *entry = entry_round(l, value);
    if (entry && !entry->is_claimed) {
        entry->is_claimed = true;
        return entry;
    }
    entry = NULL;
    for (int i = 0; !entry && !is_old(l, value) && i < value->count; i++)
        entry = claim_predecessor(l, value->items[i].value);
    return entry;
}

static bool has_comment(const layout *l, span part)
{
    return memchr(l->old + part.start, '#', (size_t)(part.end - part.start)) != NULL;
}

/* Whether something within it has comments, or lines of its own that one line would lose. */
static bool needs_lines(const layout *l, const tf_yaml *value)
{
    for (int i = 0; i < value->count; i++) {
        const old_item *original = original_of(l, value->items[i]);
        if (original && (has_comment(l, original->lead) || has_comment(l, original->comment) ||
                         is_block(l, original->item.value)))
            return true;
        if (needs_lines(l, value->items[i].value))
            return true;
    }
    return false;
}

/* Lines after the first move right by `shift`. */
static void copy(layout *l, span part, int shift)
{
    for (int at = part.start; at < part.end;) {
        int end = tf_min_int(part.end, end_of_line(l, at));
        end = tf_min_int(part.end, end + (int)strspn(l->old + end, "\r\n"));
        tf_text_add_bytes(l->out, l->old + at, end - at);
        if (end < part.end && shift > 0)
            tf_text_format(l->out, "%*s", shift, "");
        at = end + (shift < 0 ? tf_min_int(-shift, (int)strspn(l->old + end, " ")) : 0);
    }
}

static void write_items(layout *l, const tf_yaml *collection, int column, bool is_on_this_line);

/* Whether the old text can stand for now, for `tf_rewrite` to change within its brackets. */
static bool can_stay(const layout *l, const old_item *original, tf_yaml_item item, bool fits)
{
    const tf_yaml *old = original->item.value;
    span body = original->body;
    bool is_special = old->merged > 0 || memchr(l->old + body.start, '&',
                                                (size_t)tf_max_int(0, old->start - body.start));
    if (is_special || is_block(l, old))
        return is_special;
    if (end_of_line(l, body.start) < body.end && old->kind == item.value->kind)
        return true;
    return fits && !needs_lines(l, item.value);
}

static void write_block(layout *l, tf_yaml_item item, const old_item *original, span comment,
                        int column)
{
    bool was_block = original && is_block(l, original->item.value);
    int inner = column + INDENT;
    if (was_block && (original->item.value->kind == item.value->kind || !item.key))
        inner = column + column_of(l, original->item.value->start) - original->column;
    if (was_block && item.key)
        copy(l, (span){original->body.start, original->comment.start}, 0);
    else if (item.key)
        tf_emit(l->out, l->dialect, item.key);
    tf_text_add(l->out, !item.key ? "-" : was_block ? "" : ":");
    bool starts_on_this_line = !item.key && !has_comment(l, comment);
    if (starts_on_this_line)
        tf_text_format(l->out, "%*s", inner - column - 1, "");
    else
        copy(l, comment, 0);
    write_items(l, item.value, inner, starts_on_this_line);
}

static void write_item(layout *l, tf_yaml_item item, const old_item *original, span comment,
                       int column)
{
    bool was_block = original && is_block(l, original->item.value);
    bool is_same = original && tf_yaml_equal(original->item.value, item.value);
    tf_text_set(&l->line, item.key ? "" : "- ");
    if (!is_same)
        tf_emit_item(&l->line, l->dialect, item);
    bool is_new_section = column == 0 && item.key && !original && item.value->count > 0 &&
                          strcmp(item.key->text, "variables") != 0;
    bool fits = column + l->line.count <= TF_LINE_WIDTH && !is_new_section;
    bool stays_block =
        was_block && is_old(l, item.value) && item.value->start == original->item.value->start;
    if (original && (is_same || can_stay(l, original, item, fits))) {
        copy(l, original->body, column - original->column);
        copy(l, was_block ? (span){0} : comment, 0);
    } else if (item.value->count == 0 || (fits && !stays_block && !needs_lines(l, item.value))) {
        tf_text_add(l->out, l->line.items);
        copy(l, comment, 0);
    } else {
        write_block(l, item, original, comment, column);
    }
}

static void write_items(layout *l, const tf_yaml *collection, int column, bool is_on_this_line)
{
    for (int i = 0; i < collection->count; i++) {
        tf_yaml_item item = collection->items[i];
        old_item *original = original_of(l, item);
        old_item *giver = original || item.key ? original : claim_predecessor(l, item.value);
        span comment = {0};
        if (giver && !giver->has_given_comments) {
            giver->has_given_comments = true;
            comment = giver->comment;
            if (i > 0 || !is_on_this_line)
                copy(l, giver->lead, column - giver->column);
        }
        if (i > 0 || !is_on_this_line)
            tf_text_format(l->out, "%s%*s", l->dialect.line_end, column, "");
        write_item(l, item, original, comment, column);
    }
}

bool tf_lay_out_blocks(const tf_yaml *old, const tf_yaml *wanted, bool in_ascii, tf_text *text)
{
    layout l = {old->place.source, old->place.source->text, TF_PLAIN_YAML, .out = text};
    if (old->kind != TF_YAML_MAPPING || !is_block(&l, old) || old->merged > 0)
        return false;
    const char *line_end = l.old + end_of_line(&l, 0);
    if (*line_end == '\r')
        l.dialect.line_end = line_end[1] == '\n' ? "\r\n" : "\r";
    l.dialect.is_ascii = in_ascii;
    int end = list_items(&l, old, old->start);
    claim_originals(&l, wanted);
    tf_text_add_bytes(text, l.old, old->start);
    write_items(&l, wanted, column_of(&l, old->start), true);
    tf_text_add(text, l.old + end);
    TF_RELEASE(l.items);
    TF_RELEASE(l.line);
    return true;
}
