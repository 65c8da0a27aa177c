#include "formats/level/agents.h"

#include <string.h>

#include "formats/level/fields.h"
#include "formats/level/goal_reader.h"
#include "formats/level/names.h"
#include "formats/level/species.h"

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

    tf_flock *flock = &group->flock;
    double speed = tf_min(tf_length(group->velocity), group->max_speed);
    if (isinf(flock->speed))
        flock->speed = speed > 0 ? speed : CRUISING_SHARE * group->max_speed;
    if (flock->avoid == TF_NONE)
        flock->avoid = USUAL_AVOIDANCE[flock->model];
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
    tf_read_diet(reader, group);
    if (goal)
        group->goal = tf_read_goal(reader, goal);
    group->flocks = tf_yaml_find(yaml, "flock") || has_goal(&group->goal, "flock");
}
