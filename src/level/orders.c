#include "level/orders.h"

#include "base/number.h"
#include "base/source.h"
#include "level/fields.h"
#include "level/goal_reader.h"
#include "level/names.h"

typedef struct file_header {
    int format;
    uint64_t seed;
    const char *level;
} file_header;

static const tf_field FILE_FIELDS[] = {
    {"format", TF_FIELD_WHOLE, offsetof(file_header, format), .allowed = {1, TF_FORMAT}},
    {"level", TF_FIELD_TEXT, .offset = offsetof(file_header, level)},
    {"seed", TF_FIELD_SEED, .offset = offsetof(file_header, seed)},
    {.key = "set", .type = TF_FIELD_APART},
    {.key = "orders", .type = TF_FIELD_APART},
};
static const tf_section FILE_SECTION = {"an orders file", FILE_FIELDS, TF_COUNT_OF(FILE_FIELDS)};

bool tf_check_format(tf_reader *reader, const tf_yaml *root)
{
    const tf_yaml *format = tf_yaml_find(root, "format");
    uint64_t version = 0;
    if (!format || !tf_parse_unsigned(format->text, &version) || version <= TF_FORMAT)
        return true;
    tf_error(reader->diagnostics, format->place,
             "this file has format %s, from a newer Trifleet; this one reads format %d",
             format->text, TF_FORMAT);
    return false;
}

void tf_read_order(tf_reader *reader, const tf_yaml *agent, const tf_yaml *goal, tf_order *order)
{
    order->agent = agent;
    order->goal = goal;
    if (agent)
        order->agents = tf_read_agent_name(reader, agent, "agent");
    if (goal)
        order->tree = tf_read_goal(reader, goal);
}

void tf_read_orders(tf_reader *reader, tf_level *level, const tf_yaml *list, bool scripted)
{
    if (!list || (list->kind != TF_YAML_LIST && !tf_expected(reader, list, "orders", "a list")))
        return;
    for (int i = 0; i < list->count && !tf_diagnostics_full(reader->diagnostics); i++) {
        const tf_yaml *yaml = list->items[i].value;
        tf_order order = {.scripted = scripted};
        tf_read_section(reader, &TF_ORDER_SECTION, yaml, &order);
        tf_read_order(reader, tf_yaml_find(yaml, "agent"), tf_yaml_find(yaml, "goal"), &order);
        TF_PUSH(level->orders, order);
    }
}

const tf_yaml *tf_open_orders_file(tf_reader *reader, tf_level *level, const char *path)
{
    const tf_source *source = tf_source_read(reader->arena, path, reader->diagnostics);
    const tf_yaml *root = tf_yaml_parse(reader->arena, source, reader->diagnostics);
    if (!root || root->kind == TF_YAML_EMPTY || !tf_check_format(reader, root))
        return NULL;
    if (root->kind == TF_YAML_LIST)
        return root;
    file_header header = {0};
    tf_read_section(reader, &FILE_SECTION, root, &header);

    const tf_yaml *settings = tf_yaml_find(root, "set");
    if (settings && settings->kind != TF_YAML_LIST)
        tf_expected(reader, settings, "set", "a list of KEY=VALUE");
    for (int i = 0; settings && settings->kind == TF_YAML_LIST && i < settings->count; i++)
        TF_PUSH(level->settings, settings->items[i].value->text);
    if (tf_yaml_find(root, "seed")) {
        tf_text seed = {0};
        tf_text_format(&seed, "seed=%llu", (unsigned long long)header.seed);
        TF_PUSH(level->settings, tf_arena_string(reader->arena, tf_text_string(&seed)));
        TF_RELEASE(seed);
    }
    return tf_yaml_find(root, "orders");
}
