/* The avoidance layer: its diagram against the motion that it describes, and what it says. */
#include "app/shell/shell.h"
#include "engine/steering/waiting.h"
#include "render/on_screen.h"
#include "render/velocity_diagram.h"
#include "support/pictures.h"
#include "support/trial.h"
#include "support/user.h"

/* A passage for one ship, from x = 300 to 700. */
#define PASSAGE                                                                                    \
    "world: {size: [1000, 400]}\nplanets:\n"                                                       \
    "  - {polygon: [[300, 0], [700, 0], [700, 200], [300, 200]]}\n"                                \
    "  - {polygon: [[300, 220], [700, 220], [700, 400], [300, 400]]}\nagents:\n"

/* How far inside the region the velocity is; negative outside. */
static double depth_in(const tf_velocity_region *region, tf_vec2 velocity)
{
    double depth = INFINITY;
    for (int i = 0; i < region->count; i++) {
        tf_vec2 side = tf_sub(region->corners[(i + 1) % region->count], region->corners[i]);
        if (tf_length(side) > 1e-9)
            depth = fmin(depth, tf_dot(tf_perpendicular(tf_unit(side)),
                                       tf_sub(velocity, region->corners[i])));
    }
    return depth;
}

/* The least gap within the horizon, found by flying both ships on in small steps. */
static double gap_when_flown(const tf_ship *ship, tf_vec2 velocity, const tf_ship *other)
{
    double least = INFINITY;
    for (int step = 0; step <= 200; step++) {
        double time = TF_AVOIDANCE_HORIZON * step / 200;
        least = fmin(least,
                     tf_distance(tf_advance(ship->shown.position, velocity, time),
                                 tf_advance(other->shown.position, other->shown.velocity, time)));
    }
    return least - ship->shown.radius - other->shown.radius;
}

static double depth_in_cone(const tf_velocity_diagram *diagram, int agent, tf_vec2 velocity)
{
    for (int i = 0; i < diagram->region_count; i++)
        if (diagram->regions[i].kind <= TF_REGION_THREAT && diagram->regions[i].agent == agent)
            return depth_in(&diagram->regions[i], velocity);
    return -INFINITY;
}

TEST(a_cone_holds_just_the_velocities_that_would_hit_the_neighbour)
{
    trial *t = trial_start_shipped("lab/crowds-circle", TF_NONE);
    tf_random random = tf_random_stream(1, 1);
    int counts[2] = {0};
    for (int round = 0; round < 120; round++) {
        trial_run(t, 2);
        const tf_ship *ship = tf_ship_of(t->world, round % t->world->population);
        tf_velocity_diagram diagram;
        tf_make_velocity_diagram(t->world, ship, &diagram);
        for (int i = 0; i < 20 * diagram.decision.neighbours.count; i++) {
            const tf_heeded *other = &diagram.decision.neighbours.items[i / 20];
            tf_vec2 velocity =
                tf_limit(tf_random_point(&random, tf_vec(-120, -120), tf_vec(120, 120)), 119);
            double gap = gap_when_flown(ship, velocity, other->ship);
            double depth = depth_in_cone(&diagram, other->ship->agent, velocity);
            if (other->gap <= 0 || fabs(gap) < 0.3)
                continue;
            assert_int_equal(depth > 0, gap < 0);
            counts[gap < 0]++;
        }
    }
    assert_true(counts[0] > 1000 && counts[1] > 1000);
    trial_end(t);
}

/* Counts the regions by kind. */
static void check_regions(const tf_velocity_diagram *diagram, int counts[TF_REGION_KINDS])
{
    const tf_decision *decision = &diagram->decision;
    bool is_explained = tf_same(decision->intent, decision->chosen);
    for (int i = 0; i < diagram->region_count; i++) {
        const tf_velocity_region *region = &diagram->regions[i];
        counts[region->kind]++;
        if (region->kind == TF_REGION_CONE)
            assert_at_most(depth_in(region, decision->preferred), 1e-6);
        if (region->kind == TF_REGION_THREAT) /* the disc is a polygon, a little too small */
            assert_at_least(depth_in(region, decision->preferred), -0.5);
        if (region->kind == TF_REGION_BRAKING)
            is_explained = is_explained || depth_in(region, decision->intent) > -0.5;
    }
    /* A limit that cuts off less than the polygon does has no region. */
    assert_true(is_explained || tf_distance(decision->intent, decision->chosen) < 1);
}

TEST(whenever_a_ship_brakes_a_region_shows_why)
{
    trial *t = trial_start_shipped("lab/crowds-corridor", TF_NONE);
    int counts[TF_REGION_KINDS] = {0};
    for (int round = 0; round < 30; round++) {
        trial_run(t, 12);
        TF_EACH_AGENT(t->world, agent) {
            tf_velocity_diagram diagram;
            tf_make_velocity_diagram(t->world, tf_ship_of(t->world, agent), &diagram);
            check_regions(&diagram, counts);
        }
    }
    for (int kind = 0; kind < TF_REGION_KINDS; kind++)
        assert_at_least(counts[kind], 10);
    trial_end(t);
}

