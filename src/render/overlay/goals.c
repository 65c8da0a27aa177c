/* The goal stack beside each agent. A label takes the first place that is free; if none is, it is
 * left out, since a pile of labels tells nothing. */
#include "base/angle.h"
#include "engine/goals/describe.h"
#include "engine/goals/kinds.h"
#include "render/layers.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"

enum {
    DIRECTIONS = 8,
    PLACES = 3 * DIRECTIONS, /* in three rings round the ship */
    MAX_LABELS = 64,
    MAX_SHIPS_AVOIDED = 400,
};

static const double HEIGHT = 20;
static const double RING_STEP = 26;
static const double WIDEST = 380;
static const double SHARING_DISTANCE = 150;
static const double DOT_ROOM = 19;
static const double END_ROOM = 9;

/* Named goals and the leaf tell the story; the plumbing between them is left to the tree. */
static void add_stack(tf_text *text, const tf_world *world, int agent)
{
    const tf_goal_tree *tree = tf_tree_of(world, agent);
    int leaf = tf_active_leaf(world, agent);
    const char *separator = " ";
    for (int node = TF_NONE; (node = tf_next_active(world, agent, node)) != TF_NONE;) {
        if (node == leaf || tf_is_named(&tree->nodes[node])) {
            tf_text_format(text, "%s%s", separator, tree->nodes[node].name);
            separator = " › ";
        }
    }
    const tf_mind *mind = tf_mind_of(world, agent);
    if (mind && mind->intent.burrow.digging)
        tf_text_format(text, " %.0f%%", 100 * tf_dug_share(world, mind->intent.burrow.planet));
    int cargo = tf_cargo_of(world, agent);
    if (cargo != TF_NONE) {
        tf_text_add(text, ", with ");
        tf_text_add_agent(text, world, cargo);
    }
    if (leaf == TF_NONE && mind && tree && mind->goals.items[0].status == TF_FAILED)
        tf_text_format(text, " %s failed", tree->nodes[0].name);
}

static bool has_just_failed(const tf_world *world, int agent)
{
    const double shown_seconds = 4;
    const tf_mind *mind = tf_mind_of(world, agent);
    return mind && mind->goals.count > 0 && mind->goals.items[0].status == TF_FAILED &&
           tf_seconds_since(world, mind->goals.items[0].ended) < shown_seconds;
}

static tf_rect place_rect(tf_disc ship, tf_vec2 size, int place)
{
    static const double angles[DIRECTIONS] = {-45, 45, -135, 135, 0, 180, -90, 90};
    int ring = place / DIRECTIONS;
    tf_vec2 direction = tf_direction(angles[place % DIRECTIONS]);
    tf_vec2 anchor = tf_advance(ship.centre, direction, ship.radius + 10 + ring * RING_STEP);
    tf_vec2 lean = tf_vec(round(direction.x), round(direction.y));
    return (tf_rect){anchor.x + (lean.x - 1) * size.x / 2, anchor.y + (lean.y - 1) * size.y / 2,
                     size.x, size.y};
}

static bool is_free(const tf_scene *scene, tf_rect rect)
{
    tf_rect inside = tf_rect_common(rect, scene->canvas->clip);
    if (inside.width < rect.width - 0.5 || inside.height < rect.height - 0.5)
        return false;
    for (int i = 0; i < scene->ui->reserved.count; i++)
        if (tf_rects_overlap(tf_rect_grown(rect, 2), scene->ui->reserved.items[i]))
            return false;
    return true;
}

/* It stays put while it can, unless it was pushed to an outer ring and an inner one has come free.
 */
static int choose_place(const tf_scene *scene, tf_disc ship, tf_vec2 size, int last)
{
    for (int place = 0; place < PLACES; place++) {
        if (place == last / DIRECTIONS * DIRECTIONS && is_free(scene, place_rect(ship, size, last)))
            return last;
        if (is_free(scene, place_rect(ship, size, place)))
            return place;
    }
    return TF_NONE;
}

