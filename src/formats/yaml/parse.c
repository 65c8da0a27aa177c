/* Builds a document from libyaml's events. Its own tree loader would let through repeated keys,
 * aliases that contain themselves, and nesting deep enough to take minutes. */
#include <string.h>
#include <yaml.h>

#include "base/dictionary.h"
#include "base/vec2.h"
#include "formats/yaml/document.h"
#include "formats/yaml/json_text.h"
#include "formats/yaml/syntax_errors.h"

enum {
    MAX_KEYS = 10000,        /* in one mapping */
    MAX_VALUES = 2000000,    /* as written, which bounds the memory */
    MAX_EXPANDED = 20000000, /* with each alias written out, which bounds the time of a walk */
    FEW_KEYS = 24,           /* up to here, a scan finds a repeated one soonest */
};

/* The items of a collection that is being read. */
typedef struct item_list {
    TF_ARRAY(tf_yaml_item) all;
    tf_dictionary by_key; /* empty while there are few */
    int merged;
} item_list;

typedef struct anchor {
    const tf_yaml *value;
    int size; /* in values, as expanded */
} anchor;

typedef struct parser {
    yaml_parser_t library;
    yaml_event_t event;
    tf_arena *arena;
    const tf_source *source;
    const char *text; /* as libyaml is given it */
    bool is_json;
    tf_diagnostics *diagnostics;
    tf_dictionary anchor_names;
    TF_ARRAY(anchor) anchors;
    int values, expanded;
    int last_end;      /* of the latest value */
    size_t characters; /* libyaml counts these; this many come before the byte at `offset` */
    int offset;
} parser;

static int offset_of(parser *p, yaml_mark_t mark)
{
    const unsigned char *text = (const unsigned char *)p->source->text;
    for (; p->characters < mark.index && text[p->offset]; p->characters++)
        while ((text[++p->offset] & 0xc0U) == 0x80)
            continue;
    for (; p->characters > mark.index; p->characters--)
        while (--p->offset > 0 && (text[p->offset] & 0xc0U) == 0x80)
            continue;
    return p->offset;
}

static tf_place place_of_mark(const parser *p, yaml_mark_t mark)
{
    return (tf_place){p->source, (int)mark.line + 1, (int)mark.column + 1, 1};
}

static tf_place place_of_event(const parser *p)
{
    tf_place place = place_of_mark(p, p->event.start_mark);
    if (p->event.end_mark.line == p->event.start_mark.line)
        place.length = (int)(p->event.end_mark.column - p->event.start_mark.column);
    return place;
}

static bool next_event(parser *p)
{
    yaml_event_delete(&p->event);
    if (yaml_parser_parse(&p->library, &p->event))
        return true;
    if (p->library.error == YAML_MEMORY_ERROR)
        tf_exit_out_of_memory();
    tf_report_broken_yaml(&p->library, p->source, p->text, p->diagnostics);
    return false;
}

static bool count_values(parser *p, int written, int expanded)
{
    p->values += written;
    p->expanded += expanded;
    if (p->values > MAX_VALUES)
        tf_error(p->diagnostics, place_of_event(p),
                 "this file holds more than the limit of %d keys and values", MAX_VALUES);
    else if (p->expanded > MAX_EXPANDED)
        tf_error(p->diagnostics, place_of_event(p),
                 "its aliases expand this file to more than the limit of %d keys and values",
                 MAX_EXPANDED);
    return p->values <= MAX_VALUES && p->expanded <= MAX_EXPANDED;
}

static const tf_yaml *follow_alias(parser *p)
{
    const char *name = (const char *)p->event.data.alias.anchor;
    int index = tf_dictionary_find(&p->anchor_names, name);
    if (index == TF_NONE) {
        tf_error(p->diagnostics, place_of_event(p), "no finished value above has the anchor &%s",
                 name);
        return NULL;
    }
    tf_yaml *alias = tf_arena_copy(p->arena, p->anchors.items[index].value, 1, sizeof *alias);
    alias->start = offset_of(p, p->event.start_mark);
    alias->end = p->last_end = offset_of(p, p->event.end_mark);
    return count_values(p, 1, p->anchors.items[index].size) ? alias : NULL;
}

