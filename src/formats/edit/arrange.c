#include "formats/edit/arrange.h"
#include "base/angle.h"
#include "engine/defs/goal_spec.h"
#include "formats/level/planets.h"

static double degrees_of(tf_vec2 way)
{
    return atan2(way.y, way.x) * 180 / TF_PI;
}

static tf_footprint of_agents(const tf_world *world, const tf_agent_group *group)
{
    const tf_entry *entry = &group->entry;
    bool has_first = entry->count > 0 && tf_is_alive(world, entry->first);
    tf_footprint found = {entry->is_placed || has_first,
                          .shape = tf_circle(entry->at, group->radius)};
    if (has_first && !entry->is_placed)
        found.shape.centre = world->agents.position[entry->first];
    if (isfinite(group->heading) || has_first)
        found.angle = isfinite(group->heading)
                          ? group->heading
                          : round(degrees_of(world->agents.heading[entry->first]));
    return found;
}

static const tf_planet_group *shaped(const tf_level *level, tf_pick pick)
{
    return &(pick.roll == TF_ZONE_LIST ? level->zones.items : level->planets.items)[pick.index];
}

tf_footprint tf_footprint_of(const tf_world *world, tf_pick pick)
{
    if (pick.roll == TF_AGENT_LIST)
        return of_agents(world, &world->level->agents.items[pick.index]);
    const tf_planet_group *group = pick.roll < TF_TRIGGER_LISTS ? shaped(world->level, pick) : NULL;
    if (!group || group->entry.count == 0)
        return (tf_footprint){0};
    tf_footprint found = {true, group->entry.count > 1,
                          pick.roll == TF_ZONE_LIST
                              ? tf_zone_shape(world->level, pick.index)
                              : world->terrain.shapes.items[group->entry.first],
                          .angle = group->angle.low};
    if (tf_is_given_by_corners(group)) {
        found.written = tf_given_corners(group);
        found.centroid = tf_planet_shape_with(group, 0, 0).centre;
    }
    if (group->entry.is_placed)
        found.shape.centre = tf_is_given_by_corners(group) ? found.centroid : group->entry.at;
    return found;
}

tf_vec2 tf_footprint_corner(const tf_footprint *footprint, int corner)
{
    return tf_add(footprint->shape.centre,
                  tf_rotate(tf_sub(footprint->written.items[corner], footprint->centroid),
                            tf_direction(footprint->angle)));
}

tf_vec2 tf_half_of(const tf_shape *shape)
{
    return tf_form_of(shape->kind) == TF_BY_SIZE ? shape->half
                                                 : tf_vec(shape->radius, shape->radius);
}

static const tf_yaml *value_of(const tf_change *change, tf_pick pick, const char *key)
{
    return tf_yaml_find(*tf_written(change, pick), key);
}

static void put_pair(tf_change *change, tf_pick pick, const char *key, tf_vec2 pair)
{
    tf_put_key(change, pick, key, tf_make_pair(change->builder, pair, value_of(change, pick, key)));
}

static void put_number(tf_change *change, tf_pick pick, const char *key, double number)
{
    tf_put_key(change, pick, key,
               tf_make_number(change->builder, number, value_of(change, pick, key)));
}

static void put_range(tf_change *change, tf_pick pick, const char *key, tf_range range)
{
    if (range.low == range.high)
        put_number(change, pick, key, range.low);
    else
        put_pair(change, pick, key, tf_vec(range.low, range.high));
}

static void put_corners(tf_change *change, tf_pick pick, tf_shape_kind kind, const tf_vec2 *corners,
                        int count)
{
    const tf_field *field = tf_alternative(&TF_PLANET_SECTION, (int)kind);
    const tf_yaml *old = value_of(change, pick, field->key);
    const char *inner = field->section ? field->section->fields[0].key : NULL; /* a wall's line */
    const tf_yaml *list = tf_make_corners(change->builder, (tf_point_list){corners, count},
                                          inner ? tf_yaml_find(old, inner) : old);
    tf_put_key(change, pick, field->key,
               inner ? tf_with_key(change->builder, old, inner, list) : list);
}

static tf_vec2 *copy_corners(const tf_change *change, const tf_footprint *footprint)
{
    return tf_arena_copy(change->builder.arena, footprint->written.items,
                         (size_t)footprint->written.count, sizeof(tf_vec2));
}

/* To a thousandth of the world or finer, so that what chance or a turn decided is still a short
 * number. */
static tf_vec2 tidy(const tf_change *change, tf_vec2 point)
{
    tf_vec2 size = change->world->level->world.size;
    double parts = tf_max(size.x, size.y) >= 500 ? 1 : 100;
    return tf_vec(round(point.x * parts) / parts, round(point.y * parts) / parts);
}

/* A polygon may have detail that is finer than `tidy` keeps. */
static tf_vec2 tidy_corner(const tf_change *change, const tf_footprint *footprint, tf_vec2 point)
{
    return tf_contour_of(&footprint->shape) ? tf_round_point(point, 2) : tidy(change, point);
}

