#include "cli/output/json.h"

#include <string.h>

#include "base/number.h"
#include "engine/goals/describe.h"

static void begin_value(tf_text *json, const char *key)
{
    if (json->count > 0 && !strchr("{[", TF_LAST(*json)))
        tf_text_add(json, ",");
    if (key) {
        tf_text_add_quoted(json, key);
        tf_text_add(json, ":");
    }
}

void tf_json_open(tf_text *json, const char *key, const char *bracket)
{
    begin_value(json, key);
    tf_text_add(json, bracket);
}

void tf_json_close(tf_text *json, const char *bracket)
{
    tf_text_add(json, bracket);
}

void tf_json_string(tf_text *json, const char *key, const char *value)
{
    begin_value(json, key);
    tf_text_add_quoted(json, value);
}

void tf_json_number(tf_text *json, const char *key, double value)
{
    begin_value(json, key);
    if (isfinite(value))
        tf_text_add_number(json, value);
    else
        tf_text_add(json, "null");
}

void tf_json_bool(tf_text *json, const char *key, bool value)
{
    begin_value(json, key);
    tf_text_add(json, value ? "true" : "false");
}

void tf_json_point(tf_text *json, const char *key, tf_vec2 point)
{
    tf_json_open(json, key, "[");
    tf_json_number(json, NULL, point.x);
    tf_json_number(json, NULL, point.y);
    tf_json_close(json, "]");
}

void tf_json_subject(tf_text *json, const char *key, const tf_level *level, tf_subject subject)
{
    tf_text name = {0};
    tf_text_add_subject(&name, level, subject);
    tf_json_string(json, key, tf_text_string(&name));
    TF_RELEASE(name);
}

void tf_json_reason(tf_text *json, const char *key, const tf_level *level, tf_reason reason)
{
    tf_text words = {0};
    tf_text_add_reason(&words, level, reason);
    tf_json_string(json, key, tf_text_string(&words));
    TF_RELEASE(words);
}

void tf_json_event_reason(tf_text *json, const tf_world *world, const tf_event *event)
{
    tf_text words = {0};
    tf_text_add_event_reason(&words, world, event);
    tf_json_string(json, "reason", tf_text_string(&words));
    TF_RELEASE(words);
}

void tf_json_branch(tf_text *json, const char *key, const tf_world *world, int agent)
{
    tf_json_open(json, key, "[");
    for (int node = TF_NONE; (node = tf_next_active(world, agent, node)) != TF_NONE;)
        tf_json_string(json, NULL, tf_tree_of(world, agent)->nodes[node].name);
    tf_json_close(json, "]");
}

void tf_json_vitals(tf_text *json, const tf_world *world, int agent)
{
    if (!tf_traits(world, agent)->lives)
        return;
    tf_json_number(json, "energy", tf_energy_of(world, agent));
    tf_json_number(json, "age", world->ecology.vitals.items[agent].age);
}