/* What a label stands clear of: the ship or, so as not to hide the digging, its planet. */
static tf_disc anchor_of(const tf_scene *scene, int agent)
{
    tf_disc ship = tf_agent_on_screen(scene, agent);
    ship.radius *= 1.6;
    const tf_mind *mind = tf_mind_of(scene->world, agent);
    if (!mind || !mind->intent.burrow.digging)
        return ship;
    tf_shape planet = tf_planet_by_agent(scene, mind->intent.burrow.planet, agent);
    return planet.radius < WIDEST / 2 && !tf_contour_of(&planet)
               ? (tf_disc){planet.centre, planet.radius}
               : ship;
}

/* Neighbours that would all say the same share one label. */
typedef struct label {
    int agent, others;
    uint64_t stack;
} label;

typedef struct label_list {
    label items[MAX_LABELS];
    int count;
} label_list;

static void draw_label(const tf_scene *scene, label shown)
{
    int agent = shown.agent;
    tf_canvas *canvas = scene->canvas;
    tf_disc ship = tf_agent_on_screen(scene, agent);
    tf_style style = TF_SMALL_CODE_TEXT(TF_INK);
    tf_text *text = tf_scratch_text(scene->ui);
    tf_text_add_agent(text, scene->world, agent);
    if (shown.others > 0)
        tf_text_format(text, " and %d more:", shown.others);
    add_stack(text, scene->world, agent);
    double width = tf_min(WIDEST, tf_text_width(canvas, style, text->items));
    tf_vec2 size = tf_vec(width + DOT_ROOM + END_ROOM,
                          HEIGHT + tf_measure_wrapped(canvas, style, width, text->items).pen.y);
    tf_disc anchor = anchor_of(scene, agent);
    int place = choose_place(scene, anchor, size, scene->cache->label_places.items[agent]);
    if (place == TF_NONE)
        return;
    scene->cache->label_places.items[agent] = place;
    tf_rect rect = place_rect(anchor, size, place);
    TF_PUSH(scene->ui->reserved, rect);

    tf_color color =
        has_just_failed(scene->world, agent) ? TF_RED : tf_activity_color(scene->world, agent);
    tf_rect core = tf_rect_grown(rect, -4);
    tf_vec2 nearest = tf_box_clamp(
        (tf_box){tf_vec(core.x, core.y), tf_vec(core.x + core.width, core.y + core.height)},
        ship.centre);
    tf_paint_line(canvas, tf_advance(ship.centre, tf_toward(ship.centre, nearest), ship.radius + 3),
                  nearest, tf_solid(tf_fade(color, 0.45), 1));
    tf_paint_rounded_rect(canvas, rect, HEIGHT / 2, tf_fade(TF_VOID, 0.85), TF_BORDER);
    double middle = rect.y + HEIGHT / 2;
    tf_paint_disc(canvas, (tf_disc){tf_vec(rect.x + 11, middle), 3}, color);
    tf_write_wrapped(canvas, tf_vec(rect.x + DOT_ROOM, middle), style, width, text->items);
}

static bool is_on_screen(const tf_scene *scene, int agent)
{
    return tf_canvas_shows(scene->canvas, tf_agent_on_screen(scene, agent).centre, 0);
}

static void reserve_ships(const tf_scene *scene)
{
    if (scene->world->population > MAX_SHIPS_AVOIDED)
        return;
    TF_EACH_SEEN(scene, agent) {
        tf_disc ship = tf_agent_on_screen(scene, agent);
        TF_PUSH(scene->ui->reserved, tf_rect_around(ship.centre, ship.radius));
    }
}

