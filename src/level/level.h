/* What a level is. `fields.c` says what each value means and may be. */
#ifndef TF_LEVEL_LEVEL_H
#define TF_LEVEL_LEVEL_H

#include "base/dictionary.h"
#include "level/document.h"
#include "level/goal_tree.h"
#include "trifleet/level.h"

enum {
    TF_FORMAT = 1,
    TF_MOST_AGENTS = 1000000,
    TF_MOST_PLANETS = 100000,
    TF_NO_COLOR = -1,
};

#define TF_FARTHEST 1e6

typedef struct tf_range {
    double low, high;
} tf_range;

/** What an entry of `planets` and one of `agents` have in common. */
typedef struct tf_entry {
    const tf_yaml *yaml;
    const char *name; /* if the level gives none, that of its first member */
    const char *stem; /* member i is called stem-(first_number + i) */
    int first_number; /* 0 for a lone member, which is called `name` */
    int first, count; /* its members, among all planets or all agents */
    bool is_placed;   /* it has `at` */
    tf_vec2 at;
    int color; /* 0xRRGGBB, or `TF_NO_COLOR` */
} tf_entry;

typedef struct tf_planet_group {
    tf_entry entry;
    tf_range radius;
    bool destructible;
    double dig_time;
    int diggers;
    double regrow; /* infinite for never */
} tf_planet_group;

enum {
    TF_LOOK_TRIANGLE,
    TF_LOOK_CIRCLE
};

enum {
    TF_BRAKE_LATE,
    TF_BRAKE_EARLY
};

typedef struct tf_wander_circle {
    double radius, distance, drift;
} tf_wander_circle;

typedef struct tf_agent_group {
    tf_entry entry;
    tf_vec2 velocity;
    double heading; /* infinite if not given */
    double radius, max_speed, max_force, turn_rate;
    double sight, panic;
    int look, braking;
    bool player;
    tf_wander_circle wander;
    tf_target leaders; /* members take turns among them */
    tf_goal_tree goal;
} tf_agent_group;

typedef struct tf_world_settings {
    tf_vec2 size;
    double grid, tick_rate;
    int edges, shape;
} tf_world_settings;

typedef struct tf_order {
    int tick;
    const tf_yaml *agent, *goal; /* as written, so that the order can be saved again */
    tf_target agents;
    tf_goal_tree tree;
    bool scripted; /* part of the level itself, and no player's doing */
} tf_order;

/** What an orders file says of the game that it was recorded from. */
typedef struct tf_recording {
    int ticks;              /* how long it ran, or `TF_NONE` */
    const uint16_t *checks; /* part of the hash of each tick; NULL if it is no recording */
    int check_count;
    const char *level; /* the file that was played */
    tf_place place;
} tf_recording;

struct tf_level {
    tf_arena arena;
    const tf_vocabulary *vocabulary;
    const tf_source *source;
    int format;
    const char *name, *description;
    uint64_t seed;
    tf_world_settings world;
    TF_ARRAY(tf_planet_group) planets;
    TF_ARRAY(tf_agent_group) agents;
    int planet_count, agent_count; /* members, not entries */
    TF_ARRAY(tf_order) orders;
    tf_recording recording;
    TF_ARRAY(const char *) settings;      /* every `KEY=VALUE` that was applied, in turn */
    const tf_yaml *goals, *library;       /* named goals: the level's own, and those built in */
    tf_dictionary entries_by_name;        /* planet entries count first, then agent entries */
    const char *planet_stem, *agent_stem; /* of those that the level does not name */
};

/** Fills a zeroed `level`, whose `vocabulary` and `source` are set. False after any error. */
bool tf_level_read(tf_level *level, const tf_level_options *options, tf_diagnostics *diagnostics);

/** Reports what would be wrong with a level read from `root`, and keeps nothing. */
void tf_level_try(const tf_vocabulary *vocabulary, const tf_yaml *root,
                  tf_diagnostics *diagnostics);

#endif
