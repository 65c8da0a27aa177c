/* Builds a document from libyaml's events. Its own tree loader would let through repeated keys,
 * aliases that contain themselves, and nesting deep enough to take minutes. */
#include <string.h>
#include <yaml.h>

#include "base/dictionary.h"
#include "base/vec2.h"
#include "level/document.h"

enum {
    MOST_KEYS = 10000 /* in one mapping; each is compared with all before it */
};

typedef TF_ARRAY(tf_yaml_item) item_list;

typedef struct parser {
    yaml_parser_t library;
    yaml_event_t event;
    tf_arena *arena;
    const tf_source *source;
    tf_diagnostics *diagnostics;
    tf_dictionary anchor_names;
    item_list anchors;
} parser;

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

static void report_broken_yaml(const parser *p)
{
    const yaml_parser_t *library = &p->library;
    const char *problem = library->problem ? library->problem : "it cannot be read";
    if (library->error == YAML_READER_ERROR) {
        tf_error(p->diagnostics, tf_source_place(p->source, library->problem_offset),
                 "broken YAML: %s", problem);
        return;
    }
    tf_place place = place_of_mark(p, library->problem_mark);
    const char *culprit = p->source->text;
    for (size_t i = 0; i < library->problem_mark.index && *culprit; i++)
        tf_next_character(&culprit);
    const char *bare_color = strstr(p->source->text, "color: #");
    if (*culprit == '\t')
        tf_error(p->diagnostics, place, "broken YAML: a tab cannot indent; use spaces");
    else if (bare_color && bare_color < culprit)
        tf_error(p->diagnostics,
                 tf_source_place(p->source, (size_t)(strchr(bare_color, '#') - p->source->text)),
                 "broken YAML: a bare # starts a comment; put the colour in quotes");
    else if (strstr(p->source->text, ":\xc2\xa0"))
        tf_error(p->diagnostics,
                 tf_source_place(p->source, (size_t)(strstr(p->source->text, ":\xc2\xa0") + 1 -
                                                     p->source->text)),
                 "broken YAML: this is a no-break space; type a plain one");
    else if (*culprit == ':')
        tf_error(p->diagnostics, place,
                 "broken YAML: this colon cannot follow what is before it; check the indentation, "
                 "or use braces, as in goal: {go_to: [400, 300]}");
    else if (library->context && library->context_mark.line != library->problem_mark.line)
        tf_error(p->diagnostics, place, "broken YAML: %s, %s that begins on line %d", problem,
                 library->context, (int)library->context_mark.line + 1);
    else
        tf_error(p->diagnostics, place, "broken YAML: %s", problem);
}

static bool next_event(parser *p)
{
    yaml_event_delete(&p->event);
    if (yaml_parser_parse(&p->library, &p->event))
        return true;
    report_broken_yaml(p);
    return false;
}

static const tf_yaml *follow_alias(const parser *p)
{
    const char *name = (const char *)p->event.data.alias.anchor;
    int anchor = tf_dictionary_find(&p->anchor_names, name);
    if (anchor != TF_NONE)
        return p->anchors.items[anchor].value;
    tf_error(p->diagnostics, place_of_event(p), "no finished value above has the anchor &%s", name);
    return NULL;
}

static bool read_scalar(const parser *p, tf_yaml *yaml)
{
    const char *text = (const char *)p->event.data.scalar.value;
    if (strlen(text) != p->event.data.scalar.length) {
        tf_error(p->diagnostics, yaml->place, "text cannot hold a zero character");
        return false;
    }
    bool is_empty = p->event.data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
                    (!*text || strcmp(text, "~") == 0 || tf_same_word(text, "null"));
    if (!is_empty) {
        yaml->kind = TF_YAML_SCALAR;
        yaml->text = tf_arena_string(p->arena, text);
    }
    return true;
}

static const tf_yaml *earlier_key(const item_list *items, const tf_yaml *key)
{
    for (int i = 0; i < items->count; i++)
        if (tf_same_word(items->items[i].key->text, key->text))
            return items->items[i].key;
    return NULL;
}

