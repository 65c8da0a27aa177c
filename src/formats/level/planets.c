#include "formats/level/planets.h"

#include "engine/defs/warnings.h"
#include "engine/geometry/contour.h"
#include "formats/level/fields.h"

static const double SHORTEST_PERIOD = 0.001;
/* Each copy of a planet that reaches into a torus costs as much as a planet of its own. */
static const double MAX_TIMES_ROUND = 2;

static void check_triangle(tf_reader *reader, const tf_planet_group *group)
{
    const tf_vec2 *c = group->corners;
    const tf_yaml *yaml = tf_yaml_of(&group->entry);
    double longest =
        tf_max(tf_distance(c[0], c[1]), tf_max(tf_distance(c[1], c[2]), tf_distance(c[2], c[0])));
    if (fabs(tf_cross(tf_sub(c[1], c[0]), tf_sub(c[2], c[0]))) <= TF_MIN_THICKNESS * longest)
        tf_error(reader->diagnostics, tf_place_of(yaml, tf_shape_key((tf_shape_kind)group->shape)),
                 "this triangle is flat: its corners lie on one line, or within %g of one",
                 TF_MIN_THICKNESS);
}

static void report_fault(tf_reader *reader, const tf_planet_group *group, const tf_yaml *list,
                         tf_contour_fault fault)
{
    if (fault.kind == TF_TOO_FEW_CORNERS) {
        tf_error(reader->diagnostics, list->place, "%s",
                 group->line.width > 0 ? "a wall needs at least two different points"
                                       : "a polygon needs at least three different corners");
        return;
    }
    if (fault.kind == TF_FLAT) {
        tf_error(reader->diagnostics, list->place,
                 "this polygon has no area: its corners lie on one line, or within %g of one",
                 TF_MIN_THICKNESS);
        return;
    }
    tf_text edges[2] = {0};
    for (int i = 0; i < 4; i++) {
        int corner = fault.edges[i / 2][i % 2];
        tf_vec2 at = group->line.through.items[corner];
        tf_text_format(&edges[i / 2], "%s corner %d [%.10g, %.10g]", i % 2 ? " to" : "from",
                       corner + 1, at.x, at.y);
    }
    tf_error(reader->diagnostics, list->items[fault.edges[0][0]].value->place,
             "this polygon crosses or touches itself: the edge %s meets the edge %s",
             edges[0].items, edges[1].items);
    TF_RELEASE(edges[0]);
    TF_RELEASE(edges[1]);
}

/* Checks a shape that is given by its corners, and makes its contour if it has one. */
static bool finish_corners(tf_reader *reader, tf_planet_group *group)
{
    const tf_yaml *yaml = tf_yaml_of(&group->entry);
    const tf_field *field = tf_alternative(&TF_PLANET_SECTION, group->shape);
    if (tf_yaml_find(yaml, "at"))
        tf_level_warning(
            reader->level, TF_WARN_NO_EFFECT, reader->diagnostics, tf_place_of(yaml, "at"),
            "\"at\" does not move a %s: its corners are given in the world", field->key);
    if (field->type == TF_FIELD_CORNERS) {
        check_triangle(reader, group);
        return true;
    }
    const tf_yaml *list = tf_yaml_find(yaml, field->key);
    if (!field->section)
        group->line.width = 0; /* in place of a wall's default */
    tf_contour_fault fault;
    group->contour = tf_make_contour(reader->arena, group->line.through, group->line.width, &fault);
    if (!group->contour)
        report_fault(reader, group, field->section ? tf_yaml_find(list, "through") : list, fault);
    return group->contour != NULL;
}

static void check_fits_torus(tf_reader *reader, const tf_planet_group *group)
{
    tf_vec2 size = reader->level->world.size;
    tf_shape shape = tf_planet_shape_with(group, group->radius.high, group->angle.low);
    tf_box box = group->angle.low == group->angle.high ? tf_shape_box(&shape)
                                                       : tf_box_around(TF_ZERO, shape.radius);
    if (size.x > 0 && (box.high.x - box.low.x > MAX_TIMES_ROUND * size.x ||
                       box.high.y - box.low.y > MAX_TIMES_ROUND * size.y))
        tf_error(reader->diagnostics, tf_yaml_of(&group->entry)->place,
                 "this planet would wrap more than twice round a world of %g by %g", size.x,
                 size.y);
}

static void check_touches_world(tf_reader *reader, const tf_planet_group *group)
{
    tf_vec2 size = reader->level->world.size;
    tf_shape shape = tf_planet_shape_with(group, group->radius.high, group->angle.low);
    tf_box box = tf_shape_box(&shape);
    if (size.x > 0 && group->motion.kind == TF_STILL &&
        (box.high.x < 0 || box.high.y < 0 || box.low.x > size.x || box.low.y > size.y))
        tf_level_warning(reader->level, TF_WARN_OUTSIDE_WORLD, reader->diagnostics,
                         tf_place_of(tf_yaml_of(&group->entry), "at"),
                         "this planet lies wholly outside the world of %g by %g", size.x, size.y);
}

void tf_read_planet(tf_reader *reader, const tf_yaml *yaml, tf_planet_group *group)
{
    int mark = tf_diagnostics_mark(reader->diagnostics);
    tf_read_section(reader, &TF_PLANET_SECTION, yaml, group);
    tf_entry *entry = &group->entry;
    tf_locate_entry(reader, entry, yaml);
    entry->is_placed =
        tf_is_given_by_corners(group) ? entry->count == 1 : !!tf_yaml_find(yaml, "at");
    if (entry->is_placed && entry->count > 1)
        tf_error(reader->diagnostics, tf_place_of(yaml, "at"),
                 "%d planets cannot share one place; leave out \"at\" to scatter them",
                 entry->count);
    if (tf_diagnostics_mark(reader->diagnostics) != mark)
        return;
    if (tf_is_given_by_corners(group) && !finish_corners(reader, group))
        return;
    if (reader->level->world.edges == TF_WRAP)
        check_fits_torus(reader, group);
    else if (entry->is_placed)
        check_touches_world(reader, group);
    if (fabs(group->motion.orbit.period) < SHORTEST_PERIOD)
        tf_error(reader->diagnostics,
                 tf_place_of(tf_yaml_find(tf_yaml_find(yaml, "motion"), "orbit"), "period"),
                 "an orbit's period cannot be 0; a negative one goes anticlockwise");
}

void tf_read_zone(tf_reader *reader, const tf_yaml *yaml, tf_planet_group *zone)
{
    int mark = tf_diagnostics_mark(reader->diagnostics);
    tf_read_section(reader, &TF_ZONE_SECTION, yaml, zone);
    tf_locate_entry(reader, &zone->entry, yaml);
    zone->entry.count = 1;
    zone->entry.is_placed = true;
    zone->radius.high = zone->radius.low;
    zone->angle.high = zone->angle.low;
    if (tf_diagnostics_mark(reader->diagnostics) != mark)
        return;
    if (tf_is_given_by_corners(zone))
        finish_corners(reader, zone);
    else if (!tf_yaml_find(yaml, "at"))
        tf_error(reader->diagnostics, yaml->place, "a zone needs \"at\"");
    if (!zone->entry.name)
        tf_error(reader->diagnostics, yaml->place, "a zone needs \"name\"");
}
