#include "formats/level/adjustments.h"

#include <string.h>

#include "base/number.h"
#include "formats/level/fields.h"
#include "formats/level/names.h"

/* What is left to read of a setting. */
typedef struct cursor {
    tf_reader *reader;
    const tf_yaml *setting;
    const char *rest;
} cursor;

static tf_yaml take(cursor *c, size_t length)
{
    char *text = tf_arena_substring(c->reader->arena, c->rest, length);
    c->rest += length + (c->rest[length] != '\0');
    return (tf_yaml){.kind = TF_YAML_SCALAR, .place = c->setting->place, .text = text};
}

static tf_yaml take_step(cursor *c)
{
    return take(c, strcspn(c->rest, ".="));
}

/* A name may hold dots, so the longest one that begins the path wins. */
static int take_group(cursor *c)
{
    const tf_level *level = c->reader->level;
    size_t length = strcspn(c->rest, ".=");
    int group = TF_NONE;
    tf_text name = {0};
    tf_text_add(&name, c->rest);
    for (int end = name.count - 1; group == TF_NONE && end > 0; end--) {
        if (name.items[end] != '.')
            continue;
        name.items[end] = '\0';
        group = tf_group_named(level, name.items);
        length = group == TF_NONE ? length : (size_t)end;
    }
    TF_RELEASE(name);
    tf_yaml step = take(c, length);
    uint64_t index = 0;
    if (group == TF_NONE && tf_parse_unsigned(step.text, &index) &&
        index < (uint64_t)level->agents.count)
        return (int)index;
    if (group == TF_NONE)
        tf_error(c->reader->diagnostics, step.place, "no entry of agents is named \"%s\"",
                 step.text);
    return group;
}

static void read_value(cursor *c, const tf_section *section, tf_adjustment *adjustment)
{
    tf_yaml key = take_step(c);
    const tf_field *field = tf_field_for(c->reader, section, &key);
    if (!field)
        return;
    adjustment->offset += (int)field->offset;
    bool is_last = c->rest[-1] == '=';
    if (field->section && !is_last) {
        read_value(c, field->section, adjustment);
        return;
    }
    if (!field->live || !is_last) {
        tf_error(c->reader->diagnostics, key.place, "\"%s\" cannot be set while the level runs",
                 key.text);
        return;
    }
    c->rest += strspn(c->rest, " ");
    tf_yaml value = take(c, strlen(c->rest));
    int choice = 0;
    adjustment->is_choice = field->type == TF_FIELD_CHOICE;
    adjustment->value = field->fallback;
    tf_read_field(c->reader, field, (tf_yaml_item){&key, &value},
                  adjustment->is_choice ? (void *)&choice : &adjustment->value);
    if (adjustment->is_choice)
        adjustment->value = choice;
}

tf_adjustment tf_read_adjustment(tf_reader *reader, const tf_yaml *setting)
{
    tf_adjustment adjustment = {0};
    cursor c = {reader, setting, setting->text};
    tf_yaml first = take_step(&c);
    bool is_of_world = tf_same_word(first.text, "world");
    bool is_of_plants = tf_same_word(first.text, "plants") && reader->level->plants.grow;
    adjustment.group = is_of_plants ? TF_PLANTS : TF_NONE;
    if (!strchr(c.rest, '=') ||
        !(is_of_world || is_of_plants || tf_same_word(first.text, "agents")))
        tf_expected(reader, setting, "set",
                    "like agents.birds.flock.cohesion=2 or world.tick_rate=30");
    else if (is_of_world || is_of_plants)
        read_value(&c, is_of_world ? &TF_WORLD_SECTION : &TF_PLANTS_SECTION, &adjustment);
    else if ((adjustment.group = take_group(&c)) != TF_NONE)
        read_value(&c, &TF_AGENT_SECTION, &adjustment);
    return adjustment;
}