/* A quotation that only begins the text is taken to be meant. */
static bool is_in_curly_quotes(const char *text)
{
    if (!tf_curly_quote_at(text))
        return false;
    for (const char *cursor = text + 1; *cursor; cursor++)
        if (tf_curly_quote_at(cursor) && cursor[tf_curly_quote_at(cursor)])
            return false;
    return true;
}

/* Found afresh for a quoted one, since `tf_text_add_json_as_yaml` may have moved its closing quote.
 */
static int end_of_scalar(parser *p, int start)
{
    const char *text = p->source->text;
    int end = offset_of(p, p->event.end_mark);
    if (p->event.data.scalar.style == YAML_DOUBLE_QUOTED_SCALAR_STYLE) {
        for (end = start + 1; text[end] && text[end] != '"'; end++)
            end += text[end] == '\\' && text[end + 1];
        return end + (text[end] != '\0');
    }
    while (end > start && strchr(" \t\r\n", text[end - 1]))
        end--;
    return end;
}

static bool read_scalar(parser *p, tf_yaml *yaml)
{
    const char *text = (const char *)p->event.data.scalar.value;
    if (strlen(text) != p->event.data.scalar.length) {
        tf_error(p->diagnostics, yaml->place, "text cannot hold a zero character");
        return false;
    }
    yaml->end = end_of_scalar(p, yaml->start);
    yaml->start = tf_min_int(yaml->start, yaml->end);
    yaml->is_quoted = p->event.data.scalar.style != YAML_PLAIN_SCALAR_STYLE;
    if (!yaml->is_quoted && is_in_curly_quotes(text))
        tf_error(p->diagnostics, yaml->place, TF_CURLY_QUOTES ", or put straight ones round them");
    bool is_empty =
        !yaml->is_quoted && (!*text || strcmp(text, "~") == 0 || tf_same_word(text, "null"));
    if (!is_empty) {
        yaml->kind = TF_YAML_SCALAR;
        yaml->text = tf_arena_string(p->arena, text);
    }
    return true;
}

static const tf_yaml *earlier_key(item_list *items, const tf_yaml *key)
{
    const tf_yaml mapping = {TF_YAML_MAPPING, .items = items->all.items, .count = items->all.count};
    items->by_key.ignores_case = true;
    for (int i = items->by_key.count; mapping.count > FEW_KEYS && i < mapping.count; i++)
        tf_dictionary_set(&items->by_key, mapping.items[i].key->text, i);
    int index = mapping.count > FEW_KEYS ? tf_dictionary_find(&items->by_key, key->text)
                                         : tf_yaml_index(&mapping, key->text);
    return index == TF_NONE || !mapping.items ? NULL : mapping.items[index].key;
}

static bool add_pair(const parser *p, item_list *items, tf_yaml_item pair)
{
    if (pair.key->kind != TF_YAML_SCALAR || items->all.count == MAX_KEYS) {
        if (items->all.count == MAX_KEYS)
            tf_error(p->diagnostics, pair.key->place, "a mapping may have %d keys", MAX_KEYS);
        else
            tf_error(p->diagnostics, pair.key->place, "a key must be a word, not %s",
                     tf_yaml_describe(p->arena, pair.key));
        return false;
    }
    /* Keys name goals, variables and sets, and those names are printed. */
    if (!tf_is_printable(pair.key->text))
        tf_error(p->diagnostics, pair.key->place, "a key cannot hold a control character");
    const tf_yaml *earlier = earlier_key(items, pair.key);
    if (earlier)
        tf_error(p->diagnostics, pair.key->place, "the key \"%s\" is already given on line %d",
                 pair.key->text, earlier->place.line);
    else
        TF_PUSH(items->all, pair);
    return true;
}

