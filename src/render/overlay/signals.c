/* Signals, for the second that minds keep them: a ripple round each sender, and an arrow for each
 * hop. */
#include "engine/world/signals.h"
#include "engine/goals/describe.h"
#include "engine/world/perception.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"

enum {
    MAX_NAMED = 12 /* senders in a frame */
};

/* A hop takes one tick, which is too quick to follow, so a spark takes this share of its life. */
static const double SPARK_SHARE = 0.3;
static const double RIPPLE = 34; /* points */

/* From 0 to 1. */
static double age_of(const tf_scene *scene, int tick)
{
    double seconds = tf_seconds_since(scene->world, tick) - scene->lag * scene->world->dt;
    return tf_clamp(seconds / TF_SIGNAL_SECONDS, 0, 1);
}

static tf_color signal_color(const tf_signal *signal, double age)
{
    static const unsigned palette[] = {0xffe066, 0x7df0ff, 0xff9ff3, 0xb8ff8a};
    return tf_fade(tf_rgb(palette[signal->name % TF_COUNT_OF(palette)]), 1 - pow(age, 4));
}

static bool listens_for(const tf_goal_tree *tree, const tf_signal *signal)
{
    for (int i = 0; tree && i < tree->condition_count; i++)
        if (tree->conditions[i].signal_id == signal->name)
            return true;
    return false;
}

static bool is_echo(const tf_mind *mind, const tf_signal *signal)
{
    for (int i = 0; i < mind->sent.count; i++)
        if (mind->sent.items[i].name == signal->name && mind->sent.items[i].tick < signal->tick)
            return true;
    return false;
}

/* An arrow from every sender to every hearer would hide the way that the news took. So only the
 * latest of each name counts, and not an echo of what the hearer has sent itself. */
static bool is_news(const tf_mind *mind, int reception)
{
    const tf_signal *signal = &mind->heard.items[reception].signal;
    for (int i = reception + 1; i < mind->heard.count; i++)
        if (mind->heard.items[i].signal.name == signal->name &&
            !is_echo(mind, &mind->heard.items[i].signal))
            return false;
    return !is_echo(mind, signal);
}

static void draw_hop(const tf_scene *scene, int hearer, const tf_signal *signal)
{
    tf_disc ship = tf_agent_on_screen(scene, hearer);
    tf_vec2 from =
        tf_to_screen(&scene->camera, tf_copy_nearest_agent(scene->world, hearer, signal->from));
    tf_vec2 to = tf_advance(ship.centre, tf_toward(ship.centre, from), ship.radius + 4);
    if (!tf_rects_overlap(tf_rect_grown(tf_rect_between(from, to), 8), scene->canvas->clip))
        return;
    double age = age_of(scene, signal->tick + 1);
    tf_color color = signal_color(signal, age);
    tf_paint_arrow(scene->canvas, from, to, tf_solid(color, 2));
    if (age < SPARK_SHARE && !scene->reduced_motion)
        tf_paint_glow(scene->canvas, (tf_disc){tf_lerp(from, to, age / SPARK_SHARE), 0}, 14, color);
}

static void draw_hops_to(const tf_scene *scene, int hearer, const tf_mind *mind)
{
    for (int i = 0; i < mind->heard.count; i++) {
        const tf_signal *signal = &mind->heard.items[i].signal;
        bool gives_away = tf_is_present(scene->world, signal->sender) &&
                          tf_is_hidden(scene, signal->sender.agent);
        if (!gives_away && is_news(mind, i) &&
            (hearer == scene->focus || listens_for(tf_tree_of(scene->world, hearer), signal)))
            draw_hop(scene, hearer, signal);
    }
}

/* Returns how many it named. */
static int draw_ripples(const tf_scene *scene, int sender, const tf_mind *mind, int names_left)
{
    tf_disc ship = tf_agent_on_screen(scene, sender);
    if (!tf_canvas_shows(scene->canvas, ship.centre, ship.radius + RIPPLE))
        return 0;
    for (int i = 0; i < mind->sent.count; i++) {
        const tf_signal *signal = &mind->sent.items[i];
        double age = age_of(scene, signal->tick);
        tf_color color = signal_color(signal, age);
        double spread = 6 + (scene->reduced_motion ? 0 : RIPPLE * age);
        tf_paint_ring(scene->canvas, (tf_disc){ship.centre, ship.radius + spread},
                      tf_solid(color, 2));
        if (i >= names_left)
            continue;
        tf_vec2 below = tf_add(ship.centre, tf_vec(0, ship.radius + 18 + 14 * i));
        double width =
            tf_write_centred(scene->canvas, below, (tf_style){TF_BOLD, 12, color}, signal->label);
        TF_PUSH(scene->ui->reserved, (tf_rect){below.x - width / 2, below.y - 7, width, 14});
    }
    return tf_min_int(mind->sent.count, names_left);
}

void tf_draw_signals(const tf_scene *scene)
{
    if (!scene->world->may_hold_signals)
        return;
    int names_left = MAX_NAMED;
    TF_EACH_SEEN(scene, agent) {
        const tf_mind *mind = tf_mind_of(scene->world, agent);
        if (!mind || mind->heard.count + mind->sent.count == 0 || !tf_is_in_sample(scene, agent))
            continue;
        draw_hops_to(scene, agent, mind);
        names_left -= draw_ripples(scene, agent, mind, names_left);
    }
}