static tf_pick add_blank(tf_change *change, tf_entry_list roll)
{
    return tf_add_entry(change, roll,
                        tf_make_collection(change->builder, TF_YAML_MAPPING, NULL, 0));
}

tf_pick tf_place_planet(tf_change *change, tf_shape_kind kind, tf_vec2 at, tf_vec2 half)
{
    tf_pick pick = add_blank(change, TF_PLANET_LIST);
    tf_shape_def shape = tf_fit_shape(kind, at, half, -90); /* any apex points up */
    if (tf_form_of(kind) == TF_BY_CORNERS) {
        for (int i = 0; i < 3; i++)
            shape.corners[i] = tidy(change, shape.corners[i]);
        put_corners(change, pick, kind, shape.corners, 3);
        return pick;
    }
    put_pair(change, pick, "at", at);
    if (tf_form_of(kind) == TF_BY_RADIUS)
        put_number(change, pick, tf_shape_key(kind), shape.radius);
    else
        put_pair(change, pick, tf_shape_key(kind), shape.size);
    return pick;
}

tf_pick tf_place_zone(tf_change *change, tf_vec2 at, double radius)
{
    tf_pick pick = add_blank(change, TF_ZONE_LIST);
    tf_put_key(change, pick, "name", tf_fresh_name(change, "zone"));
    put_pair(change, pick, "at", at);
    put_number(change, pick, "radius", radius);
    return pick;
}

tf_pick tf_place_outline(tf_change *change, tf_entry_list roll, tf_point_list corners, double width)
{
    tf_yaml_builder builder = change->builder;
    tf_pick pick = add_blank(change, roll);
    const tf_yaml *list = tf_make_corners(builder, corners, NULL);
    if (roll == TF_ZONE_LIST)
        tf_put_key(change, pick, "name", tf_fresh_name(change, "zone"));
    if (width > 0)
        tf_put_key(change, pick, "wall",
                   tf_with_key(builder, tf_with_key(builder, NULL, "through", list), "width",
                               tf_make_number(builder, width, NULL)));
    else
        tf_put_key(change, pick, "polygon", list);
    return pick;
}

bool tf_has_player(const tf_level *level)
{
    for (int i = 0; i < level->agents.count; i++)
        if (level->agents.items[i].player)
            return true;
    return false;
}

tf_pick tf_place_trigger(tf_change *change, tf_trigger_kind kind)
{
    static const char *const texts[] = {"Get there", "Time is up", "Here we go"};
    static const double seconds[] = {60, 120, 0};
    const tf_level *level = change->world->level;
    tf_yaml_builder builder = change->builder;
    tf_pick pick = add_blank(change, TF_TRIGGER_LISTS + kind);
    bool has_zone = kind == TF_OBJECTIVES && level->zones.count > 0 && tf_has_player(level);
    tf_put_key(
        change, pick, TF_TRIGGER_SECTIONS[kind]->fields[0].key,
        tf_make_text(builder, kind == TF_OBJECTIVES && !has_zone ? "Hold out" : texts[kind]));
    tf_put_key(change, pick, "when",
               has_zone ? tf_with_key(builder, NULL, "inside",
                                      tf_make_text(builder, TF_LAST(level->zones).entry.name))
                        : tf_with_key(builder, NULL, "after",
                                      tf_make_number(builder, seconds[kind], NULL)));
    return pick;
}

tf_pick tf_place_agent(tf_change *change, tf_vec2 at, double heading)
{
    tf_pick pick = add_blank(change, TF_AGENT_LIST);
    tf_put_key(change, pick, "name", tf_fresh_name(change, "ship"));
    put_pair(change, pick, "at", at);
    if (isfinite(heading))
        put_number(change, pick, "heading", heading);
    return pick;
}

void tf_move_entry(tf_change *change, tf_pick pick, tf_pick to, tf_vec2 shift)
{
    tf_footprint now = tf_footprint_of(change->world, pick);
    const tf_entry *entry = tf_entry_of(change->world->level, pick);
    if (!now.exists || now.is_scattered || (change->is_for_several && !entry->is_placed) ||
        tf_same(shift, TF_ZERO))
        return;
    if (tf_form_of(now.shape.kind) == TF_BY_CORNERS) {
        tf_vec2 *corners = copy_corners(change, &now);
        for (int i = 0; i < now.written.count; i++)
            corners[i] = tf_add(corners[i], shift);
        put_corners(change, to, now.shape.kind, corners, now.written.count);
        return;
    }
    tf_vec2 at = tf_add(now.shape.centre, shift);
    put_pair(change, to, "at", entry->is_placed ? at : tidy(change, at));
    /* A group that had no place would else pile up on the one that it gets. */
    if (!entry->is_placed && entry->count > 1 && !value_of(change, to, "spread"))
        put_number(change, to, "spread", ceil(2 * now.shape.radius * sqrt(entry->count)));
}

