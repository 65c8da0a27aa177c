#include "render/colors.h"

#include "base/hash.h"
#include "engine/goals/describe.h"

enum {
    MAX_COUNTED = 32 /* groups before a flock, in giving it the next colour */
};

static bool color_by_name(const char *name, tf_color *color)
{
    const struct {
        const char *name;
        tf_color color;
    } known[] = {
        {"seek", TF_TEAL},          {"wander_till_los", TF_VIOLET}, {"destroy_terrain", TF_AMBER},
        {"dig", TF_AMBER},          {"return", TF_GREEN},           {"chase", tf_rgb(0xff8fb8)},
        {"flee", tf_rgb(0xf2de6b)}, {"search", TF_VIOLET},          {"patrol", TF_BLUE},
        {"graze", TF_GREEN},        {"hunt", tf_rgb(0xff8fb8)},     {"rest", TF_BLUE},
        {"post", TF_BLUE},
    };
    for (int i = 0; i < TF_COUNT_OF(known); i++) {
        if (SDL_strcmp(name, known[i].name) == 0) {
            *color = known[i].color;
            return true;
        }
    }
    return false;
}

tf_color tf_goal_color(const tf_goal_tree *tree, int node)
{
    static const unsigned for_own_goals[] = {0x7fb8ff, 0x6fe0e8, 0xe6a8e8, 0xc5d97a, 0xf0c9a0};
    tf_color color = TF_INK;
    for (; node != TF_NONE; node = tree->nodes[node].parent) {
        const tf_term *term = &tree->nodes[node];
        if (color_by_name(term->name, &color))
            break;
        if (tf_is_named(term)) {
            uint64_t pick = tf_hash(0, term->name, SDL_strlen(term->name));
            return tf_rgb(for_own_goals[pick % TF_COUNT_OF(for_own_goals)]);
        }
    }
    return color;
}

tf_color tf_activity_color(const tf_world *world, int agent)
{
    int leaf = tf_active_leaf(world, agent);
    return leaf == TF_NONE ? TF_INK : tf_goal_color(tf_tree_of(world, agent), leaf);
}

tf_color tf_group_color(const tf_level *level, int group)
{
    static const unsigned for_flocks[] = {0xecd87e, 0x7fd8e8, 0xb4e08a, 0xd9a8f0, 0xf0b48a};
    static const unsigned for_hunters[] = {0xff6b78, 0xc39bff, 0xff9a4d};
    if (group == TF_PLANTS)
        return level->plants.color == TF_NO_COLOR ? tf_rgb(0x5fcf80)
                                                  : tf_rgb((unsigned)level->plants.color);
    const tf_agent_group *traits = &level->agents.items[group];
    if (traits->entry.color != TF_NO_COLOR)
        return tf_rgb((unsigned)traits->entry.color);
    if (!tf_is_wildlife(traits))
        return TF_BLUE;
    int earlier = 0;
    for (int i = tf_max_int(0, group - MAX_COUNTED); i < group; i++)
        earlier += tf_is_wildlife(&level->agents.items[i]) &&
                   (level->agents.items[i].prey_count > 0) == (traits->prey_count > 0);
    return tf_rgb(traits->prey_count > 0 ? for_hunters[earlier % TF_COUNT_OF(for_hunters)]
                                         : for_flocks[earlier % TF_COUNT_OF(for_flocks)]);
}

tf_color tf_force_color(tf_force_part part)
{
    const tf_color colors[TF_FORCE_PARTS] = {
        [TF_FORCE_GOAL] = TF_TEAL,          [TF_FORCE_AVOID] = TF_RED,
        [TF_FORCE_SEPARATE] = TF_AMBER,     [TF_FORCE_ALIGN] = TF_BLUE,
        [TF_FORCE_COHERE] = TF_GREEN,       [TF_FORCE_CRUISE] = TF_TEAL,
        [TF_FORCE_FLEE] = tf_rgb(0xf2de6b), [TF_FORCE_CHASE] = tf_rgb(0xff8fb8),
        [TF_FORCE_RANDOM] = TF_MUTED,       [TF_FORCE_LEADER] = TF_VIOLET};
    return colors[part];
}

tf_color tf_zone_color(const tf_level *level, int zone)
{
    int color = level->zones.items[zone].entry.color;
    return color == TF_NO_COLOR ? TF_TEAL : tf_rgb((unsigned)color);
}

tf_pen tf_planner_pen(tf_planner_kind kind)
{
    return kind == TF_EXACT_PLANNER ? tf_solid(TF_GREEN, 3) : (tf_pen){TF_VIOLET, 3, 8, 6};
}

tf_color tf_planet_color(const tf_world *world, int planet)
{
    static const unsigned palette[] = {0xe8935f, 0xab8be6, 0x74c49c, 0x66a8e8,
                                       0xd87f99, 0xd9c06c, 0x6fc4cc};
    const tf_planet_group *traits = tf_planet_traits(world, planet);
    if (traits->entry.color != TF_NO_COLOR)
        return tf_rgb((unsigned)traits->entry.color);
    return tf_rgb(traits->destructible ? palette[planet % TF_COUNT_OF(palette)] : 0x8b9bbd);
}

double tf_noise(int a, int b, int c)
{
    tf_random random = tf_random_stream((uint64_t)(uint32_t)a << 32U | (uint32_t)b, (uint32_t)c);
    return tf_random_range(&random, 0, 1);
}

void tf_status_sign(tf_ui *ui, tf_vec2 centre, tf_status status, tf_color color)
{
    tf_canvas *canvas = &ui->canvas;
    const tf_vec2 play[] = {tf_add(centre, tf_vec(-3.5, -4.5)), tf_add(centre, tf_vec(4.5, 0)),
                            tf_add(centre, tf_vec(-3.5, 4.5))};
    const tf_vec2 tick[] = {tf_add(centre, tf_vec(-4.5, 0)), tf_add(centre, tf_vec(-1.5, 3.5)),
                            tf_add(centre, tf_vec(4.5, -4))};
    switch (status) {
    case TF_PENDING:
        tf_paint_ring(canvas, (tf_disc){centre, 3.5}, tf_solid(color, 1));
        break;
    case TF_RUNNING:
        tf_paint_polygon(canvas, play, 3, color);
        break;
    case TF_COMPLETED:
        tf_paint_polyline(canvas, tick, 3, tf_solid(color, 1.7));
        break;
    case TF_FAILED:
        tf_paint_cross(canvas, centre, 3.7, tf_solid(color, 1.7));
        break;
    case TF_ABORTED:
        tf_paint_rect(canvas, tf_rect_around(centre, 3.5), color);
        break;
    }
}
