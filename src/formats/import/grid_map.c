#include "formats/import/grid_map.h"

#include <string.h>

#include "base/diagnostics.h"
#include "engine/defs/level.h"
#include "engine/nav/regions.h"
#include "formats/import/cell_outlines.h"
#include "formats/import/movingai.h"
#include "formats/level/level_file.h"
#include "formats/yaml/builder.h"

/* A node stands in the middle of each cell, and the leader fits a passage of one. */
static const double CELL = 20;
static const char FLEET[] =
    "[{name: leader, radius: 7, player: true},"
    " {name: wing, count: 4, radius: 5, max_speed: 160, leader: leader},"
    " {name: seeker, radius: 5, max_speed: 160, leader: leader, goal: {repeat: seek}}]";

typedef struct map {
    tf_graph graph;
    char *cells;
    tf_yaml_builder builder;
} map;

static const tf_yaml *make_shape(const map *m, tf_points *corners)
{
    for (int i = 0; i < corners->count; i++)
        corners->items[i] = tf_scale(corners->items[i], CELL);
    if (corners->count > 4)
        return tf_with_key(
            m->builder, NULL, "polygon",
            tf_make_corners(m->builder, (tf_point_list){corners->items, corners->count}, NULL));
    tf_vec2 size = tf_sub(corners->items[2], corners->items[0]);
    const tf_yaml *planet =
        tf_with_key(m->builder, NULL, "at",
                    tf_make_pair(m->builder, tf_advance(corners->items[0], size, 0.5), NULL));
    return tf_with_key(m->builder, planet, "rectangle", tf_make_pair(m->builder, size, NULL));
}

/* Only trees can be dug. */
static const tf_yaml *make_planet(const map *m, char cell, tf_points *corners)
{
    const tf_yaml *planet = make_shape(m, corners);
    if (cell != 'T')
        planet = tf_with_key(m->builder, planet, "destructible", tf_make_word(m->builder, "false"));
    if (cell == 'T' || cell == 'W')
        planet = tf_with_key(m->builder, planet, "color",
                             tf_make_text(m->builder, cell == 'T' ? "#74c49c" : "#66a8e8"));
    return planet;
}

/* Uses up the map's cells. */
static const tf_yaml *make_planets(map *m)
{
    for (int node = 0; node < tf_graph_size(&m->graph); node++) {
        if (tf_is_land(m->cells[node]))
            m->cells[node] = 0;
        else if (m->cells[node] != 'T' && m->cells[node] != 'W')
            m->cells[node] = '@';
    }
    tf_cell_outlines outlines = {
        .cells = m->cells, .columns = m->graph.columns, .rows = m->graph.rows};
    tf_items planets = {0};
    while (planets.count <= TF_MAX_PLANETS && tf_next_cell_outline(&outlines))
        TF_PUSH(planets, (tf_yaml_item){NULL, make_planet(m, outlines.value, &outlines.corners)});
    const tf_yaml *list =
        tf_make_collection(m->builder, TF_YAML_LIST, planets.items, planets.count);
    TF_RELEASE(planets);
    tf_cell_outlines_release(&outlines);
    return list;
}

/* The cell of the largest stretch of land that is nearest to the middle, with room round it if any
 * has; or `TF_NONE`. */
static int find_start(const map *m)
{
    const tf_graph *graph = &m->graph;
    int *sizes = TF_NEW(int, tf_graph_size(graph));
    int largest = 0;
    for (int node = 0; node < tf_graph_size(graph); node++)
        if (tf_is_land(m->cells[node]) && ++sizes[tf_graph_region(graph, node)] > sizes[largest])
            largest = tf_graph_region(graph, node);
    free(sizes);

    int start = TF_NONE;
    double least = INFINITY;
    for (int node = 0; node < tf_graph_size(graph); node++) {
        double cost = tf_distance(tf_graph_position(graph, node),
                                  tf_vec(graph->columns / 2.0, graph->rows / 2.0)) +
                      (graph->moves[node] == UINT8_MAX ? 0 : 2 * TF_MAX_GRAPH_SIDE);
        if (tf_is_land(m->cells[node]) && tf_graph_region(graph, node) == largest && cost < least) {
            least = cost;
            start = node;
        }
    }
    return start;
}

static const tf_yaml *make_fleet(const map *m, int start, tf_diagnostics *diagnostics)
{
    const tf_yaml *fleet = tf_yaml_parse(
        m->builder.arena, tf_source_copy(m->builder.arena, "the fleet", FLEET), diagnostics);
    tf_vec2 at = tf_scale(tf_add(tf_graph_position(&m->graph, start), tf_vec(0.5, 0.5)), CELL);
    tf_yaml_item items[] = {fleet->items[0], fleet->items[1], fleet->items[2]};
    items[0].value =
        tf_with_key(m->builder, items[0].value, "at", tf_make_pair(m->builder, at, NULL));
    return tf_with_items(m->builder, fleet, items, TF_COUNT_OF(items));
}

static const tf_yaml *make_level(map *m, int start, tf_diagnostics *diagnostics)
{
    const tf_graph *graph = &m->graph;
    const char *path = m->builder.place.source->name;
    char *name =
        tf_arena_string(m->builder.arena, strrchr(path, '/') ? strrchr(path, '/') + 1 : path);
    name[strcspn(name, ".")] = '\0';
    const tf_yaml *world = tf_with_key(
        m->builder, NULL, "size",
        tf_make_pair(m->builder, tf_vec(graph->columns * CELL, graph->rows * CELL), NULL));
    const tf_yaml *level =
        tf_with_key(m->builder, NULL, "format", tf_make_number(m->builder, TF_FORMAT, NULL));
    level = tf_with_key(m->builder, level, "name",
                        tf_is_printable(name) ? tf_make_text(m->builder, name) : NULL);
    level = tf_with_key(
        m->builder, level, "world",
        tf_with_key(m->builder, world, "grid", tf_make_number(m->builder, CELL / 2, NULL)));
    level = tf_with_key(m->builder, level, "agents", make_fleet(m, start, diagnostics));
    return tf_with_key(m->builder, level, "planets", make_planets(m));
}

const tf_yaml *tf_import_grid_map(tf_arena *arena, const tf_source *source,
                                  tf_diagnostics *diagnostics)
{
    map m = {.builder = {arena, tf_source_start(source)}};
    m.cells = tf_movingai_read_cells(source, &m.graph, diagnostics);
    if (!m.cells)
        return NULL;
    int start = find_start(&m);
    const tf_yaml *level = NULL;
    if (start == TF_NONE)
        tf_error(diagnostics, m.builder.place, "this map has no land to fly over");
    else if (2 * tf_max_int(m.graph.columns, m.graph.rows) > TF_MAX_GRAPH_SIDE)
        tf_error(diagnostics, m.builder.place, "this map is over the limit of %d cells a side",
                 TF_MAX_GRAPH_SIDE / 2);
    else
        level = make_level(&m, start, diagnostics);
    free(m.cells);
    tf_graph_release(&m.graph);
    return level;
}
