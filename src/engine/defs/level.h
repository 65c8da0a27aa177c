/* The definition of a level, as plain structs: its world, planets, agents, triggers and orders.
 * formats/level/fields.c documents each value and its limits. */
#ifndef TF_ENGINE_DEFS_LEVEL_H
#define TF_ENGINE_DEFS_LEVEL_H

#include "base/arena.h"
#include "engine/defs/goal_tree.h"
#include "engine/geometry/bounds.h"
#include "trifleet/level.h"

enum {
    TF_MAX_AGENTS = 1000000,
    TF_MAX_PLANETS = 100000,
    TF_MAX_PATCHES = 1024, /* along either side */
    TF_NO_COLOR = -1,
    TF_PLANTS = -2, /* stands for the plants where a group is expected */
};

/** The variables of one owner, among all of the level's. */
typedef struct tf_variable_range {
    int first, count;
} tf_variable_range;

/** Where an entry and some of its keys are in the source, for messages. A key that is left out has
 * the place of whatever would hold it. */
typedef struct tf_entry_places {
    tf_place whole, at, count, leader, limit, spawn_limit;
} tf_entry_places;

/** What an entry of `planets` and one of `agents` have in common. */
typedef struct tf_entry {
    const tf_entry_places *places;
    const char *name; /* if the level gives none, that of its first member */
    const char *stem; /* member i is called stem-(first_number + i) */
    int first_number; /* 0 for a lone member, which is called `name` */
    int first, count; /* its members, among all planets or all agents */
    bool is_placed;   /* it has `at` */
    tf_vec2 at;
    int color; /* 0xRRGGBB, or `TF_NO_COLOR` */
} tf_entry;

enum {
    TF_STILL = TF_NONE,
    TF_DRIFTING,
    TF_ORBITING,
    TF_BROWNIAN,
    TF_FLOWING
};

typedef struct tf_orbit {
    tf_vec2 around;
    double period;
} tf_orbit;

typedef struct tf_flow {
    double speed, eddy;
} tf_flow;

typedef struct tf_motion {
    int kind; /* which of the rest applies */
    tf_vec2 velocity;
    tf_orbit orbit;
    double brownian;
    tf_flow flow;
} tf_motion;

typedef struct tf_wall_line {
    tf_point_list through;
    double width;
} tf_wall_line;

typedef struct tf_yields {
    tf_target group; /* `TF_TARGET_NONE` if the planet yields nothing */
    int count;
} tf_yields;

typedef struct tf_planet_group {
    tf_entry entry;
    int shape; /* a `tf_shape_kind`, whose form says which of the sizes apply */
    tf_range radius;
    tf_vec2 size, corners[3];
    tf_wall_line line;         /* as read; a polygon has only the points */
    const tf_contour *contour; /* made from `line` */
    tf_range angle;
    tf_motion motion;
    bool destructible;
    double dig_time;
    int diggers;
    double regrow; /* infinite for never */
    tf_yields yields;
} tf_planet_group;

enum {
    TF_LOOK_TRIANGLE,
    TF_LOOK_CIRCLE
};

enum {
    TF_BRAKE_LATE,
    TF_BRAKE_EARLY
};
enum {
    TF_KNOWS_ALL,
    TF_KNOWS_SEEN
};
enum {
    TF_HALF_RING,
    TF_WEDGE,
    TF_COLUMN,
    TF_RING,
    TF_FORMATIONS
};

typedef struct tf_wander_circle {
    double radius, distance, drift;
} tf_wander_circle;

enum {
    TF_BOIDS,
    TF_HEADING,
    TF_SEVEN_FORCES
};
enum {
    TF_AVOID_FEELERS,
    TF_AVOID_LINE,
    TF_AVOID_TANGENT,
    TF_AVOID_FIELD,
    TF_AVOID_REPEL
};

typedef struct tf_flock {
    int model, avoid;
    double radius, speed;
    double separation, alignment, cohesion, avoidance, fear, pursuit, thrust, randomness;
    double spacing, obstacle_range, leader_range;
} tf_flock;

typedef struct tf_life {
    tf_range energy; /* at the start */
    double full;
    double upkeep, move_cost;
    double bite, efficiency, digest;
    double breed_at; /* infinite for never */
    double breed_every;
    tf_range lifespan; /* infinite for no end */
    int limit;
} tf_life;

typedef struct tf_plants {
    bool grow; /* the level has the key `plants` */
    double patch, energy, regrow;
    tf_range start;
    int color;
} tf_plants;

