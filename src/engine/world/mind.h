/* An agent's AI state: its running goals, its route, its memory, and its steering request for this
 * tick. */
#ifndef TF_ENGINE_WORLD_MIND_H
#define TF_ENGINE_WORLD_MIND_H

#include "engine/nav/planner.h"
#include "engine/world/blackboard.h"

typedef enum tf_status {
    TF_PENDING,
    TF_RUNNING,
    TF_COMPLETED,
    TF_FAILED,
    TF_ABORTED,
} tf_status;

typedef enum tf_steering_mode {
    TF_RESTING,    /* makes way for others, then goes back */
    TF_TRAVELLING, /* its way is known to be clear */
    TF_PILOTED,    /* holds the bearing that it is given, and steps aside for nobody */
    TF_HOLDING,    /* travelling to, or with, a slot in formation */
    TF_ROAMING,    /* has no route, so it relies on its feelers */
    TF_FLOCKING,   /* its flock model steers it */
} tf_steering_mode;

typedef enum tf_sighting_status {
    TF_SIGHTED,    /* by the agent itself, or touched */
    TF_REPORTED,   /* by its fleet, or in a signal */
    TF_MISSING,    /* it has since found the place empty */
    TF_SEEN_TO_GO, /* the other died or was removed in its sight */
} tf_sighting_status;

TF_BEGIN_STATE
/** One node of a running tree. */
typedef struct tf_goal_state {
    tf_status status;
    int started, ended; /* ticks */
    int child;          /* the one that a composite is running */
    tf_subject subject; /* whom or what the target turned out to be */
    int chosen_planet;
    int step, tally;   /* counts of its own, for a goal that needs them */
    int progress_tick; /* when `least_left` last fell, or a wait began */
    double least_left; /* the least distance left so far */
    tf_vec2 point;     /* the target's place; for `wander`, the point on its circle */
    tf_reason reason;  /* why it ended or, while it runs, what it is waiting for */
    /* How its previous run ended, under a `repeat`. */
    tf_status earlier_status;
    int earlier_ended;
    tf_reason earlier_reason;
} tf_goal_state;

/** What a condition found, for `$it`. All zeros is nothing. */
typedef struct tf_binding {
    tf_subject subject;
    tf_vec2 point; /* if the subject is nobody; else zero */
    int is_bound, unused;
} tf_binding;

/** What a node keeps from one run to the next, in a tree that `has_memory`. */
typedef struct tf_node_memory {
    tf_binding it;    /* `$it` here: its parent's when it starts */
    tf_binding found; /* by its own condition, and kept while that still qualifies */
    /* The rest are kept for it by its parent. */
    tf_reason verdict; /* under `priority`, why its row did or did not run when last tested */
    int ended;         /* under `priority`, when it last failed; under `cooldown`, last ended */
    int is_suspended;  /* it was interrupted in a row that resumes */
    int runs, unused;  /* under `learn`; with these two, in which older runs count for less */
    double seconds, completions;
} tf_node_memory;

typedef struct tf_steering_request {
    tf_steering_mode mode;
    int sought;                /* an agent that it does not steer clear of, or `TF_NONE` */
    int avoids_moving_planets; /* it keeps out of the way of moving planets, */
    int landing;               /* all but this one, or `TF_NONE` */
    tf_vec2 velocity;
    tf_vec2 facing; /* zero to face the way it moves */
    double left;    /* the length of the way still to go, which decides who has the right of way */
} tf_steering_request;

typedef struct tf_waypoint {
    tf_vec2 position;
    double speed; /* the fastest at which it can be passed */
    double left;  /* the length of the route beyond it */
} tf_waypoint;

typedef struct tf_journey {
    int next;         /* the waypoint being flown to */
    int planned_tick; /* `TF_NONE` if there is no journey */
    int terrain_version;
    tf_plan_result result;
    tf_vec2 target; /* as asked for; the route ends at the nearest free point */
    double length;
    double detour; /* the most that sharing can have added to that; 0 for a route of its own */
} tf_journey;

/** A digger's way into a planet. While it lasts, that planet is not solid to this body. */
typedef struct tf_burrow {
    int planet;  /* `TF_NONE` outside */
    int digging; /* false once it is only on its way out */
    tf_vec2 mouth, bottom;
} tf_burrow;

/** The latest route that was planned, kept after the journey so that its search can be replayed. */
typedef struct tf_last_plan {
    tf_vec2 from, to;
    int tick; /* `TF_NONE` if there has been none */
    tf_plan_result result;
} tf_last_plan;

/** Why the latest plan that failed did so. */
typedef struct tf_plan_failure {
    tf_reason reason; /* but for its subject, which is the goal's */
    tf_vec2 from, to;
    int terrain_version, unused;
} tf_plan_failure;