void tf_resize_entry(tf_change *change, tf_pick pick, tf_vec2 half)
{
    tf_footprint now = tf_footprint_of(change->world, pick);
    if (!now.exists)
        return;
    double factor = half.x / now.shape.radius;
    if (pick.roll == TF_AGENT_LIST) {
        put_number(change, pick, "radius", half.x);
    } else if (tf_form_of(now.shape.kind) == TF_BY_RADIUS) {
        tf_range radius = shaped(change->world->level, pick)->radius;
        tf_vec2 ends = tf_scale(tf_vec(radius.low, radius.high), factor);
        ends = radius.low == radius.high ? ends : tidy(change, ends);
        put_range(change, pick, "radius", (tf_range){ends.x, ends.y});
    } else if (tf_form_of(now.shape.kind) == TF_BY_CORNERS) {
        tf_vec2 *corners = copy_corners(change, &now);
        /* A wall keeps its width. */
        double half_width = tf_shape_width(&now.shape) / 2;
        if (half_width > 0)
            factor = tf_max(half.x - half_width, 1) / (now.shape.radius - half_width);
        for (int i = 0; i < now.written.count; i++)
            corners[i] = tidy_corner(change, &now, tf_lerp(now.centroid, corners[i], factor));
        put_corners(change, pick, now.shape.kind, corners, now.written.count);
    } else {
        put_pair(change, pick, tf_shape_key(now.shape.kind), tf_size_for(now.shape.kind, half));
    }
}

void tf_turn_entry(tf_change *change, tf_pick pick, tf_vec2 pivot, double degrees)
{
    tf_footprint now = tf_footprint_of(change->world, pick);
    if (!now.exists || degrees == 0)
        return;
    tf_vec2 arm = tf_sub(now.shape.centre, pivot);
    tf_move_entry(change, pick, pick,
                  tidy(change, tf_sub(tf_rotate(arm, tf_direction(degrees)), arm)));
    double angle = remainder(now.angle + degrees, 360);
    if (pick.roll == TF_AGENT_LIST) {
        put_number(change, pick, "heading", angle);
    } else if (tf_form_of(now.shape.kind) != TF_BY_RADIUS) {
        tf_range range = shaped(change->world->level, pick)->angle;
        put_range(change, pick, "angle", (tf_range){angle, angle + (range.high - range.low)});
    }
}

/* Where the corners are in the world, so that they need no `angle`. */
static tf_points turned_corners(const tf_change *change, const tf_footprint *now)
{
    tf_points corners = {0};
    for (int i = 0; i < now->written.count; i++)
        TF_PUSH(corners, now->angle == 0 ? now->written.items[i]
                                         : tidy_corner(change, now, tf_footprint_corner(now, i)));
    return corners;
}

/* Releases `corners`. */
static void put_turned_corners(tf_change *change, tf_pick pick, const tf_footprint *now,
                               tf_points *corners)
{
    put_corners(change, pick, now->shape.kind, corners->items, corners->count);
    if (now->angle != 0)
        tf_put_key(change, pick, "angle", NULL);
    TF_RELEASE(*corners);
}

void tf_move_corner(tf_change *change, tf_pick pick, int corner, tf_vec2 to)
{
    tf_footprint now = tf_footprint_of(change->world, pick);
    if (!now.written.items)
        return;
    tf_points corners = turned_corners(change, &now);
    for (int i = 0; i < corners.count; i++)
        if (tf_same(now.written.items[i], now.written.items[corner]))
            corners.items[i] = to;
    put_turned_corners(change, pick, &now, &corners);
}

void tf_insert_corner(tf_change *change, tf_pick pick, int after, tf_vec2 at)
{
    tf_footprint now = tf_footprint_of(change->world, pick);
    tf_points corners = turned_corners(change, &now);
    TF_PUSH(corners, at);
    for (int i = corners.count - 1; i > after + 1; i--)
        corners.items[i] = corners.items[i - 1];
    corners.items[after + 1] = at;
    put_turned_corners(change, pick, &now, &corners);
}

void tf_delete_corner(tf_change *change, tf_pick pick, int corner)
{
    tf_footprint now = tf_footprint_of(change->world, pick);
    if (!now.written.items)
        return;
    tf_points corners = turned_corners(change, &now);
    bool is_ring = tf_same(now.written.items[0], now.written.items[now.written.count - 1]);
    corners.count = 0;
    for (int i = 0; i < now.written.count; i++)
        if (!tf_same(now.written.items[i], now.written.items[corner]))
            corners.items[corners.count++] = corners.items[i];
    if (is_ring && corners.count > 2 && !tf_same(corners.items[0], TF_LAST(corners)))
        corners.items[corners.count++] = corners.items[0];
    put_turned_corners(change, pick, &now, &corners);
}
