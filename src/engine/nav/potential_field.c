/* A link between two nodes that meets a surface is cut short there, and conducts better by as much.
 * So a curved boundary is no staircase, and a planet thinner than a cell still counts. */
#include "engine/nav/potential_field.h"

#include <string.h>

static const double TOLERANCE = 5e-4;
/* A shorter link would make the equations stiff, and change the answer by next to nothing. */
static const float SHORTEST_LINK = 0.01F;
/* Within this many cells of a surface, a cell may have a corner beyond it. */
static const double FRINGE = 1.5;

enum {
    SIDES = 4,
    MIN_CELLS = 4
};
static const tf_vec2 STEPS[SIDES] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

typedef enum ground {
    OPEN,
    WALL,
    PLANET
} ground;

typedef struct tf_potential_site {
    float lengths[SIDES]; /* of its links, as shares of a cell */
    uint8_t ends[SIDES];  /* the ground at which each ends */
    uint8_t ground;
} site;

tf_potential tf_potential_blank(tf_vec2 size, double spacing)
{
    tf_vec2 cells = {tf_max(ceil(size.x / spacing - TF_TOUCH), MIN_CELLS),
                     tf_max(ceil(size.y / spacing - TF_TOUCH), MIN_CELLS)};
    return (tf_potential){.columns = (int)cells.x + 1,
                          .rows = (int)cells.y + 1,
                          .cell = {size.x / cells.x, size.y / cells.y}};
}

void tf_potential_release(tf_potential *potential)
{
    TF_RELEASE(potential->values);
    tf_multigrid_release(&potential->solver);
    free(potential->walled);
    free(potential->sites);
    potential->walled = potential->sites = NULL;
}

static tf_vec2 node_position(const tf_potential *p, int column, int row)
{
    return tf_stretch(tf_vec(column, row), p->cell);
}

static tf_vec2 link_end(const tf_potential *p, tf_vec2 from, int side)
{
    return tf_add(from, tf_stretch(STEPS[side], p->cell));
}

static void cut_link(site *s, int side, double length, ground end)
{
    if (length <= s->lengths[side]) {
        s->lengths[side] = (float)tf_max(length, SHORTEST_LINK);
        s->ends[side] = (uint8_t)end;
    }
}

static void mark_walls(tf_potential *p, const tf_bounds *bounds)
{
    for (int row = 0; row < p->rows; row++) {
        for (int column = 0; column < p->columns; column++) {
            site *s = &p->walled[row * p->columns + column];
            tf_vec2 here = node_position(p, column, row);
            bool is_outermost =
                row == 0 || row == p->rows - 1 || column == 0 || column == p->columns - 1;
            *s = (site){.lengths = {1, 1, 1, 1},
                        .ground = is_outermost || !tf_bounds_hold(bounds, here, 0) ? WALL : OPEN};
            for (int side = 0; s->ground == OPEN && side < SIDES; side++) {
                tf_hit hit = tf_bounds_sweep(bounds, here, link_end(p, here, side), 0);
                if (hit.found)
                    cut_link(s, side, hit.fraction, WALL);
            }
        }
    }
}

static void mark_planet(tf_potential *p, const tf_shape *shape)
{
    double reach = tf_max(p->cell.x, p->cell.y);
    tf_box box = tf_box_grown(tf_shape_box(shape), reach);
    int first_column = (int)tf_clamp(ceil(box.low.x / p->cell.x), 0, p->columns);
    int last_column = (int)tf_clamp(floor(box.high.x / p->cell.x), -1, p->columns - 1);
    int last_row = (int)tf_clamp(floor(box.high.y / p->cell.y), -1, p->rows - 1);
    for (int row = (int)tf_clamp(ceil(box.low.y / p->cell.y), 0, p->rows); row <= last_row; row++) {
        for (int column = first_column; column <= last_column; column++) {
            site *s = &p->sites[row * p->columns + column];
            tf_vec2 here = node_position(p, column, row);
            double distance = tf_shape_distance(shape, here);
            if (distance <= 0)
                s->ground = PLANET;
            for (int side = 0; s->ground == OPEN && distance < reach && side < SIDES; side++)
                cut_link(s, side, tf_shape_sweep(shape, here, link_end(p, here, side), 0), PLANET);
        }
    }
}