/** When and where an agent, or one of a group, was last seen. */
typedef struct tf_sighting {
    tf_agent_id watched;
    tf_subject seen;
    int tick;
    tf_sighting_status status;
    tf_vec2 position, velocity;
} tf_sighting;

typedef struct tf_signal {
    uint64_t name;                    /* a term's `signal_id` */
    char label[TF_SIGNAL_LABEL_SIZE]; /* the name in words, cut short if need be */
    int tick;                         /* in which it was sent; it is heard in the next */
    int serial;                       /* among those sent in that tick */
    int has_about, unused;
    tf_subject sender;
    tf_vec2 from;      /* where the sender was when it was heard, or else when it sent it */
    tf_sighting about; /* of an agent, a planet or, with nobody `seen`, a point */
} tf_signal;

/** One hop of a signal. */
typedef struct tf_reception {
    tf_signal signal;
    tf_vec2 at; /* where it was heard */
} tf_reception;

/** How the way left has been changing, for the goal that is travelling. */
typedef struct tf_advance_tracker {
    double left; /* in the last tick */
    double mark; /* what it was at the latest advance or setback */
    int advance_tick, setback_tick;
    int plan_tick; /* of the route that `left` was measured along */
    int target_moving_tick;
} tf_advance_tracker;

typedef struct tf_intent {
    tf_last_plan last_plan;
    int free_tick; /* when it last moved as it requested */
    int stalled;   /* as the watchdog has it */
    tf_steering_request request;
    tf_journey journey;
    tf_advance_tracker tracker;
    tf_burrow burrow;
    tf_vec2 slot;      /* its place in formation */
    tf_vec2 lost_slot; /* one that it has given up to another ship, if `has_lost_slot` */
    int has_lost_slot;
    int on_trail;    /* the route retraces the leader's trail */
    int has_arrived; /* at the target of `last_plan` */
    int slot_number; /* the slot that it claims, from 1; 0 for whichever is left */
    tf_plan_failure plan_failure;
} tf_intent;

/** What an agent's steering carries from tick to tick, whether or not it has a mind of its own. */
typedef struct tf_reflexes {
    int scared_tick; /* when a hunter was last within its flock radius, or `TF_NONE` */
    int swerving;    /* the side, -1 or 1, that it turns to while its feelers touch; else 0 */
    double urgency;  /* of that swerve, from 0 to 1 */
} tf_reflexes;
TF_END_STATE

/** On a torus, its route, trail and burrow are in the copy of the world that the agent is in. */
typedef struct tf_mind {
    tf_intent intent;
    int tree;        /* an index into the world's trees */
    int moving_node; /* the goal that holds its route and steering request, or `TF_NONE` */
    TF_ARRAY(tf_goal_state) goals;
    TF_ARRAY(tf_waypoint) route;
    tf_points trail; /* a leader's past positions, each in a clear line with the next */
    TF_ARRAY(tf_sighting) sightings; /* one for each target that its tree watches */
    TF_ARRAY(tf_sighting) beliefs;   /* one for each agent, by id; see beliefs.h */
    TF_ARRAY(tf_reception) heard;    /* in the last second; the latest and nearest is last */
    TF_ARRAY(tf_signal) sent;        /* in the last second: the latest of each name */
    tf_ints queue;                   /* trees that wait their turn */
    TF_ARRAY(tf_node_memory) memory;
    tf_binding latest_found; /* by any condition of the tree, if that has a memory */
    tf_variable_states variables;
} tf_mind;

/** The state of a node that has never run. */
#define TF_FRESH_GOAL_STATE                                                                        \
    ((tf_goal_state){.subject = TF_NOBODY, .chosen_planet = TF_NONE, .least_left = INFINITY})

#define TF_REST ((tf_steering_request){.mode = TF_RESTING, .sought = TF_NONE})

static inline tf_binding tf_binding_of(tf_subject subject, tf_vec2 point)
{
    return (tf_binding){subject, tf_is_nobody(subject) ? point : TF_ZERO, true, 0};
}

static inline bool tf_same_binding(tf_binding a, tf_binding b)
{
    return a.is_bound == b.is_bound && tf_same_subject(a.subject, b.subject) &&
           tf_same(a.point, b.point);
}

static inline tf_intent tf_blank_intent(int tick)
{
    return (tf_intent){.last_plan.tick = TF_NONE,
                       .free_tick = tick,
                       .request = TF_REST,
                       .journey.planned_tick = TF_NONE,
                       .burrow.planet = TF_NONE};
}

static inline bool tf_has_running_goal(const tf_mind *mind)
{
    return mind && mind->goals.count > 0 && mind->goals.items[0].status == TF_RUNNING;
}

static inline void tf_shift_burrow(tf_burrow *burrow, tf_vec2 shift)
{
    if (burrow->planet != TF_NONE) {
        burrow->mouth = tf_add(burrow->mouth, shift);
        burrow->bottom = tf_add(burrow->bottom, shift);
    }
}

#endif
