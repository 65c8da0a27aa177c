#include "render/overlay/avoidance_card.h"

#include "engine/goals/describe.h"
#include "engine/steering/waiting.h"
#include "render/on_screen.h"
#include "render/velocity_diagram.h"
#include "ui/widgets.h"

/* In points */
static const double WIDTH = 232;
static const double MARGIN = 10;
static const double PADDING = 12;
static const double ROW_HEIGHT = 17;
static const double DISC_RADIUS = 78;
static const double RIM = 14;           /* round the disc, for the neighbours' bearings */
static const double STATUS_HEIGHT = 36; /* two lines, so that the card keeps still */
static const double SIGN_WIDTH = 18;
static const double SHORTEST_ARROW = 5;

/* A sidestep dies away slowly. Below this share of the top speed it is not worth a mention. */
static const double LEAST_SIDESTEP = 0.05;

typedef enum sign {
    ARROW,
    RING,
    REGION
} sign;

typedef struct legend_row {
    const char *text;
    sign sign;
    tf_pen pen;
    tf_region_kind region;
} legend_row;

enum {
    LEGEND_ROWS = 9
};

/* The limits are opaque, so that where several overlap it is no brighter. */
static void fill_region(tf_canvas *canvas, const tf_vec2 *corners, int count, tf_region_kind kind)
{
    const tf_color fills[TF_REGION_KINDS] = {
        [TF_REGION_CONE] = tf_fade(TF_AMBER, 0.03),
        [TF_REGION_THREAT] = tf_fade(TF_AMBER, 0.13),
        [TF_REGION_MAKING_WAY] = tf_mix(TF_SPACE, TF_VIOLET, 0.35),
        [TF_REGION_BRAKING] = tf_mix(TF_SPACE, TF_RED, 0.42),
    };
    tf_paint_polygon(canvas, corners, count, fills[kind]);
}

static void outline_region(tf_canvas *canvas, const tf_vec2 *corners, int count,
                           tf_region_kind kind)
{
    const tf_pen pens[TF_REGION_KINDS] = {
        [TF_REGION_CONE] = {tf_fade(TF_AMBER, 0.3), 1, 2, 3},
        [TF_REGION_THREAT] = {TF_AMBER, 1.3, 4, 3},
        [TF_REGION_MAKING_WAY] = tf_solid(TF_VIOLET, 1.3),
        [TF_REGION_BRAKING] = tf_solid(TF_RED, 1.3),
    };
    tf_paint_polyline(canvas, corners, count, pens[kind]);
    tf_paint_line(canvas, corners[count - 1], corners[0], pens[kind]);
}

static void draw_velocity(tf_canvas *canvas, tf_vec2 centre, tf_vec2 arrow, tf_pen pen)
{
    if (tf_length(arrow) < SHORTEST_ARROW)
        tf_paint_disc(canvas, (tf_disc){tf_add(centre, arrow), 1 + pen.width}, pen.color);
    else
        tf_paint_arrow(canvas, centre, tf_add(centre, arrow), pen);
}

static void draw_regions(const tf_scene *scene, const tf_velocity_diagram *diagram, tf_vec2 centre,
                         double scale,
                         void (*paint)(tf_canvas *, const tf_vec2 *, int, tf_region_kind))
{
    for (tf_region_kind kind = 0; kind < TF_REGION_KINDS; kind++) {
        for (int i = 0; i < diagram->region_count; i++) {
            const tf_velocity_region *region = &diagram->regions[i];
            if (region->kind != kind || tf_is_hidden(scene, region->agent))
                continue;
            tf_vec2 corners[TF_MAX_REGION_CORNERS];
            for (int k = 0; k < region->count; k++)
                corners[k] = tf_advance(centre, region->corners[k], scale);
            paint(scene->canvas, corners, region->count, kind);
        }
    }
}