typedef struct tf_agent_group {
    tf_entry entry;
    int highest_number; /* that any name of the form of its members' has; newcomers follow on */
    int most_members;   /* that can ever have had a name, going by the orders read so far */
    double spread;
    tf_vec2 velocity;
    double heading; /* infinite if not given */
    double radius, max_speed, max_force, turn_rate;
    double sight, panic;
    int look, braking;
    bool player, stray, recruits, solid;
    int formation;
    double recovery;
    tf_wander_circle wander;
    tf_flock flock;
    bool flocks;     /* it has the key `flock`, or that goal */
    const int *prey; /* the groups that it hunts */
    int prey_count;
    int eaten_count; /* the first so many of those are the ones that it eats */
    bool is_hunted;
    bool grazes;
    bool lives; /* it has the key `life`, and so is a species */
    tf_life life;
    tf_target leaders; /* members take turns among them */
    tf_goal_tree goal;
    double field_of_view;
    tf_vec2 edge_of_view; /* the cosine and sine of half of that */
    int knows;
    tf_variable_range variables; /* among the level's */
    bool portable;
    int spawn_limit;
} tf_agent_group;

typedef struct tf_world_settings {
    tf_vec2 size;
    double grid, tick_rate;
    double field_grid; /* infinite if not given */
    int edges;
    int shape; /* a `tf_outline` */
    int avoid_every;
    int planner; /* a `tf_planner_kind` */
} tf_world_settings;

enum {
    TF_WALLS,
    TF_WRAP
};

TF_BEGIN_STATE
/** A new value for a key that may change while the level runs. Its offset is part of the state's
 * hash, so moving a member of `tf_agent_group` or `tf_entry` changes the checksums of replays. */
typedef struct tf_adjustment {
    int group;  /* or `TF_PLANTS`; or `TF_NONE`, for the world */
    int offset; /* in a `tf_agent_group`, the `tf_plants` or the `tf_world_settings` */
    int is_choice, unused;
    double value;
} tf_adjustment;
TF_END_STATE

/** `traits` is a `tf_agent_group` or the `tf_plants`, as the adjustment has it. */
static inline void tf_adjust_traits(void *traits, tf_adjustment adjustment)
{
    void *value = (char *)traits + adjustment.offset;
    if (adjustment.is_choice)
        *(int *)value = (int)adjustment.value;
    else
        *(double *)value = adjustment.value;
}

static inline bool tf_sets_tick_rate(tf_adjustment adjustment)
{
    return adjustment.group == TF_NONE &&
           adjustment.offset == offsetof(tf_world_settings, tick_rate);
}

static inline bool tf_adjust_same_key(tf_adjustment a, tf_adjustment b)
{
    return a.group == b.group && a.offset == b.offset;
}

typedef enum tf_order_kind {
    TF_ORDER_GOAL,
    TF_ORDER_SET,
    TF_ORDER_ADD,
    TF_ORDER_REMOVE,
    TF_ORDER_FORMATION,
    TF_ORDER_VARIABLES, /* a `set` or an `add` of those */
} tf_order_kind;

/** A command to the simulation. engine/defs/orders.h makes each kind. */
typedef struct tf_order {
    int tick;
    int kind; /* a `tf_order_kind` */
    tf_place place;
    const char *text; /* as its author spelt it, less the tick, for replays; or NULL */
    tf_target target; /* who gets the goal, the group that is added to, or what is removed */
    const struct tf_spec *goal; /* what `tree` is built from; NULL if it was read from text */
    tf_goal_tree tree;
    tf_adjustment adjustment;
    const tf_planet_group *planet; /* to add, in place of agents */
    bool queue;
    int formation;
    bool is_placed;
    tf_vec2 at;
    double spread; /* infinite if not given */
    int count;
    bool scripted; /* part of the level itself, and no player's doing */
    const tf_assignment *assignments;
    int assignment_count;
    bool is_addition; /* of the assignments */
    /* In a trigger, `$it` stands for the one of `target` that it fired for, or for `at`. */
    bool is_for_it, is_at_it;
    /* Variables that stand for those keys, as one may for `target`; else `TF_TARGET_NONE`. */
    tf_target variable_at, variable_spread, variable_count;
} tf_order;

static inline bool tf_has_variable_count(const tf_order *order)
{
    return order->variable_count.kind != TF_TARGET_NONE;
}

