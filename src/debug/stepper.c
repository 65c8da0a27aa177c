#include "debug/stepper.h"

#include "engine/nav/regions.h"

/* A whole search takes this long to play, unless that would be slower than this. */
static const double PLAYING_SECONDS = 5;
static const double MIN_STEPS_A_SECOND = 3;

void tf_stepper_close(tf_stepper *stepper)
{
    tf_graph_release(&stepper->graph);
    TF_RELEASE(stepper->flood_order);
    tf_flood_record_release(&stepper->flood);
    TF_RELEASE(stepper->plan.points);
    TF_RELEASE(stepper->gaps);
    for (int i = 0; i < TF_ALGORITHMS; i++)
        tf_search_record_release(&stepper->searches[i]);
    *stepper = (tf_stepper){0};
}

static void open_for(tf_stepper *stepper, tf_stepper_mode mode, const tf_world *world, int agent)
{
    tf_stepper_close(stepper);
    stepper->mode = mode;
    stepper->planner = world->planner.kind;
    stepper->id = world->agents.id[agent];
    stepper->trip.radius = tf_traits(world, agent)->radius;
    stepper->playing = true;
    if (stepper->planner == TF_GRID_PLANNER)
        stepper->graph = tf_graph_build(&world->terrain, world->planner.spacing,
                                        tf_max(stepper->trip.radius, TF_LEAST_RADIUS));
}

/* The planner has just made the stepper's plan. */
static void record_searches(tf_stepper *stepper, tf_planner *planner)
{
    const tf_plan *plan = &stepper->plan;
    bool is_on_lattice = plan->start_node != TF_NONE;
    if (is_on_lattice) {
        bool has_jumped = planner->jps.graph->jumps && !planner->jps.is_plain;
        stepper->used = has_jumped ? TF_JUMP_POINT_SEARCH : TF_LATTICE_ASTAR;
        if (has_jumped)
            tf_record_jump_point_search(&stepper->searches[TF_JUMP_POINT_SEARCH], &planner->jps);
    }
    if (plan->has_missed_gap || (!is_on_lattice && planner->search.goal != TF_NONE)) {
        stepper->used = TF_TANGENT_ASTAR;
        tf_record_tangent_search(&stepper->searches[TF_TANGENT_ASTAR], &planner->search);
    }
    if (plan->has_missed_gap)
        tf_find_missed_gaps(planner, &plan->points, stepper->trip.radius, &stepper->gaps);
}

void tf_stepper_open_search(tf_stepper *stepper, tf_planner *planner, const tf_world *world,
                            int agent)
{
    open_for(stepper, TF_STEPPER_SEARCH, world, agent);
    const tf_intent *intent = &tf_mind_of(world, agent)->intent;
    stepper->trip.from = intent->last_plan.from;
    stepper->trip.to = intent->last_plan.to;
    stepper->was_shared = intent->journey.detour != 0;
    stepper->result = tf_planner_plan(planner, stepper->trip, &stepper->plan);
    if (stepper->result != TF_PLAN_FOUND)
        return;
    stepper->was_straight = !stepper->plan.has_searched;
    if (stepper->was_straight)
        tf_planner_survey(planner, stepper->trip, &stepper->plan);
    if (stepper->plan.has_searched)
        record_searches(stepper, planner);
    tf_stepper_show(stepper, stepper->used);
}

void tf_stepper_open_flood(tf_stepper *stepper, tf_planner *planner, const tf_world *world,
                           int agent)
{
    open_for(stepper, TF_STEPPER_FLOOD, world, agent);
    if (stepper->planner == TF_GRID_PLANNER) {
        tf_regions_fill(&stepper->graph, &stepper->flood_order);
        stepper->steps = stepper->flood_order.count;
    } else {
        tf_record_flood(&stepper->flood, &world->terrain,
                        tf_planner_roadmap(planner, stepper->trip.radius),
                        world->agents.position[agent]);
        stepper->steps = stepper->flood.links.count;
    }
}

bool tf_stepper_can_show(const tf_stepper *stepper, tf_algorithm algorithm)
{
    return stepper->mode == TF_STEPPER_SEARCH &&
           (algorithm == TF_LATTICE_ASTAR ? stepper->plan.start_node != TF_NONE
                                          : stepper->searches[algorithm].taken.count > 0);
}

void tf_stepper_show(tf_stepper *stepper, tf_algorithm algorithm)
{
    tf_search_record *record = &stepper->searches[algorithm];
    if (algorithm == TF_LATTICE_ASTAR && record->nodes.count == 0)
        tf_record_lattice_search(record, &stepper->graph, stepper->plan.start_node,
                                 stepper->plan.end_node);
    stepper->shown = algorithm;
    stepper->steps = record->taken.count;
    stepper->step = 0;
    stepper->playing = true;
}

void tf_stepper_go_to(tf_stepper *stepper, int step)
{
    stepper->step = tf_max_int(0, tf_min_int(step, stepper->steps));
}

void tf_stepper_play(tf_stepper *stepper, double seconds)
{
    if (!stepper->playing)
        return;
    stepper->owed += seconds * tf_max(stepper->steps / PLAYING_SECONDS, MIN_STEPS_A_SECOND);
    int steps = (int)tf_min(stepper->owed, stepper->steps);
    stepper->owed -= steps;
    tf_stepper_go_to(stepper, stepper->step + steps);
    stepper->playing = stepper->step < stepper->steps;
}
