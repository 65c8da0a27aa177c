#include "formats/edit/rewrite.h"

#include <string.h>

#include "base/diagnostics.h"
#include "base/number.h"
#include "base/vec2.h"
#include "formats/yaml/emit.h"
#include "formats/yaml/json_text.h"

/* A pass walks the old document beside the wanted one, and copies the text with the differences
 * spliced in. Its result is parsed and compared, and the next pass mends what is left: an alias of
 * a value that changed, say, which is then written out. */

enum {
    MAX_PASSES = 8,
    INDENT = 2
};

typedef struct pass {
    const tf_source *source;
    const char *old;
    tf_dialect dialect;
    bool has_json_comments;
    tf_text *out;
    int copied; /* the old text is dealt with up to here */
} pass;

/* Where an item of a collection is written. */
typedef struct slot {
    int start;   /* of its key, its dash or itself */
    int opening; /* just past its colon or dash */
    int end;
    bool in_flow, is_keyed;
} slot;

/* Drops the old text between two offsets. False if an earlier splice is past them, which leaves
 * this one for the next pass. */
static bool splice(pass *p, int from, int to)
{
    if (from < p->copied)
        return false;
    tf_text_add_bytes(p->out, p->old + p->copied, from - p->copied);
    p->copied = to;
    return true;
}

static int skip_spaces(const pass *p, int offset)
{
    return offset + (int)strspn(p->old + offset, " \t");
}

static int skip_blanks(const pass *p, int offset)
{
    return tf_skip_blanks(p->old, offset, p->has_json_comments);
}

/* Past the comments that begin on this line. One of JSON's may end on a later line. */
static int past_comments(const pass *p, int offset)
{
    for (int length = 0;
         (length = tf_comment_length(p->old + skip_spaces(p, offset), p->has_json_comments)) > 0;)
        offset = skip_spaces(p, offset) + length;
    return offset;
}

static int line_start(const pass *p, int offset)
{
    while (offset > 0 && !strchr("\r\n", p->old[offset - 1]))
        offset--;
    return offset;
}

static int line_end(const pass *p, int offset)
{
    offset = past_comments(p, offset);
    return offset + (int)strcspn(p->old + offset, "\r\n");
}

static int next_line(const pass *p, int offset)
{
    offset = line_end(p, offset);
    offset += p->old[offset] == '\r';
    return offset + (p->old[offset] == '\n');
}

static int spaces_before(const pass *p, int offset)
{
    while (offset > 0 && strchr(" \t", p->old[offset - 1]))
        offset--;
    return offset;
}

static bool begins_line(const pass *p, int offset)
{
    offset = spaces_before(p, offset);
    return offset == 0 || strchr("\r\n", p->old[offset - 1]);
}

static bool ends_line(const pass *p, int offset)
{
    return strchr("\r\n", p->old[skip_spaces(p, past_comments(p, offset))]) != NULL;
}

static bool has_brackets(const pass *p, const tf_yaml *yaml)
{
    return yaml->kind >= TF_YAML_LIST && strchr("[{", p->old[yaml->start]);
}

/* Just past the comma that follows, or `TF_NONE`. */
static int past_comma(const pass *p, int offset)
{
    offset = skip_blanks(p, offset);
    return p->old[offset] == ',' ? offset + 1 : TF_NONE;
}

static slot slot_of(const pass *p, const tf_yaml *collection, int index, bool in_flow)
{
    tf_yaml_item item = collection->items[index];
    slot s = {.in_flow = in_flow, .is_keyed = item.key != NULL};
    if (item.key) {
        int colon = skip_blanks(p, item.key->end);
        s.start = item.key->start;
        s.opening = p->old[colon] == ':' ? colon + 1 : item.key->end;
    } else {
        int previous =
            index > 0 ? collection->items[index - 1].value->end : collection->start + in_flow;
        s.start = skip_blanks(p, in_flow && index > 0 ? past_comma(p, previous) : previous);
        s.opening = s.start + !in_flow;
    }
    s.end = item.value->end > item.value->start ? item.value->end : s.opening;
    return s;
}

static void replace_scalar(pass *p, const tf_yaml *old, const tf_yaml *wanted)
{
    char quote = p->old[old->start];
    double number = 0;
    if (quote == '\'' && !p->dialect.is_ascii && tf_is_printable(wanted->text) &&
        !strchr(wanted->text, '\'')) {
        tf_text_format(p->out, "'%s'", wanted->text);
        return;
    }
    tf_yaml styled = *wanted;
    styled.is_quoted =
        wanted->is_quoted || (quote == '"' && !tf_parse_number(wanted->text, &number));
    tf_emit(p->out, p->dialect, &styled);
}