/* `<<` lends a mapping, or a list of them, for the keys that are not given otherwise. */
static bool merge(parser *p, item_list *items, tf_yaml_item lent)
{
    const tf_yaml *lender = lent.value;
    int own = items->all.count;
    bool is_list = lender->kind == TF_YAML_LIST;
    for (int i = 0; i < (is_list ? lender->count : 1); i++) {
        const tf_yaml *mapping = is_list ? lender->items[i].value : lender;
        if (mapping->kind != TF_YAML_MAPPING) {
            tf_error(p->diagnostics, mapping->place, "only a mapping can be merged with \"<<\"");
            return false;
        }
        if (!count_values(p, mapping->count, 0))
            return false;
        for (int k = 0; k < mapping->count; k++)
            if (!earlier_key(items, mapping->items[k].key) &&
                !add_pair(p, items, mapping->items[k]))
                return false;
    }
    items->merged = items->all.count - own;
    if (items->merged > 0)
        TF_PUSH(items->all, lent);
    return true;
}

static const tf_yaml *read_value(parser *p, int depth);

static bool read_items(parser *p, tf_yaml_kind kind, int depth, item_list *items)
{
    tf_yaml_item lent = {0};
    while (next_event(p)) {
        if (p->event.type == YAML_SEQUENCE_END_EVENT || p->event.type == YAML_MAPPING_END_EVENT)
            return !lent.value || merge(p, items, lent);
        const tf_yaml *first = read_value(p, depth);
        if (!first)
            return false;
        if (kind == TF_YAML_LIST) {
            TF_PUSH(items->all, (tf_yaml_item){NULL, first});
            continue;
        }
        const tf_yaml *value = next_event(p) ? read_value(p, depth) : NULL;
        if (value && !lent.value && strcmp(first->text, "<<") == 0)
            lent = (tf_yaml_item){first, value};
        else if (!value || !add_pair(p, items, (tf_yaml_item){first, value}))
            return false;
    }
    return false;
}

static bool read_collection(parser *p, tf_yaml *yaml, int depth)
{
    if (depth >= TF_DEEPEST_NESTING) {
        tf_error(p->diagnostics, yaml->place, "this is nested deeper than the limit of %d",
                 TF_DEEPEST_NESTING);
        return false;
    }
    yaml->kind = p->event.type == YAML_SEQUENCE_START_EVENT ? TF_YAML_LIST : TF_YAML_MAPPING;
    item_list items = {0};
    bool ok = read_items(p, yaml->kind, depth + 1, &items);
    yaml->items = ok ? TF_ARENA_KEEP(p->arena, items.all) : NULL;
    yaml->count = items.all.count - (items.merged > 0);
    yaml->merged = (uint16_t)items.merged;
    TF_RELEASE(items.all);
    tf_dictionary_release(&items.by_key);
    /* Only a bracket marks an end. A block's own end lies past the comments that follow it. */
    yaml->end =
        strchr("[{", p->source->text[yaml->start]) ? offset_of(p, p->event.end_mark) : p->last_end;
    tf_place end = place_of_mark(p, p->event.end_mark);
    if (end.line == yaml->place.line)
        yaml->place.length = end.column - yaml->place.column;
    return ok;
}

static const char *anchor_of_event(const parser *p)
{
    const yaml_char_t *name = p->event.data.mapping_start.anchor;
    if (p->event.type == YAML_SCALAR_EVENT)
        name = p->event.data.scalar.anchor;
    else if (p->event.type == YAML_SEQUENCE_START_EVENT)
        name = p->event.data.sequence_start.anchor;
    return name ? tf_arena_string(p->arena, (const char *)name) : NULL;
}

/* A level has no use for tags. It is only a warning, since release 1.0.0 opened such files. */
static void warn_of_tag(const parser *p)
{
    static const char core[] = "tag:yaml.org,2002:";
    static const char *const harmless[] = {"str",  "int", "float", "bool",
                                           "null", "seq", "map",   "merge"};
    const char *tag = (const char *)p->event.data.mapping_start.tag;
    if (p->event.type == YAML_SCALAR_EVENT)
        tag = (const char *)p->event.data.scalar.tag;
    else if (p->event.type == YAML_SEQUENCE_START_EVENT)
        tag = (const char *)p->event.data.sequence_start.tag;
    if (!tag || strcmp(tag, "!") == 0)
        return;
    bool is_core = strncmp(tag, core, strlen(core)) == 0;
    tag += is_core ? strlen(core) : 0;
    for (int i = 0; is_core && i < TF_COUNT_OF(harmless); i++)
        if (strcmp(tag, harmless[i]) == 0)
            return;
    tf_warning(
        p->diagnostics, place_of_event(p),
        "the YAML tag %s%s is not supported, and is ignored; write the value out in full, or "
        "put quotes round text that begins with !",
        is_core ? "!!" : "", tag);
}

