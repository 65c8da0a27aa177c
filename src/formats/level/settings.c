#include "formats/level/settings.h"

#include <stddef.h>
#include <string.h>

#include "base/diagnostics.h"
#include "base/number.h"
#include "formats/yaml/emit.h"

typedef struct change {
    tf_reader *reader;
    const tf_source *source; /* the whole setting */
    const tf_yaml *value;
} change;

static const char *name_of_item(const tf_yaml *list, int index)
{
    const tf_yaml *name = tf_yaml_find(list->items[index].value, "name");
    return name ? name->text : "";
}

/* A name may hold dots, so the longest one that begins the path wins. */
static size_t length_of_step(const tf_yaml *parent, const char *path)
{
    size_t length = strcspn(path, ".=");
    for (int i = 0; parent->kind == TF_YAML_LIST && i < parent->count; i++) {
        const char *name = name_of_item(parent, i);
        size_t size = strlen(name);
        if (size > length && size <= strcspn(path, "=") && strncmp(path, name, size) == 0 &&
            strchr(".=", path[size]))
            length = size;
    }
    return length;
}

static tf_yaml *read_step(const change *c, const tf_yaml *parent, const char *path)
{
    size_t length = length_of_step(parent, path);
    tf_yaml *step = TF_ARENA_NEW(c->reader->arena, tf_yaml, 1);
    *step = (tf_yaml){.kind = TF_YAML_SCALAR,
                      .place = tf_source_place(c->source, (size_t)(path - c->source->text)),
                      .text = tf_arena_substring(c->reader->arena, path, length)};
    step->place.length = (int)length;
    return step;
}

static int index_in_list(const change *c, const tf_yaml *list, const tf_yaml *step)
{
    tf_suggestion suggestion = {.typed = step->text};
    for (int i = 0; i < list->count && *step->text; i++) {
        if (strcmp(name_of_item(list, i), step->text) == 0)
            return i;
        tf_suggestion_offer(&suggestion, name_of_item(list, i));
    }
    if (list->count == 2 && (tf_same_word(step->text, "x") || tf_same_word(step->text, "y")) &&
        list->items[0].value->kind == TF_YAML_SCALAR)
        return tf_same_word(step->text, "y");
    uint64_t index = 0;
    if (tf_parse_unsigned(step->text, &index) && index < (uint64_t)list->count)
        return (int)index;
    tf_error(c->reader->diagnostics, step->place,
             "\"%s\" is neither a name nor an index in this list of %d%s", step->text, list->count,
             tf_suggestion_hint(&suggestion, ""));
    return TF_NONE;
}

/* The halves of a point go by 0 and 1, or by x and y, however the file writes it. */
static int index_in_mapping(const tf_yaml *mapping, const char *key)
{
    if (tf_is_xy(mapping) && (strcmp(key, "0") == 0 || strcmp(key, "1") == 0))
        key = *key == '0' ? "x" : "y";
    return tf_yaml_index(mapping, key);
}

/* Nodes on the path are copied, never changed: an alias elsewhere may share them. */
static const tf_yaml *with_change(const change *c, const tf_yaml *parent, const char *path,
                                  int depth)
{
    const tf_yaml *step = read_step(c, parent, path);
    if (parent->kind == TF_YAML_SCALAR || depth == TF_DEEPEST_NESTING) {
        tf_error(c->reader->diagnostics, step->place, "\"%s\" cannot be set inside %s", step->text,
                 tf_yaml_describe(c->reader->arena, parent));
        return NULL;
    }
    bool in_list = parent->kind == TF_YAML_LIST;
    int index = in_list ? index_in_list(c, parent, step) : index_in_mapping(parent, step->text);
    if (in_list && index == TF_NONE)
        return NULL;

    const tf_yaml absent = {.place = step->place, .text = ""};
    bool exists = index >= 0 && index < parent->count;
    const tf_yaml *child = exists ? parent->items[index].value : &absent;
    const char *rest = path + strlen(step->text);
    child = *rest == '=' ? c->value : with_change(c, child, rest + 1, depth + 1);
    if (!child)
        return NULL;

    tf_yaml *copy = tf_arena_copy(c->reader->arena, parent, 1, sizeof *parent);
    tf_yaml_item *items = TF_ARENA_NEW(c->reader->arena, tf_yaml_item, parent->count + 1);
    for (int i = 0; i < parent->count; i++)
        items[i] = parent->items[i];
    if (!exists) {
        index = copy->count++;
        items[index].key = step;
        copy->kind = TF_YAML_MAPPING;
    }
    items[index].value = child;
    if (child->kind == TF_YAML_EMPTY) /* no value takes it out */
        memmove(&items[index], &items[index + 1], (size_t)(--copy->count - index) * sizeof *items);
    copy->items = items;
    return copy;
}

/* Parses the value with the key blanked out, so that its places are those in the whole setting. */
static const tf_yaml *parse_value(tf_reader *reader, const char *setting, const char *equals)
{
    tf_text padded = {0};
    for (const char *cursor = setting; cursor <= equals; tf_next_character(&cursor))
        tf_text_add(&padded, " ");
    tf_text_add(&padded, equals + 1);
    tf_source *source = TF_ARENA_NEW(reader->arena, tf_source, 1);
    *source = (tf_source){"--set", tf_text_string(&padded)};
    const tf_yaml *value = tf_yaml_parse(reader->arena, source, reader->diagnostics);
    source->text = tf_arena_string(reader->arena, setting);
    size_t end = value ? (size_t)value->end : 0;
    const char *rest = padded.items + end + strspn(padded.items + end, " ");
    if (value && *rest == '#')
        tf_error(reader->diagnostics, value->place,
                 "a bare # starts a comment, and would be lost; put the value in quotes");
    TF_RELEASE(padded);
    return value;
}

/* A key that takes text needs no quotes round it, whatever it holds. */
static bool is_text_as_typed(const char *setting, const char *equals)
{
    const char *key = equals;
    while (key > setting && key[-1] != '.')
        key--;
    const char *value = equals + 1;
    size_t length = strlen(value);
    if (length == 0 || (length > 1 && strchr("\"'", *value) && value[length - 1] == *value))
        return false;
    return tf_is_text_key(key, (size_t)(equals - key)) || strncmp(key, "color=", 6) == 0;
}

static const tf_yaml *text_after(const change *c, ptrdiff_t equals)
{
    const char *text = c->source->text + equals + 1;
    tf_yaml value = {TF_YAML_SCALAR, tf_source_place(c->source, (size_t)equals + 1), text,
                     .is_quoted = tf_looks_like_no_text(text)};
    return tf_arena_copy(c->reader->arena, &value, 1, sizeof value);
}

const tf_yaml *tf_apply_setting(tf_reader *reader, const tf_yaml *root, const char *setting)
{
    change c = {.reader = reader, .source = tf_source_copy(reader->arena, "--set", setting)};
    const char *equals = strchr(setting, '=');
    if (!equals) {
        tf_error(reader->diagnostics, tf_source_start(c.source), "a setting is KEY=VALUE");
        return root;
    }
    c.value = is_text_as_typed(setting, equals) ? text_after(&c, equals - setting)
                                                : parse_value(reader, setting, equals);
    const tf_yaml *changed = c.value ? with_change(&c, root, c.source->text, 0) : NULL;
    return changed ? changed : root;
}
