/* A* on the navigation graph. It can be run whole, or a node at a time to be watched. */
#ifndef TF_ENGINE_NAV_ASTAR_H
#define TF_ENGINE_NAV_ASTAR_H

#include "engine/nav/costs.h"

typedef enum tf_search_status {
    TF_SEARCH_RUNNING,
    TF_SEARCH_FOUND,
    TF_SEARCH_EXHAUSTED,
} tf_search_status;

enum {
    TF_SEARCH_QUEUES = 21
};

typedef struct tf_search_queue {
    TF_ARRAY(struct tf_search_entry) entries;
    int head;
} tf_search_queue;

/** All zeros is ready for use. It keeps its memory, so one serves many searches. */
typedef struct tf_search {
    const tf_graph *graph;
    int start, goal;
    int expanded; /* nodes whose neighbours have been looked at */
    int current;  /* the node last taken from the open list */
    tf_search_status status;
    int goal_column, goal_row;
    tf_node_tallies tallies;
    uint32_t f; /* the least of any open node */
    tf_search_queue queues[TF_SEARCH_QUEUES];
    unsigned queues_in_use; /* a bit for each */
} tf_search;

/** What a search knows of a node. Costs are in world units. */
typedef struct tf_search_node {
    bool reached, closed;
    double g, h;
} tf_search_node;

/** Ends that lie in different regions are exhausted at once, with no node expanded. */
void tf_search_begin(tf_search *search, const tf_graph *graph, int start, int goal);

/** Takes one node from the open list. */
tf_search_status tf_search_step(tf_search *search);

/** Begins and steps to the end; true if there is a route. */
bool tf_search_run(tf_search *search, const tf_graph *graph, int start, int goal);

tf_search_node tf_search_inspect(const tf_search *search, int node);

/** Adds the positions on the best known way from the start to a reached `node`. On a torus they
 * run on unbroken, from whichever copy of the start leads to the node itself. */
void tf_search_trace(const tf_search *search, int node, tf_points *out);
void tf_search_release(tf_search *search);

#endif