static void replace(pass *p, const tf_yaml *old, const tf_yaml *wanted, slot s)
{
    bool is_absent = old->end == old->start;
    bool is_block = old->kind >= TF_YAML_LIST && !s.in_flow && !strchr("[{*", p->old[old->start]);
    if (!s.in_flow && s.is_keyed && tf_is_table(wanted) && old->count == 0) {
        if (splice(p, s.opening, s.end) && splice(p, line_end(p, s.end), line_end(p, s.end)))
            tf_emit_lines(p->out, p->dialect, wanted, 0, s.start - line_start(p, s.start) + INDENT);
    } else if (is_absent || is_block) {
        if (!splice(p, s.opening, is_block ? line_end(p, s.end) : s.end))
            return;
        tf_text_add(p->out, s.is_keyed && p->old[s.opening - 1] != ':' ? ": " : " ");
        tf_emit(p->out, p->dialect, wanted);
    } else if (!splice(p, old->start, old->end)) {
        return;
    } else if (wanted->kind == TF_YAML_SCALAR) {
        replace_scalar(p, old, wanted);
    } else {
        tf_emit(p->out, p->dialect, wanted);
    }
}

/* An item with lines of its own takes them along, and a comment at their end. One above it stays.
 */
static void remove_item(pass *p, slot s, bool is_in_tail)
{
    int comma = s.in_flow ? past_comma(p, s.end) : TF_NONE;
    int end = comma == TF_NONE ? s.end : comma;
    int next = end + (int)strspn(p->old + end, " \t\r\n");
    if (begins_line(p, s.start) && ends_line(p, end))
        splice(p, line_start(p, s.start), next_line(p, end));
    else if (is_in_tail || (s.in_flow && ends_line(p, end)))
        splice(p, tf_max_int(p->copied, spaces_before(p, s.start)), end);
    else /* what follows moves up into its place, unless a comment is between */
        splice(p, s.start, skip_blanks(p, end) > next ? end : next);
}

static void append_to_flow(pass *p, slot last, const tf_yaml *added)
{
    int comma = past_comma(p, last.end);
    int end = comma == TF_NONE ? last.end : comma;
    if (!splice(p, end, end))
        return;
    tf_text_add(p->out, comma == TF_NONE ? "," : "");
    bool has_own_lines = begins_line(p, last.start);
    if (has_own_lines && ends_line(p, end))
        splice(p, line_end(p, end), line_end(p, end));
    else if (!ends_line(p, end))
        splice(p, past_comments(p, end), past_comments(p, end));
    for (int i = 0; i < added->count; i++) {
        int indent = has_own_lines ? line_start(p, last.start) : last.start;
        tf_text_format(p->out, "%s%s%.*s", i ? "," : "", has_own_lines ? p->dialect.line_end : " ",
                       last.start - indent, p->old + indent);
        tf_emit_item(p->out, p->dialect, added->items[i]);
    }
    tf_text_add(p->out, comma == TF_NONE ? "" : ",");
}

/* How the items of two collections go together. */
typedef struct pairing {
    int own;                  /* old items that are written in it, and not merged */
    const tf_yaml **partners; /* for each of those; NULL if it goes */
    int last_kept;
    TF_ARRAY(tf_yaml_item) added;
    bool lacks_merged; /* a key that `<<` brings has to go */
} pairing;

static void pair_keys(const tf_yaml *old, const tf_yaml *wanted, pairing *pairs)
{
    for (int i = 0; i < old->count; i++) {
        int index = tf_yaml_index(wanted, old->items[i].key->text);
        if (i < pairs->own && index != TF_NONE)
            pairs->partners[i] = wanted->items[index].value;
        pairs->lacks_merged = pairs->lacks_merged || (i >= pairs->own && index == TF_NONE);
    }
    for (int i = 0; i < wanted->count; i++) {
        int index = tf_yaml_index(old, wanted->items[i].key->text);
        if (index == TF_NONE || (index >= pairs->own &&
                                 !tf_yaml_equal(old->items[index].value, wanted->items[i].value)))
            TF_PUSH(pairs->added, wanted->items[i]);
    }
}

/* A changed copy still knows where its original was written. */
static bool stems_from(const pass *p, const tf_yaml *wanted, const tf_yaml *old)
{
    return wanted->place.source == p->source && wanted->end > 0 ? wanted->start == old->start
                                                                : tf_yaml_equal(wanted, old);
}