static void draw_disc(const tf_scene *scene, const tf_velocity_diagram *diagram, tf_vec2 centre)
{
    tf_canvas *canvas = scene->canvas;
    const tf_decision *decision = &diagram->decision;
    double scale = diagram->max_speed > 0 ? DISC_RADIUS / diagram->max_speed : 0;
    tf_paint_disc(canvas, (tf_disc){centre, DISC_RADIUS}, TF_SPACE);
    tf_paint_ring(canvas, (tf_disc){centre, DISC_RADIUS}, tf_solid(tf_fade(TF_MUTED, 0.6), 1));
    draw_regions(scene, diagram, centre, scale, fill_region);
    draw_regions(scene, diagram, centre, scale, outline_region);
    for (int i = 0; i < decision->neighbours.count; i++) {
        const tf_heeded *other = &decision->neighbours.items[i];
        if (!tf_is_hidden(scene, other->ship->agent))
            tf_paint_ring(
                canvas, (tf_disc){tf_advance(centre, other->direction, DISC_RADIUS + RIM / 2), 3.5},
                TF_HEEDED_PEN);
    }
    draw_velocity(canvas, centre, tf_scale(decision->chosen, scale), TF_CHOSEN_PEN);
    draw_velocity(canvas, centre, tf_scale(decision->preferred, scale), TF_PREFERRED_PEN);
}

static void draw_sign(tf_canvas *canvas, tf_rect box, const legend_row *row)
{
    tf_vec2 middle = tf_rect_centre(box);
    tf_vec2 half = tf_vec(box.width / 2, 5);
    const tf_vec2 corners[] = {tf_sub(middle, half), tf_add(middle, tf_vec(half.x, -half.y)),
                               tf_add(middle, half), tf_add(middle, tf_vec(-half.x, half.y))};
    if (row->sign == ARROW) {
        tf_paint_arrow(canvas, tf_vec(box.x, middle.y), tf_vec(box.x + box.width, middle.y),
                       row->pen);
    } else if (row->sign == RING) {
        tf_paint_ring(canvas, (tf_disc){middle, half.y}, row->pen);
    } else {
        fill_region(canvas, corners, TF_COUNT_OF(corners), row->region);
        outline_region(canvas, corners, TF_COUNT_OF(corners), row->region);
    }
}

static void draw_legend(const tf_scene *scene, tf_rect room)
{
    const legend_row rows[LEGEND_ROWS] = {
        {"the velocity that it prefers", ARROW, .pen = TF_PREFERRED_PEN},
        {"the one that it chose", ARROW, .pen = TF_CHOSEN_PEN},
        {"ruled out: it could not brake", REGION, .region = TF_REGION_BRAKING},
        {"ruled out: it must make way", REGION, .region = TF_REGION_MAKING_WAY},
        {"would collide within a second", REGION, .region = TF_REGION_THREAT},
        {"a neighbour that it heeds", RING, .pen = TF_HEEDED_PEN},
        {"a ship waits for another", ARROW, .pen = TF_WAITING_PEN},
        {"a ship makes way for another", ARROW, .pen = TF_MAKING_WAY_PEN},
        {"where a ship will go back to", RING, .pen = TF_RESTING_PLACE_PEN},
    };
    for (int i = 0; i < LEGEND_ROWS; i++) {
        tf_rect row = tf_take_top(&room, ROW_HEIGHT);
        draw_sign(scene->canvas, (tf_rect){row.x, row.y, SIGN_WIDTH, row.height}, &rows[i]);
        tf_write(scene->canvas, tf_vec(row.x + SIGN_WIDTH + 8, tf_rect_centre(row).y), TF_NOTE_TEXT,
                 rows[i].text);
    }
}

/* Says nothing of a ship that fog hides. */
static bool add_about(tf_text *text, const tf_scene *scene, const char *words, int other)
{
    if (other == TF_NONE || tf_is_hidden(scene, other))
        return false;
    tf_text_format(text, " %s ", words);
    tf_text_add_agent(text, scene->world, other);
    return true;
}