static bool add_pair(const parser *p, item_list *items, tf_yaml_item pair)
{
    if (pair.key->kind != TF_YAML_SCALAR || items->count == MOST_KEYS) {
        if (items->count == MOST_KEYS)
            tf_error(p->diagnostics, pair.key->place, "a mapping may have %d keys", MOST_KEYS);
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
        TF_PUSH(*items, pair);
    return true;
}

/* `<<` lends a mapping, or a list of them, for the keys that are not given otherwise. */
static bool merge(const parser *p, item_list *items, const tf_yaml *lender)
{
    bool is_list = lender->kind == TF_YAML_LIST;
    for (int i = 0; i < (is_list ? lender->count : 1); i++) {
        const tf_yaml *mapping = is_list ? lender->items[i].value : lender;
        if (mapping->kind != TF_YAML_MAPPING) {
            tf_error(p->diagnostics, mapping->place, "only a mapping can be merged with \"<<\"");
            return false;
        }
        for (int k = 0; k < mapping->count; k++)
            if (!earlier_key(items, mapping->items[k].key) &&
                !add_pair(p, items, mapping->items[k]))
                return false;
    }
    return true;
}

static const tf_yaml *read_value(parser *p, int depth);

static bool read_items(parser *p, tf_yaml_kind kind, int depth, item_list *items)
{
    const tf_yaml *lender = NULL;
    while (next_event(p)) {
        if (p->event.type == YAML_SEQUENCE_END_EVENT || p->event.type == YAML_MAPPING_END_EVENT)
            return !lender || merge(p, items, lender);
        const tf_yaml *first = read_value(p, depth);
        if (!first)
            return false;
        if (kind == TF_YAML_LIST) {
            TF_PUSH(*items, (tf_yaml_item){NULL, first});
            continue;
        }
        const tf_yaml *value = next_event(p) ? read_value(p, depth) : NULL;
        if (value && !lender && strcmp(first->text, "<<") == 0)
            lender = value;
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
    yaml->items = TF_ARENA_KEEP(p->arena, items);
    yaml->count = items.count;
    TF_RELEASE(items);
    tf_place end = place_of_mark(p, p->event.end_mark);
    if (end.line == yaml->place.line)
        yaml->place.length = end.column - yaml->place.column;
    return ok;
}

static const char *anchor_of_event(const parser *p)
{
    const yaml_char_t *anchor = p->event.data.mapping_start.anchor;
    if (p->event.type == YAML_SCALAR_EVENT)
        anchor = p->event.data.scalar.anchor;
    else if (p->event.type == YAML_SEQUENCE_START_EVENT)
        anchor = p->event.data.sequence_start.anchor;
    return anchor ? tf_arena_string(p->arena, (const char *)anchor) : NULL;
}

/* An anchor counts only once its value is complete, so no value can contain itself. */
static const tf_yaml *read_value(parser *p, int depth)
{
    if (p->event.type == YAML_ALIAS_EVENT)
        return follow_alias(p);
    const char *anchor = anchor_of_event(p);
    tf_yaml *yaml = TF_ARENA_NEW(p->arena, tf_yaml, 1);
    *yaml = (tf_yaml){.place = place_of_event(p), .text = ""};
    bool is_scalar = p->event.type == YAML_SCALAR_EVENT;
    if (!(is_scalar ? read_scalar(p, yaml) : read_collection(p, yaml, depth)))
        return NULL;
    if (anchor)
        tf_dictionary_set(&p->anchor_names, anchor,
                          TF_PUSH(p->anchors, (tf_yaml_item){NULL, yaml}));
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

/* The code unit of a `\\uXXXX` escape at `text`, or 0 if there is none. */
static unsigned long escaped_unit(const char *text)
{
    char digits[5] = {0};
    if (strncmp(text, "\\u", 2) != 0 || strspn(text + 2, "0123456789abcdefABCDEF") < 4)
        return 0;
    return strtoul(memcpy(digits, text + 2, 4), NULL, 16);
}

/* JSON writes an emoji as two escapes, which libyaml refuses; YAML's one escape is two characters
 * shorter. Spaces after the string make up for that, so that later columns stay right. */
static void join_surrogates(const char *json, tf_text *out)
{
    bool in_string = false;
    int owed = 0;
    while (*json) {
        unsigned long high = in_string ? escaped_unit(json) : 0;
        unsigned long low = high >> 10U == 0x36 ? escaped_unit(json + 6) : 0;
        if (low >> 10U == 0x37) {
            tf_text_format(out, "\\U%08lx", 0x10000 + ((high & 0x3ffU) << 10U) + (low & 0x3ffU));
            json += 12;
            owed += 2;
            continue;
        }
        int length = in_string && json[0] == '\\' && json[1] ? 2 : 1;
        in_string = in_string != (*json == '"');
        tf_text_add_bytes(out, json, length);
        json += length;
        for (; !in_string && owed > 0; owed--)
            tf_text_add(out, " ");
    }
}

const tf_yaml *tf_yaml_parse(tf_arena *arena, const tf_source *source, tf_diagnostics *diagnostics)
{
    if (!source)
        return NULL;
    parser p = {.arena = arena, .source = source, .diagnostics = diagnostics};
    if (!yaml_parser_initialize(&p.library))
        abort();
    const char *text = source->text;
    tf_text mended = {0};
    if (strchr("{[", text[strspn(text, " \t\r\n")]) && strstr(text, "\\u")) {
        join_surrogates(text, &mended);
        text = tf_text_string(&mended);
    }
    yaml_parser_set_input_string(&p.library, (const unsigned char *)text, strlen(text));
    const tf_yaml *root = read_stream(&p);
    yaml_event_delete(&p.event);
    yaml_parser_delete(&p.library);
    tf_dictionary_release(&p.anchor_names);
    TF_RELEASE(p.anchors);
    TF_RELEASE(mended);
    return root;
}
