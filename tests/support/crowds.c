#include "support/crowds.h"

#include "base/angle.h"

static double deepest_overlap(const tf_world *world)
{
    double deepest = 0;
    for (int a = 0; a < world->agents.count; a++) {
        double radius = tf_traits(world, a)->radius;
        for (int b = 0; b < a; b++) {
            tf_vec2 offset = tf_sub(world->agents.position[a], world->agents.position[b]);
            if (fabs(offset.x) < radius + world->largest_radius)
                deepest =
                    fmax(deepest, 1 - tf_length(offset) / (radius + tf_traits(world, b)->radius));
        }
    }
    return deepest;
}

typedef struct earlier {
    tf_vec2 force;
    bool slipped;
} earlier;

static void watch_ship(const tf_world *world, int agent, earlier *was, crowd_run *run)
{
    double most = tf_traits(world, agent)->max_force;
    tf_vec2 force = world->agents.force[agent];
    const tf_ship *ship = tf_ship_of(world, agent);
    bool slips = ship && (ship->own.flags & TF_SHIP_SLIPPING);
    run->slips += slips && !was->slipped;
    run->shaking += tf_dot(force, was->force) < -0.25 * most * most;
    run->most_force = fmax(run->most_force, most > 0 ? tf_length(force) / most : 0);
    *was = (earlier){force, slips};
}

crowd_run run_crowd(trial *t, int most_ticks)
{
    const tf_world *world = t->world;
    crowd_run run = {0};
    earlier *earliers = TF_NEW(earlier, world->agents.count);
    for (bool is_busy = true, is_moving = true;
         (is_busy || is_moving) && run.ticks + run.settling < most_ticks;) {
        ++*(is_busy ? &run.ticks : &run.settling);
        tf_sim_step(t->sim);
        is_busy = is_moving = false;
        TF_EACH_AGENT(world, agent) {
            is_busy = is_busy || tf_has_running_goal(tf_mind_of(world, agent));
            is_moving = is_moving || tf_length(world->agents.step[agent]) > 0.5 * world->dt;
            watch_ship(world, agent, &earliers[agent], &run);
        }
        run.overlap = fmax(run.overlap, deepest_overlap(world));
    }
    TF_EACH_AGENT(world, agent) {
        const tf_mind *mind = tf_mind_of(world, agent);
        run.ships += mind && mind->goals.count > 0;
        run.arrived += mind && mind->goals.count > 0 && mind->goals.items[0].status == TF_COMPLETED;
    }
    run.shaking /= world->population * run.ticks * world->dt;
    free(earliers);
    return run;
}

typedef struct scene {
    tf_text *yaml;
    tf_random random;
    double largest, speed;
    bool is_mixed;
} scene;

static double between(scene *s, double low, double high)
{
    return tf_random_range(&s->random, low, high);
}

static void add_ship(scene *s, tf_vec2 from, tf_vec2 to)
{
    double radius = s->largest * (s->is_mixed ? between(s, 0.25, 1) : 1);
    double speed = s->speed * (s->is_mixed ? between(s, 0.5, 1.6) : 1);
    double force = s->is_mixed ? speed * between(s, 1.5, 8) : 480;
    tf_text_format(s->yaml,
                   "  - {at: [%.2f, %.2f], radius: %.2f, max_speed: %.1f, max_force: %.0f, "
                   "goal: {go_to: [%.2f, %.2f]}}\n",
                   from.x, from.y, radius, speed, force, to.x, to.y);
}

/* A block that starts `distance` from the centre, on the side `degrees`, and crosses to the other.
 */
static void add_block(scene *s, double degrees, double distance, int abreast, int deep)
{
    const tf_vec2 centre = {1000, 1000};
    tf_vec2 turn = tf_direction(degrees);
    double pitch = s->largest * between(s, 2.5, 3.5);
    bool shares_target = tf_random_below(&s->random, 4) == 0;
    for (int i = 0; i < abreast * deep; i++) {
        int row = i / abreast;
        double across = (i % abreast - (abreast - 1) / 2.0) * pitch;
        double jitter = between(s, -0.2, 0.2) * s->largest;
        tf_vec2 from = {distance + row * pitch + jitter, across};
        tf_vec2 to = {-distance - (shares_target ? 100 : (deep - 1 - row) * pitch),
                      shares_target ? 0 : across};
        add_ship(s, tf_add(centre, tf_rotate(from, turn)), tf_add(centre, tf_rotate(to, turn)));
    }
}

static void add_passage(scene *s, double length, double width, bool both_ways)
{
    double height = 1000 - width / 2;
    tf_text_format(s->yaml,
                   "planets:\n  - {at: [1000, %f], rectangle: [%f, %f]}\n"
                   "  - {at: [1000, %f], rectangle: [%f, %f]}\nagents:\n",
                   height / 2, length, height, 2000 - height / 2, length, height);
    for (int side = 0; side <= both_ways; side++) {
        int abreast = 2 + tf_random_below(&s->random, 5);
        int deep = 2 + tf_random_below(&s->random, 4);
        add_block(s, 180 * side, length / 2 + between(s, 60, 140), abreast, deep);
    }
}

static void add_crossing(scene *s)
{
    tf_text_add(s->yaml, "agents:\n");
    int blocks = 2 + tf_random_below(&s->random, 3);
    double degrees = between(s, 0, 360);
    for (int i = 0; i < blocks; i++) {
        int abreast = 2 + tf_random_below(&s->random, 4);
        int deep = 2 + tf_random_below(&s->random, 3);
        add_block(s, degrees, 250, abreast, deep);
        degrees += between(s, 70, 95);
    }
}

static void add_circle(scene *s)
{
    tf_text_add(s->yaml, "agents:\n");
    int count = 2 + tf_random_below(&s->random, 60);
    double radius = fmax(200, count * s->largest * between(s, 0.45, 0.7));
    for (int i = 0; i < count; i++) {
        tf_vec2 out = tf_scale(tf_direction(360.0 * i / count), radius);
        add_ship(s, tf_add(tf_vec(1000, 1000), out), tf_sub(tf_vec(1000, 1000), out));
    }
}

static void add_field(scene *s)
{
    tf_text_add(s->yaml, "planets:\n");
    double pitch = 100 + 4.2 * s->largest;
    for (int i = 0; i < 21; i++) {
        int column = i / 7;
        tf_text_format(s->yaml, "  - {at: [%f, %f], radius: %f}\n", 1000 + (column - 1) * pitch,
                       1000 + (i % 7 - 3 + column % 2 / 2.0) * pitch, between(s, 35, 50));
    }
    tf_text_add(s->yaml, "agents:\n");
    add_block(s, between(s, -10, 10), pitch + 130, 5, 4);
    add_block(s, between(s, 170, 190), pitch + 130, 5, 4);
}

const char *random_scene(int seed)
{
    static tf_text yaml;
    scene s = {&yaml, tf_random_stream((uint64_t)seed, 17), .is_mixed = seed / SCENE_KINDS % 2};
    s.largest = between(&s, 5, 16);
    s.speed = between(&s, 60, 200);
    tf_text_clear(&yaml);
    tf_text_add(&yaml, "world: {size: [2000, 2000]}\n");
    int kind = seed % SCENE_KINDS;
    double width = s.largest * between(&s, 4.1, 9);
    if (kind < 3)
        add_passage(&s, kind < 2 ? between(&s, 10, 50) : between(&s, 150, 500), width, kind > 0);
    else
        (kind == 3 ? add_crossing : kind == 4 ? add_circle : add_field)(&s);
    return yaml.items;
}