static void add_unspaced(void *text, tf_rect box, const char *bytes, int count)
{
    (void)box;
    for (int i = 0; i < count; i++)
        if (bytes[i] != ' ')
            tf_text_add_bytes(text, bytes + i, 1);
}

/* Spaces are ignored, since lines break at those. */
static bool says(user *u, const char *words)
{
    tf_text said = {0};
    tf_text wanted = {0};
    uint64_t hash = tf_sim_hash(u->app->session.history->sim);
    u->app->ui->canvas.text_observer = (tf_text_observer){add_unspaced, &said};
    u->app->ui->canvas.is_layout_only = true;
    tf_app_draw(u->app, tf_vec(1280, 720), 1);
    u->app->ui->canvas.is_layout_only = false;
    u->app->ui->canvas.text_observer = (tf_text_observer){0};
    assert_int_equal(tf_sim_hash(u->app->session.history->sim), hash);
    add_unspaced(&wanted, (tf_rect){0}, words, (int)strlen(words));
    bool is_said = strstr(tf_text_string(&said), wanted.items) != NULL;
    TF_RELEASE(said);
    TF_RELEASE(wanted);
    return is_said;
}

static user *open_level(const char *yaml, int focus)
{
    write_file("level.yaml", yaml);
    user *u = user_open("level.yaml");
    u->app->selection.focus = focus;
    return u;
}

static bool comes_to_say(user *u, const char *words, int most_ticks)
{
    for (int i = 0; i < most_ticks && !says(u, words); i++)
        tf_session_step(u->app);
    return says(u, words);
}

TEST(a_slipping_ship_is_labelled_whatever_is_selected_until_the_overlay_is_hidden)
{
    user *u = open_level(PASSAGE "  - {name: hulk, at: [500, 210], max_speed: 0}\n"
                                 "  - {name: a, at: [470, 210], goal: {go_to: [900, 210]}}\n",
                         TF_NONE);
    bool slipped = false;
    for (int tick = 0; tick < 400; tick++) {
        tf_session_step(u->app);
        bool slips = tf_ship_of(u->app->session.world, 1)->own.flags & TF_SHIP_SLIPPING;
        assert_int_equal(says(u, "slipping through"), slips);
        u->app->layers.hidden = true;
        assert_false(slips && says(u, "slipping through"));
        u->app->layers.hidden = false;
        slipped = slipped || slips;
    }
    assert_true(slipped);
    user_close(u);
}

TEST(the_card_follows_a_resting_ship_as_it_makes_way_and_goes_back)
{
    user *u = open_level(PASSAGE "  - {name: idle, at: [690, 210]}\n"
                                 "  - {name: a, at: [500, 210], goal: {go_to: [900, 210]}}\n",
                         0);
    assert_false(says(u, "the one that it chose"));
    user_key(u, SDLK_y);
    assert_true(says(u, "the one that it chose") && says(u, "idle rests"));
    assert_true(comes_to_say(u, "idle makes way for a", 400));
    assert_true(comes_to_say(u, "idle goes back to where it rested", 400));
    assert_true(comes_to_say(u, "idle rests", 400));
    user_close(u);
}

TEST(a_follower_with_no_goal_says_for_whom_it_waits)
{
    user *u = open_level(PASSAGE "  - {name: wing, at: [330, 210], leader: boss}\n"
                                 "  - {name: guard, at: [370, 210], solid: true}\n"
                                 "  - {name: boss, at: [850, 210]}\n",
                         0);
    assert_false(says(u, "It is waiting"));
    assert_true(comes_to_say(u, "its leader. It is waiting for guard to pass or make way.", 200));
    user_key(u, SDLK_y);
    assert_true(says(u, "wing is blocked by guard"));
    user_close(u);
}

/* At a point of its body that its triangle does not cover. */
static int brightness_of_flank(const char *yaml)
{
    user *u = open_level(yaml, TF_NONE);
    u->app->layers.hidden = true;
    SDL_Surface *picture = tf_offscreen_paint(&u->offscreen, tf_app_draw, u->app);
    int brightness =
        brightness_at(picture, tf_scale(tf_to_screen(&u->app->camera, tf_vec(500, 590)),
                                        u->app->ui->canvas.scale / u->offscreen.oversampling));
    SDL_FreeSurface(picture);
    user_close(u);
    return brightness;
}

TEST(a_solid_ship_is_drawn_out_to_the_edge_of_its_body)
{
    assert_at_least(
        brightness_of_flank(SQUARE "agents: [{at: [500, 500], radius: 100, solid: true}]") -
            brightness_of_flank(SQUARE "agents: [{at: [500, 500], radius: 100}]"),
        100);
}

RUN_TESTS(T(a_cone_holds_just_the_velocities_that_would_hit_the_neighbour),
          T(whenever_a_ship_brakes_a_region_shows_why),
          T(a_slipping_ship_is_labelled_whatever_is_selected_until_the_overlay_is_hidden),
          T(the_card_follows_a_resting_ship_as_it_makes_way_and_goes_back),
          T(a_follower_with_no_goal_says_for_whom_it_waits),
          T(a_solid_ship_is_drawn_out_to_the_edge_of_its_body))
