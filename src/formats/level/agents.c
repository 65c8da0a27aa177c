#include "formats/level/agents.h"

#include <string.h>

#include "base/angle.h"
#include "engine/defs/warnings.h"
#include "formats/level/fields.h"
#include "formats/level/goal_reader.h"
#include "formats/level/names.h"

/* The share of its top speed at which a flock cruises, which leaves some for panic. */
static const double CRUISING_SHARE = 0.75;

static const int USUAL_AVOIDANCE[] = {[TF_BOIDS] = TF_AVOID_LINE,
                                      [TF_HEADING] = TF_AVOID_TANGENT,
                                      [TF_SEVEN_FORCES] = TF_AVOID_REPEL};

void tf_read_agent(tf_reader *reader, const tf_yaml *yaml, tf_agent_group *group)
{
    tf_read_section(reader, &TF_AGENT_SECTION, yaml, group);
    tf_locate_entry(reader, &group->entry, yaml);
    group->entry.is_placed = tf_yaml_find(yaml, "at") != NULL;
    group->lives = tf_yaml_find(yaml, "life") != NULL;
    group->edge_of_view = tf_direction(group->field_of_view / 2);

    tf_flock *flock = &group->flock;
    double speed = tf_min(tf_length(group->velocity), group->max_speed);
    if (isinf(flock->speed))
        flock->speed = speed > 0 ? speed : CRUISING_SHARE * group->max_speed;
    if (flock->avoid == TF_NONE)
        flock->avoid = USUAL_AVOIDANCE[flock->model];
}

static void read_food(tf_reader *reader, const tf_yaml *name, const char *key,
                      tf_agent_group *group, tf_ints *prey)
{
    const tf_level *level = reader->level;
    bool is_eaten = strcmp(key, "eats") == 0;
    if (is_eaten && tf_same_word(name->text, "plants") &&
        tf_names_find(level, name->text).kind == TF_TARGET_NONE) {
        group->grazes = true;
        if (!level->plants.grow)
            tf_error(reader->diagnostics, name->place,
                     "this level has no plants; add \"plants: {}\" beside \"world\"");
        else if (!group->lives)
            tf_error(reader->diagnostics, name->place,
                     "only a species eats plants; give this group \"life: {}\"");
        return;
    }
    tf_target hunted = tf_read_group_name(reader, name, key);
    if (hunted.kind != TF_TARGET_AGENTS)
        return;
    const tf_agent_group *other = &level->agents.items[hunted.members.group];
    if (other == group)
        tf_error(reader->diagnostics, name->place, "a group cannot %s itself",
                 is_eaten ? "eat" : "hunt");
    else if (is_eaten && group->lives && !other->lives)
        tf_level_warning(reader->level, TF_WARN_NO_EFFECT, reader->diagnostics, name->place,
                         "\"%s\" has no \"life\", so there is no energy in eating it", name->text);
    if (!tf_is_among(prey->items, prey->count, hunted.members.group))
        TF_PUSH(*prey, hunted.members.group);
}

static void read_foods(tf_reader *reader, const char *key, tf_agent_group *group, tf_ints *prey)
{
    const tf_yaml *yaml = tf_yaml_find(tf_yaml_of(&group->entry), key);
    if (yaml && yaml->kind != TF_YAML_LIST)
        read_food(reader, yaml, key, group, prey);
    for (int i = 0; yaml && yaml->kind == TF_YAML_LIST && i < yaml->count; i++)
        read_food(reader, yaml->items[i].value, key, group, prey);
}

/* Reads `eats` and `hunts`, once every name is known. */
static void read_diet(tf_reader *reader, tf_agent_group *group)
{
    tf_ints prey = {0};
    read_foods(reader, "eats", group, &prey);
    group->eaten_count = prey.count;
    read_foods(reader, "hunts", group, &prey);
    group->prey = TF_ARENA_KEEP(reader->arena, prey);
    group->prey_count = prey.count;
    TF_RELEASE(prey);
}

static void check_breeding(tf_reader *reader, int index)
{
    const tf_agent_group *group = &reader->level->agents.items[index];
    const tf_yaml *life = tf_yaml_find(tf_yaml_of(&group->entry), "life");
    tf_place place = tf_place_of(life, "breed_at");
    if (!tf_can_grow(reader->level, index))
        tf_error(reader->diagnostics, place,
                 "a group that breeds needs a \"name\" and a \"count\", to name its young by");
    else if (group->player)
        tf_error(reader->diagnostics, place, "the player cannot breed, since there is only one");
    else if (group->life.breed_at > group->life.full)
        tf_level_warning(
            reader->level, TF_WARN_NO_EFFECT, reader->diagnostics, place,
            "it stops feeding at %g, so it may never have the energy to breed; raise \"full\"",
            group->life.full);
}

static void check_plants(tf_reader *reader, const tf_yaml *root)
{
    const tf_level *level = reader->level;
    const tf_yaml *plants = tf_yaml_find(root, "plants");
    double least = tf_max(level->world.size.x, level->world.size.y) / TF_MAX_PATCHES;
    if (level->plants.patch < least)
        tf_error(reader->diagnostics, tf_place_of(plants, "patch"),
                 "a patch of %g gives this world more than the limit of %d a side; set "
                 "plants.patch to %g or more",
                 level->plants.patch, TF_MAX_PATCHES, ceil(least * 100) / 100);
    if (tf_names_find(level, "plants").kind != TF_TARGET_NONE)
        tf_error(reader->diagnostics, plants->place,
                 "a level with plants cannot have anything else named \"plants\"");
}

void tf_link_food_chain(tf_reader *reader, tf_level *level, const tf_yaml *root)
{
    level->has_food_chain = level->plants.grow;
    if (level->plants.grow)
        check_plants(reader, root);
    for (int i = 0; i < level->agents.count; i++) {
        const tf_agent_group *group = &level->agents.items[i];
        for (int k = 0; k < group->prey_count; k++)
            level->agents.items[group->prey[k]].is_hunted = true;
        level->has_food_chain = level->has_food_chain || group->lives || group->eaten_count > 0;
        if (tf_breeds(group))
            check_breeding(reader, i);
    }
}

static bool has_goal(const tf_goal_tree *tree, const char *name)
{
    for (int node = 0; node < tree->node_count; node++)
        if (strcmp(tree->nodes[node].syntax->name, name) == 0)
            return true;
    return false;
}

void tf_read_relations(tf_reader *reader, tf_agent_group *group)
{
    const tf_yaml *yaml = tf_yaml_of(&group->entry);
    const tf_yaml *leader = tf_yaml_find(yaml, "leader");

    const tf_yaml *goal = tf_find_meant(&TF_AGENT_SECTION, yaml, "goal", TF_YAML_MAPPING);
    if (leader)
        group->leaders = tf_read_agent_name(reader, leader, "leader");
    read_diet(reader, group);
    if (goal)
        group->goal =
            tf_read_goal(reader, goal,
                         (tf_target){TF_TARGET_AGENTS,
                                     .members.group = (int)(group - reader->level->agents.items)});
    group->flocks = tf_yaml_find(yaml, "flock") || has_goal(&group->goal, "flock");
}
