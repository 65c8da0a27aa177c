#include "level/orders.h"

#include "base/number.h"
#include "level/fields.h"
#include "level/goal_reader.h"
#include "level/names.h"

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

tf_order tf_read_written_order(tf_reader *reader, const tf_yaml *yaml)
{
    tf_order order = {0};
    tf_read_section(reader, &TF_ORDER_SECTION, yaml, &order);
    tf_read_order(reader, tf_yaml_find(yaml, "agent"), tf_yaml_find(yaml, "goal"), &order);
    return order;
}

const tf_yaml *tf_list_of_orders(tf_reader *reader, const tf_yaml *yaml)
{
    if (!yaml || yaml->kind == TF_YAML_LIST)
        return yaml;
    tf_expected(reader, yaml, "orders", "a list");
    return NULL;
}