static void list_label(const tf_scene *scene, label_list *labels, int agent)
{
    if (agent == TF_NONE || !is_on_screen(scene, agent) || tf_is_hidden(scene, agent))
        return;
    tf_text *text = tf_scratch_text(scene->ui);
    add_stack(text, scene->world, agent);
    uint64_t stack = tf_hash(0, text->items, (size_t)text->count);
    tf_vec2 centre = tf_agent_on_screen(scene, agent).centre;
    for (int i = 0; i < labels->count; i++) {
        label *other = &labels->items[i];
        if (other->stack == stack &&
            tf_distance(centre, tf_agent_on_screen(scene, other->agent).centre) <
                SHARING_DISTANCE) {
            other->others++;
            return;
        }
    }
    if (labels->count < MAX_LABELS)
        labels->items[labels->count++] = (label){agent, 0, stack};
}

/* In a game the player knows what their own ship is doing, and a herd's labels would hide it. */
static bool needs_no_label(const tf_scene *scene, int agent)
{
    return tf_is_mission(scene->world->level) &&
           (agent == scene->player || tf_traits(scene->world, agent)->lives);
}

/* Cargo and markers: things that only lie about until something happens to them. */
static bool is_inert(const tf_world *world, int agent)
{
    int leaf = tf_active_leaf(world, agent);
    if (leaf == TF_NONE || tf_traits(world, agent)->look != TF_LOOK_CIRCLE)
        return tf_is_carried(world, agent);
    const tf_term *term = &tf_tree_of(world, agent)->nodes[leaf];
    return tf_is_carried(world, agent) || tf_is_kind(term, &tf_goal_rest) ||
           tf_is_kind(term, &tf_goal_wait);
}

static void draw_labels(const tf_scene *scene)
{
    const tf_world *world = scene->world;
    TF_RESIZE(scene->cache->label_places, world->agents.count);
    reserve_ships(scene);
    int hovered = tf_hit_area_at(scene->ui, scene->ui->pointer)
                      ? TF_NONE
                      : tf_agent_at(scene, scene->ui->pointer);
    label_list labels = {0};
    if (!tf_is_mission(world->level) || scene->focus != scene->player || scene->marks_focus)
        list_label(scene, &labels, scene->focus);
    for (int agent = 0; agent < world->agents.count && labels.count < MAX_LABELS - 1; agent++) {
        bool is_active =
            tf_has_running_goal(tf_mind_of(world, agent)) || has_just_failed(world, agent);
        if (is_active && !tf_only_flocks(world, agent) && !tf_is_one_of_many(scene, agent) &&
            !needs_no_label(scene, agent) && !is_inert(world, agent) && agent != scene->focus &&
            agent != hovered)
            list_label(scene, &labels, agent);
    }
    if (hovered != TF_NONE && hovered != scene->focus)
        draw_label(scene, (label){.agent = hovered});
    for (int i = 0; i < labels.count; i++)
        draw_label(scene, labels.items[i]);
}

static void draw_stalls(const tf_scene *scene)
{
    TF_EACH_SEEN(scene, agent) {
        const tf_mind *mind = tf_mind_of(scene->world, agent);
        if (!mind || !mind->intent.stalled)
            continue;
        tf_disc ship = tf_agent_on_screen(scene, agent);
        tf_vec2 badge = tf_add(ship.centre, tf_vec(0, -1.5 * ship.radius - 12));
        tf_paint_disc(scene->canvas, (tf_disc){badge, 8}, TF_AMBER);
        tf_write_centred(scene->canvas, badge, (tf_style){TF_BOLD, 13, TF_HULL}, "!");
        TF_PUSH(scene->ui->reserved, tf_rect_around(badge, 8));
    }
}

const tf_layer tf_layer_goals = {
    .toggle = {.name = "goals",
               .title = "Goals",
               .help = "Goals and claims of each ship",
               .key = SDLK_g,
               .order = 20,
               .on_at_first = true,
               .key_works_in_editor = true},
    .draw = {[TF_PASS_ROUTES] = tf_draw_claims,
             [TF_PASS_BADGES] = draw_stalls,
             [TF_PASS_LABELS] = draw_labels},
};
