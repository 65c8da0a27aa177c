/* The Moving AI benchmark formats: a `.map` of cells, and a `.scen` of queries on it. */
#ifndef TF_FORMATS_IMPORT_MOVINGAI_H
#define TF_FORMATS_IMPORT_MOVINGAI_H

#include "base/diagnostics.h"
#include "engine/nav/graph.h"

typedef struct tf_query {
    int start, goal; /* nodes */
    double optimal;  /* the published length */
} tf_query;

typedef TF_ARRAY(tf_query) tf_queries;

/** Makes a graph with a node for each cell; a diagonal step needs both side cells free. */
bool tf_movingai_read_map(const tf_source *source, tf_graph *graph, tf_diagnostics *diagnostics);

bool tf_movingai_read_queries(const tf_source *source, const tf_graph *graph, tf_queries *queries,
                              tf_diagnostics *diagnostics);

/** As `tf_movingai_read_map`, and returns the letter of each node for the caller to free; NULL
 * after an error. */
char *tf_movingai_read_cells(const tf_source *source, tf_graph *graph, tf_diagnostics *diagnostics);

static inline bool tf_is_land(char cell)
{
    return cell == '.' || cell == 'G' || cell == 'S';
}

#endif