static int start_of_content(parser *p)
{
    const char *text = p->source->text;
    int offset = offset_of(p, p->event.start_mark);
    int last = offset_of(p, p->event.end_mark);
    while (offset < last && (text[offset] == '&' || text[offset] == '!'))
        offset = tf_skip_blanks(text, offset + (int)strcspn(text + offset, " \t\r\n"), p->is_json);
    return offset;
}

/* An anchor counts only once its value is complete, so no value can contain itself. */
static const tf_yaml *read_value(parser *p, int depth)
{
    if (p->event.type == YAML_ALIAS_EVENT)
        return follow_alias(p);
    const char *name = anchor_of_event(p);
    warn_of_tag(p);
    int before = p->expanded;
    tf_yaml *yaml = TF_ARENA_NEW(p->arena, tf_yaml, 1);
    *yaml = (tf_yaml){.place = place_of_event(p), .text = "", .start = start_of_content(p)};
    bool is_scalar = p->event.type == YAML_SCALAR_EVENT;
    if (!count_values(p, 1, 1) ||
        !(is_scalar ? read_scalar(p, yaml) : read_collection(p, yaml, depth)))
        return NULL;
    p->last_end = yaml->end;
    if (name)
        tf_dictionary_set(&p->anchor_names, name,
                          TF_PUSH(p->anchors, (anchor){yaml, p->expanded - before}));
    return yaml;
}

static const tf_yaml *read_stream(parser *p)
{
    tf_yaml *nothing = TF_ARENA_NEW(p->arena, tf_yaml, 1);
    *nothing = (tf_yaml){.place = tf_source_start(p->source), .text = ""};
    const tf_yaml *root = nothing;
    while (next_event(p)) {
        if (p->event.type == YAML_STREAM_END_EVENT)
            return root;
        if (p->event.type != YAML_DOCUMENT_START_EVENT)
            continue;
        const tf_yaml *document = next_event(p) ? read_value(p, 0) : NULL;
        if (!document)
            return NULL;
        if (root->kind == TF_YAML_EMPTY) {
            root = document;
        } else if (document->kind != TF_YAML_EMPTY) {
            tf_error(p->diagnostics, document->place,
                     "a second document begins here, after "
                     "\"---\"; a file holds only one");
            return NULL;
        }
    }
    return NULL;
}

static const tf_yaml *parse_text(parser *p)
{
    if (!yaml_parser_initialize(&p->library))
        tf_exit_out_of_memory();
    yaml_parser_set_input_string(&p->library, (const unsigned char *)p->text, strlen(p->text));
    const tf_yaml *root = read_stream(p);
    yaml_event_delete(&p->event);
    yaml_parser_delete(&p->library);
    tf_dictionary_release(&p->anchor_names);
    TF_RELEASE(p->anchors);
    return root;
}

const tf_yaml *tf_yaml_parse(tf_arena *arena, const tf_source *source, tf_diagnostics *diagnostics)
{
    if (!source)
        return NULL;
    parser p = {.arena = arena,
                .source = source,
                .text = source->text,
                .is_json = tf_is_json(source->text),
                .diagnostics = diagnostics};
    tf_text mended = {0};
    const char *unclosed = NULL;
    if (p.is_json || strchr("{[", p.text[strspn(p.text, " \t\r\n")])) {
        unclosed = tf_text_add_json_as_yaml(&mended, source->text);
        p.text = tf_text_string(&mended);
    }
    if (unclosed)
        tf_error(diagnostics, tf_source_place(source, (size_t)(unclosed - source->text)),
                 "this comment is never closed with */");
    const tf_yaml *root = unclosed ? NULL : parse_text(&p);
    TF_RELEASE(mended);
    return root;
}