static void pair_entries(const pass *p, const tf_yaml *old, const tf_yaml *wanted, pairing *pairs)
{
    int next = 0;
    for (int i = 0; i < old->count && next < wanted->count; i++)
        if (old->count - i <= wanted->count - next ||
            stems_from(p, wanted->items[next].value, old->items[i].value))
            pairs->partners[i] = wanted->items[next++].value;
    for (; next < wanted->count; next++)
        TF_PUSH(pairs->added, wanted->items[next]);
}

static void rewrite_value(pass *p, const tf_yaml *old, const tf_yaml *wanted, slot s);

/* Removals wait for a pass with nothing to add, so that the two never meet at one comma. */
static void rewrite_items(pass *p, const tf_yaml *old, const pairing *pairs, bool in_flow)
{
    bool removes = pairs->added.count == 0;
    slot last = slot_of(p, old, pairs->own - 1, in_flow);
    for (int i = 0; i < pairs->own; i++) {
        slot s = slot_of(p, old, i, in_flow);
        if (pairs->partners[i])
            rewrite_value(p, old->items[i].value, pairs->partners[i], s);
        else if (removes)
            remove_item(p, s, in_flow && i > pairs->last_kept);
        if (removes && in_flow && i == pairs->last_kept && i < pairs->own - 1 &&
            past_comma(p, last.end) == TF_NONE)
            splice(p, past_comma(p, s.end) - 1, past_comma(p, s.end));
    }
    const tf_yaml added = {.items = pairs->added.items, .count = pairs->added.count};
    if (!removes && in_flow)
        append_to_flow(p, last, &added);
    else if (!removes && splice(p, line_end(p, old->end), line_end(p, old->end)))
        tf_emit_lines(p->out, p->dialect, &added, 0, last.start - line_start(p, last.start));
}

/* For a mapping that has only `<<` to its name. */
static void append_after_merge(pass *p, const tf_yaml *old, const pairing *pairs)
{
    const tf_yaml added = {.items = pairs->added.items, .count = pairs->added.count};
    int end = spaces_before(p, old->end - 1);
    if (has_brackets(p, old))
        append_to_flow(p, (slot){.start = old->start + 1, .end = end - (p->old[end - 1] == ',')},
                       &added);
    else if (splice(p, line_end(p, old->end), line_end(p, old->end)))
        tf_emit_lines(p->out, p->dialect, &added, 0, old->start - line_start(p, old->start));
}

/* What `<<` names is written out, less the keys that are not wanted. */
static void narrow_merge(pass *p, const tf_yaml *old, const tf_yaml *wanted, bool in_flow)
{
    TF_ARRAY(tf_yaml_item) kept = {0};
    for (int i = old->count - old->merged; i < old->count; i++)
        if (tf_yaml_index(wanted, old->items[i].key->text) != TF_NONE)
            TF_PUSH(kept, old->items[i]);
    replace(p, old->items[old->count].value,
            &(tf_yaml){TF_YAML_MAPPING, .text = "", .items = kept.items, .count = kept.count},
            slot_of(p, old, old->count, in_flow));
    TF_RELEASE(kept);
}

/* For a list that only gains a run of entries before its end, so that the rest keep their comments.
 */
static bool insert_ahead(pass *p, const tf_yaml *old, const tf_yaml *wanted, bool in_flow)
{
    int gained = wanted->count - old->count;
    int first = 0;
    while (gained > 0 && first < old->count &&
           tf_yaml_equal(old->items[first].value, wanted->items[first].value))
        first++;
    for (int i = first; gained > 0 && i < old->count; i++)
        gained = tf_yaml_equal(old->items[i].value, wanted->items[i + gained].value) ? gained : 0;
    if (gained <= 0 || first == old->count)
        return false;
    int start = slot_of(p, old, first, in_flow).start;
    bool has_own_lines = !in_flow || begins_line(p, start);
    for (int i = 0; i < gained && splice(p, start, start); i++) {
        tf_text_add(p->out, in_flow ? "" : "- ");
        tf_emit(p->out, p->dialect, wanted->items[first + i].value);
        tf_text_format(p->out, "%s%s", in_flow ? "," : "",
                       has_own_lines ? p->dialect.line_end : " ");
        for (int column = line_start(p, start); has_own_lines && column < start; column++)
            tf_text_add(p->out, p->old[column] == '\t' ? "\t" : " ");
    }
    return true;
}