static int agent_of(const tf_heeded *neighbour)
{
    return neighbour ? neighbour->ship->agent : TF_NONE;
}

static void add_status(tf_text *text, const tf_scene *scene, const tf_ship *ship,
                       const tf_decision *decision)
{
    const tf_world *world = scene->world;
    tf_text_add_agent(text, world, ship->agent);
    if (ship->own.flags & TF_SHIP_SLIPPING)
        tf_text_add(text, " has no room to pass, and slips through");
    else if (ship->shown.flags & TF_SHIP_FIXED)
        tf_text_add(text, " makes way for nobody");
    else if (add_about(text, scene, "is blocked by", tf_blocked_by(world, ship->agent)) ||
             add_about(text, scene, "makes way for", agent_of(decision->yields_to)) ||
             add_about(text, scene, "waits for", tf_waiting_for(world, ship->agent)) ||
             add_about(text, scene, "brakes for", agent_of(decision->blocker)))
        return;
    else if (tf_length(decision->sidestep) >
             LEAST_SIDESTEP * tf_traits(world, ship->agent)->max_speed)
        tf_text_add(text, " steps aside");
    else if (ship->own.flags & TF_SHIP_DISPLACED)
        tf_text_add(text, " goes back to where it rested");
    else
        tf_text_add(text, ship->shown.flags & TF_SHIP_UNDER_WAY ? " holds its course" : " rests");
}

/* At the bottom left, unless it would hide the ship. Returns the room inside it. */
static tf_rect draw_plate(const tf_scene *scene, double height)
{
    tf_rect view = tf_rect_grown(scene->camera.viewport, -MARGIN);
    height += 2 * PADDING;
    tf_rect card = {view.x, view.y + view.height - height, WIDTH, height};
    if (scene->focus != TF_NONE && tf_rect_contains(tf_rect_grown(card, 2 * MARGIN),
                                                    tf_agent_on_screen(scene, scene->focus).centre))
        card.x += view.width - WIDTH;
    tf_card(scene->ui, card);
    return tf_rect_grown(card, -PADDING);
}

static void draw_status(const tf_scene *scene, tf_rect *room, const char *text)
{
    tf_rect place = tf_take_top(room, STATUS_HEIGHT);
    tf_rect outer = tf_canvas_clip(scene->canvas, place);
    tf_write_wrapped(scene->canvas, tf_vec(place.x, place.y + ROW_HEIGHT / 2), TF_BODY_TEXT,
                     place.width, text);
    scene->canvas->clip = outer;
}

void tf_draw_avoidance_card(const tf_scene *scene)
{
    const tf_ship *ship = tf_deciding_ship(scene->world, scene->focus);
    if (!ship) {
        tf_rect room = draw_plate(scene, STATUS_HEIGHT);
        draw_status(scene, &room,
                    scene->focus == TF_NONE
                        ? "Click a ship to see how it avoids the others."
                        : "This one avoids no ships: it is flocking or digging.");
        return;
    }
    tf_velocity_diagram diagram;
    tf_make_velocity_diagram(scene->world, ship, &diagram);
    double disc_height = 2 * (DISC_RADIUS + RIM);
    tf_rect room = draw_plate(scene, STATUS_HEIGHT + disc_height + (LEGEND_ROWS + 1) * ROW_HEIGHT);
    tf_text *text = tf_scratch_text(scene->ui);
    add_status(text, scene, ship, &diagram.decision);
    draw_status(scene, &room, text->items);
    tf_write_centred(
        scene->canvas, tf_rect_centre(tf_take_top(&room, ROW_HEIGHT)), TF_NOTE_TEXT,
        tf_scratch_format(scene->ui, "Its velocities, up to %g u/s", diagram.max_speed));
    draw_disc(scene, &diagram, tf_rect_centre(tf_take_top(&room, disc_height)));
    draw_legend(scene, room);
}