static void join_up(tf_potential *p, int node)
{
    tf_network *network = p->solver.levels.items;
    const site *s = &p->sites[node];
    const int strides[SIDES] = {1, p->columns, -1, -p->columns};
    double links[SIDES] = {0};
    network->anchor[node] = network->source[node] = 0;
    if (s->ground != OPEN)
        p->values.items[node] = s->ground == PLANET;
    for (int side = 0; s->ground == OPEN && side < SIDES; side++) {
        double conductance = side % 2 ? p->cell.x / p->cell.y : p->cell.y / p->cell.x;
        const site *next = s + strides[side];
        ground end = s->ends[side] != OPEN ? s->ends[side] : next->ground;
        if (end == OPEN && next->ends[(side + SIDES / 2) % SIDES] == OPEN) {
            links[side] = conductance;
        } else if (end != OPEN) {
            network->anchor[node] += conductance / s->lengths[side];
            network->source[node] += end == PLANET ? conductance / s->lengths[side] : 0;
        }
    }
    network->east[node] = links[0];
    network->south[node] = links[1];
}

void tf_potential_solve(tf_potential *potential, const tf_terrain *terrain)
{
    int size = potential->columns * potential->rows;
    if (!potential->sites) {
        potential->walled = TF_NEW(site, size);
        potential->sites = TF_NEW(site, size);
        tf_multigrid_init(&potential->solver, potential->columns, potential->rows);
        mark_walls(potential, &terrain->bounds);
    }
    if (potential->values.count == 0) {
        TF_RESIZE(potential->values, size);
        memset(potential->values.items, 0, (size_t)size * sizeof *potential->values.items);
    }
    memcpy(potential->sites, potential->walled, (size_t)size * sizeof(site));
    tf_vec2 middle = tf_scale(terrain->bounds.size, 0.5);
    tf_planet_walk walk = tf_planets_around(terrain, middle, tf_max(middle.x, middle.y));
    while (tf_next_planet(&walk))
        mark_planet(potential, walk.shape);
    for (int node = 0; node < size; node++)
        join_up(potential, node);
    potential->cycles = tf_multigrid_solve(&potential->solver, potential->values.items, TOLERANCE);
}

static double interpolate(const tf_potential *p, tf_vec2 point)
{
    tf_vec2 at = {tf_clamp(point.x / p->cell.x, 0, p->columns - 1),
                  tf_clamp(point.y / p->cell.y, 0, p->rows - 1)};
    int column = tf_min_int((int)at.x, p->columns - 2);
    int row = tf_min_int((int)at.y, p->rows - 2);
    const double *above = &p->values.items[row * p->columns + column];
    const double *below = above + p->columns;
    double top = above[0] + (above[1] - above[0]) * (at.x - column);
    double bottom = below[0] + (below[1] - below[0]) * (at.x - column);
    return tf_clamp(top + (bottom - top) * (at.y - row), 0, 1);
}

double tf_potential_at(const tf_potential *potential, const tf_terrain *terrain, tf_vec2 point)
{
    point = tf_wrap(&terrain->bounds, point);
    double fringe = FRINGE * tf_max(potential->cell.x, potential->cell.y);
    tf_surface nearest = tf_nearest_planet_surface(terrain, point, fringe);
    double on_surface = 1;
    tf_walls walls = tf_walls_around(&terrain->bounds, point);
    for (int i = 0; nearest.distance > 0 && i < walls.count; i++) {
        if (walls.items[i].distance < nearest.distance) {
            nearest = walls.items[i];
            on_surface = 0;
        }
    }
    if (nearest.distance >= fringe)
        return interpolate(potential, point);
    double beyond = interpolate(potential, tf_advance(nearest.point, nearest.normal, fringe));
    return on_surface + (beyond - on_surface) * tf_max(0, nearest.distance) / fringe;
}

tf_vec2 tf_potential_slope(const tf_potential *potential, const tf_terrain *terrain, tf_vec2 point)
{
    point = tf_wrap(&terrain->bounds, point);
    tf_vec2 across = {potential->cell.x / 2, 0};
    tf_vec2 down = {0, potential->cell.y / 2};
    double rise_across = interpolate(potential, tf_add(point, across)) -
                         interpolate(potential, tf_sub(point, across));
    double rise_down =
        interpolate(potential, tf_add(point, down)) - interpolate(potential, tf_sub(point, down));
    return tf_vec(rise_across / potential->cell.x, rise_down / potential->cell.y);
}