static void rewrite_collection(pass *p, const tf_yaml *old, const tf_yaml *wanted, slot s)
{
    pairing pairs = {.own = old->count - old->merged, .last_kept = TF_NONE};
    pairs.partners = TF_NEW(const tf_yaml *, pairs.own);
    if (old->kind == TF_YAML_LIST)
        pair_entries(p, old, wanted, &pairs);
    else
        pair_keys(old, wanted, &pairs);
    for (int i = 0; i < pairs.own; i++)
        pairs.last_kept = pairs.partners[i] ? i : pairs.last_kept;

    bool in_flow = s.in_flow || has_brackets(p, old);
    bool is_bare_pair = in_flow && !has_brackets(p, old); /* as in [go_to: gate] */
    if (pairs.lacks_merged) {
        narrow_merge(p, old, wanted, in_flow);
    } else if (old->kind == TF_YAML_LIST && insert_ahead(p, old, wanted, in_flow)) {
        /* That was the only difference. */
    } else if (is_bare_pair && (pairs.added.count > 0 || wanted->count == 0)) {
        replace(p, old, wanted, s);
    } else if (pairs.own == 0) {
        append_after_merge(p, old, &pairs);
    } else {
        if (wanted->count == 0 && !in_flow && splice(p, s.opening, s.opening))
            tf_text_add(p->out, wanted->kind == TF_YAML_LIST ? " []" : " {}");
        rewrite_items(p, old, &pairs, in_flow);
    }
    free(pairs.partners);
    TF_RELEASE(pairs.added);
}

/* Whether it is a pair of brackets with only comments between them. */
static bool holds_only_comments(const pass *p, const tf_yaml *yaml)
{
    return yaml->count == 0 && has_brackets(p, yaml) &&
           yaml->start + 2 + (int)strspn(p->old + yaml->start + 1, " \t\r\n") < yaml->end;
}

static void fill_brackets(pass *p, const tf_yaml *old, const tf_yaml *wanted)
{
    for (int i = 0; i < wanted->count && splice(p, old->start + 1, old->start + 1); i++) {
        tf_text_add(p->out, i ? ", " : "");
        tf_emit_item(p->out, p->dialect, wanted->items[i]);
    }
    tf_text_add(p->out, p->copied == old->start + 1 && p->old[p->copied] == '#' ? " " : "");
}

static void rewrite_value(pass *p, const tf_yaml *old, const tf_yaml *wanted, slot s)
{
    if (tf_yaml_equal(old, wanted))
        return;
    if (old->kind == wanted->kind && old->count > 0 && p->old[old->start] != '*')
        rewrite_collection(p, old, wanted, s);
    else if (old->kind == wanted->kind && holds_only_comments(p, old))
        fill_brackets(p, old, wanted);
    else
        replace(p, old, wanted, s);
}

static tf_dialect dialect_of(const tf_yaml *root, const char *text)
{
    const char *end = text + strcspn(text, "\r\n");
    tf_dialect dialect = TF_PLAIN_YAML;
    dialect.is_json =
        text[root->start] == '{' && root->count > 0 && text[root->items[0].key->start] == '"';
    if (*end == '\r')
        dialect.line_end = end[1] == '\n' ? "\r\n" : "\r";
    return dialect;
}

bool tf_rewrite(const tf_yaml *old, const tf_yaml *wanted, bool in_ascii, tf_text *text,
                tf_diagnostics *diagnostics)
{
    const tf_source *source = old->place.source;
    tf_dialect dialect = dialect_of(old, source->text);
    dialect.is_ascii = in_ascii;
    tf_diagnostics *unseen = tf_diagnostics_create();
    tf_arena arena = {0};
    tf_text out = {0};
    for (int i = 0; old && i < MAX_PASSES && !tf_yaml_equal(old, wanted); i++) {
        pass p = {old->place.source,
                  old->place.source->text,
                  dialect,
                  tf_is_json(old->place.source->text),
                  &out,
                  0};
        tf_text_clear(&out);
        rewrite_value(&p, old, wanted, (slot){old->start, old->start, old->end, false, false});
        tf_text_add(&out, p.old + p.copied);
        tf_arena_release(&arena);
        old = tf_yaml_parse(&arena, tf_source_copy(&arena, source->name, tf_text_string(&out)),
                            unseen);
    }
    bool ok = old && tf_yaml_equal(old, wanted) && tf_diagnostics_error_count(unseen) == 0;
    if (ok)
        tf_text_add(text, old->place.source->text);
    else
        tf_error(diagnostics, tf_source_start(source), "%s; make this change in a text editor",
                 strstr(tf_diagnostics_text(unseen), "has the anchor")
                     ? "that would remove an &anchor which another value uses"
                     : "that cannot be written without disturbing the rest of the file");
    TF_RELEASE(out);
    tf_arena_release(&arena);
    tf_diagnostics_destroy(unseen);
    return ok;
}
