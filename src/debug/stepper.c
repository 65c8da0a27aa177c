#include "debug/stepper.h"

#include "engine/nav/regions.h"

/* A whole search takes this long to play, unless that would be slower than this. */
static const double PLAYING_SECONDS = 5;
static const double MIN_STEPS_A_SECOND = 12;

void tf_stepper_close(tf_stepper *stepper)
{
    tf_graph_release(&stepper->graph);
    tf_search_release(&stepper->search);
    TF_RELEASE(stepper->flood_order);
    TF_RELEASE(stepper->plan.points);
    *stepper = (tf_stepper){0};
}

static void open_graph(tf_stepper *stepper, tf_stepper_mode mode, const tf_world *world, int agent)
{
    tf_stepper_close(stepper);
    stepper->mode = mode;
    stepper->id = world->agents.id[agent];
    stepper->playing = true;
    stepper->graph =
        tf_graph_build(&world->terrain, world->planner.spacing, tf_traits(world, agent)->radius);
}

void tf_stepper_open_search(tf_stepper *stepper, tf_planner *planner, const tf_world *world,
                            int agent)
{
    open_graph(stepper, TF_STEPPER_SEARCH, world, agent);
    const tf_last_plan *last = &tf_mind_of(world, agent)->intent.last_plan;
    stepper->trip = (tf_trip){last->from, last->to, stepper->graph.radius};
    tf_planner_plan(planner, stepper->trip, &stepper->plan);
    stepper->was_straight = !stepper->plan.has_searched;
    stepper->result = tf_planner_survey(planner, stepper->trip, &stepper->plan);
    if (stepper->plan.start_node == TF_NONE)
        return;
    tf_search_run(&stepper->search, &stepper->graph, stepper->plan.start_node,
                  stepper->plan.end_node);
    stepper->steps = stepper->search.expanded + 1; /* the last step takes the goal itself */
    tf_search_begin(&stepper->search, &stepper->graph, stepper->plan.start_node,
                    stepper->plan.end_node);
}

void tf_stepper_open_flood(tf_stepper *stepper, const tf_world *world, int agent)
{
    open_graph(stepper, TF_STEPPER_FLOOD, world, agent);
    tf_regions_fill(&stepper->graph, &stepper->flood_order);
    stepper->steps = stepper->flood_order.count;
}

void tf_stepper_go_to(tf_stepper *stepper, int step)
{
    step = tf_max_int(0, tf_min_int(step, stepper->steps));
    if (stepper->mode == TF_STEPPER_SEARCH && step < stepper->step) {
        tf_search_begin(&stepper->search, &stepper->graph, stepper->plan.start_node,
                        stepper->plan.end_node);
        stepper->step = 0;
    }
    for (; stepper->mode == TF_STEPPER_SEARCH && stepper->step < step; stepper->step++)
        tf_search_step(&stepper->search);
    stepper->step = step;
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
