#include "engine/nav/jump_point_search.h"
#include "engine/nav/jump_table.h"
#include "formats/import/movingai.h"
#include "harness.h"

static const tf_source MAP = {
    "grid.map", "type octile\nheight 4\nwidth 6\nmap\n..@.@.\n.T..@.\n...@@.\nGS.W@.\n"};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial t = begin_trial("grid.scen", data, size);
    tf_graph graph = {0};
    tf_queries queries = {0};
    must(tf_movingai_read_map(&MAP, &graph, t.diagnostics), "the map is read");
    bool is_read = t.source && tf_movingai_read_queries(t.source, &graph, &queries, t.diagnostics);
    tf_jumps_build(&graph);
    tf_jps jumping = {0};
    tf_jps plain = {.is_plain = true};
    for (int i = 0; is_read && i < queries.count; i++) {
        tf_jps_run(&jumping, &graph, queries.items[i].start, queries.items[i].goal);
        tf_jps_run(&plain, &graph, queries.items[i].start, queries.items[i].goal);
        must(fabs(jumping.length - plain.length) < 1e-6, "both searches agree");
    }
    tf_jps_release(&jumping);
    tf_jps_release(&plain);
    TF_RELEASE(queries);
    tf_graph_release(&graph);
    return end_trial(&t, is_read);
}