/** An objective, a defeat or a trigger: something that happens once a condition holds. */
typedef struct tf_trigger {
    tf_entry entry;    /* its name is its text, or "" */
    tf_goal_tree when; /* condition 0 */
    tf_target of;      /* those for whom it is tested */
    double hold;
    bool repeat;
    tf_target mark;
    int first_order, order_count; /* among the level's `triggered_orders` */
} tf_trigger;

typedef enum tf_trigger_kind {
    TF_OBJECTIVES,
    TF_DEFEATS,
    TF_TRIGGERS,
    TF_TRIGGER_KINDS
} tf_trigger_kind;
typedef TF_ARRAY(tf_trigger) tf_triggers;

/** What the player does to finish a step of a tour. */
typedef enum tf_tour_action {
    TF_TOUR_NEXT,
    TF_TOUR_SELECT,
    TF_TOUR_FAILURE,
    TF_TOUR_FLOOD_FILL,
    TF_TOUR_SEARCH,
    TF_TOUR_ORDER,
    TF_TOUR_BREAKPOINT,
    TF_TOUR_REWIND,
    TF_TOUR_FILTER,
} tf_tour_action;

/** Only the window reads these. */
typedef struct tf_tour_step {
    const char *say;
    int until; /* a `tf_tour_action` */
    tf_target of;
} tf_tour_step;

/** What an orders file says of the game that it was recorded from. */
typedef struct tf_recording {
    int ticks;              /* how long it ran, or `TF_NONE` */
    const uint16_t *checks; /* part of the hash of each tick; NULL if it is no recording */
    int check_count;
    const char *level; /* the file that was played */
    tf_place place;
} tf_recording;

/** The most memory that a simulation of a level may need. */
typedef struct tf_memory_budget {
    double bytes;
    bool is_process_limit;
    const char *setting; /* what the user sets to change it */
} tf_memory_budget;

struct tf_level {
    tf_arena arena;
    const tf_vocabulary *vocabulary;
    const struct tf_named_goals *named_goals; /* or NULL, for none */
    const tf_source *source;
    struct {
        tf_place planets, grid, field_grid, patch;
    } places; /* of the keys that a message about memory may point to */
    tf_memory_budget budget;

    unsigned allowed; /* a bit for each kind of warning */
    const char *name, *description;
    uint64_t seed;
    tf_world_settings world;
    tf_plants plants;
    bool has_food_chain; /* plants, a species, or a group that eats */
    TF_ARRAY(tf_planet_group) planets;
    TF_ARRAY(tf_agent_group) agents;
    TF_ARRAY(tf_planet_group) zones; /* each has only a name, a place, a shape and a colour */
    tf_triggers triggers[TF_TRIGGER_KINDS];
    TF_ARRAY(tf_order) triggered_orders;
    const struct tf_variable *variables; /* the shared ones, then each group's */
    int variable_count;
    tf_variable_range shared_variables;
    tf_tour_step *tour;
    int tour_length;
    double par; /* infinite if not given */
    bool fog;
    int planet_count, agent_count; /* members, not entries */
    int most_planets;              /* with those that the orders read so far add */
    TF_ARRAY(tf_order) orders;
    tf_recording recording;
    const char *planet_stem, *agent_stem; /* of those that the level does not name */
};

static inline tf_bounds tf_bounds_of(const tf_level *level)
{
    return (tf_bounds){level->world.size, (tf_outline)level->world.shape,
                       level->world.edges == TF_WRAP};
}

/** Whether the level can be won. */
static inline bool tf_is_mission(const tf_level *level)
{
    return level->triggers[TF_OBJECTIVES].count > 0;
}

static inline bool tf_is_among(const int *groups, int count, int group)
{
    for (int i = 0; i < count; i++)
        if (groups[i] == group)
            return true;
    return false;
}

static inline bool tf_hunts(const tf_agent_group *hunter, int group)
{
    return tf_is_among(hunter->prey, hunter->prey_count, group);
}

static inline bool tf_eats(const tf_agent_group *eater, int group)
{
    return tf_is_among(eater->prey, eater->eaten_count, group);
}

static inline bool tf_breeds(const tf_agent_group *group)
{
    return isfinite(group->life.breed_at);
}

/** The living members at which `spawn`, `yields` and repeating triggers add no more. */
static inline int tf_spawn_limit(const tf_agent_group *group)
{
    return group->lives ? tf_min_int(group->spawn_limit, group->life.limit) : group->spawn_limit;
}

/** A flock or a species: one that records and plots report on, and that is drawn as a crowd. */
static inline bool tf_is_wildlife(const tf_agent_group *group)
{
    return group->flocks || group->lives;
}

#endif
