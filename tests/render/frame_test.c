#include "app/shell/features.h"
#include "app/shell/shell.h"
#include "render/on_screen.h"
#include "support/pictures.h"
#include "support/programs.h"
#include "support/studio.h"

TEST(shadows_fall_exactly_where_the_leader_cannot_see)
{
    studio s =
        open_studio(trial_start("seed: 4\n" SQUARE "planets: [{count: 9, radius: [20, 80]}]\n"
                                "agents: [{at: [400, 500], player: true}]"),
                    640, 640);
    show_only(s.app, TF_NONE);
    SDL_Surface *lit = tf_offscreen_paint(&s.offscreen, tf_app_draw, s.app);
    show_only(s.app, TF_LAYER_LOS);
    SDL_Surface *shaded = tf_offscreen_paint(&s.offscreen, tf_app_draw, s.app);
    const tf_terrain *terrain = &s.t->world->terrain;
    tf_random random = tf_random_stream(1, 1);
    int counts[2] = {0};
    for (int i = 0; i < 3000; i++) {
        tf_vec2 point = tf_random_point(&random, TF_ZERO, terrain->bounds.size);
        int hidden_corners = 0;
        for (int corner = 0; corner < 4; corner++)
            hidden_corners +=
                tf_terrain_blocker(
                    terrain, tf_vec(400, 500),
                    tf_add(point, tf_vec(corner % 2 ? 5 : -5, corner < 2 ? 5 : -5))) != TF_NONE;
        if (hidden_corners % 4 != 0 || !tf_terrain_fits(terrain, point, 6))
            continue;
        tf_vec2 pixel = pixel_of(&s, point);
        assert_int_equal(brightness_at(shaded, pixel) < brightness_at(lit, pixel),
                         hidden_corners == 4);
        counts[hidden_corners / 4]++;
    }
    assert_true(counts[0] > 300 && counts[1] > 300);
    SDL_FreeSurface(lit);
    SDL_FreeSurface(shaded);
    close_studio(&s);
}

TEST(each_layer_draws_something_and_none_touches_the_simulation)
{
    studio s = open_studio(trial_start_shipped("demo", TF_NONE), 640, 400);
    run_watched(&s, 100);
    show_only(s.app, TF_NONE);
    SDL_Surface *bare = tf_offscreen_paint(&s.offscreen, tf_app_draw, s.app);
    for (int layer = 0; layer < TF_TOGGLE_COUNT; layer++) {
        show_only(s.app, layer);
        SDL_Surface *picture = tf_offscreen_paint(&s.offscreen, tf_app_draw, s.app);
        require(count_differing_pixels(bare, picture) > 30, "%s draws nothing",
                tf_toggle_at(TF_PANELS, layer)->name);
        SDL_FreeSurface(picture);
    }
    SDL_FreeSurface(bare);
    run_watched(&s, 500);
    trial *unwatched = trial_start_shipped("demo", TF_NONE);
    trial_run(unwatched, 600);
    assert_int_equal(tf_sim_hash(s.t->sim), tf_sim_hash(unwatched->sim));
    trial_end(unwatched);
    close_studio(&s);
}

/* The timeline, the plots and the clock are left out: they rightly show that there is a future now.
 */
static SDL_Surface *paint_below_the_clock(studio *s)
{
    for (int layer = 0; layer < TF_TOGGLE_COUNT; layer++)
        s->app->layers.on[layer] = layer != TF_PANEL_TIMELINE && layer != TF_PANEL_LAB;
    SDL_Surface *picture = tf_offscreen_paint(&s->offscreen, tf_app_draw, s->app);
    SDL_FillRect(picture, &(SDL_Rect){0, 0, 660, 42}, 0);
    return picture;
}

TEST(after_a_rewind_the_world_and_every_overlay_are_as_they_were)
{
    static const char *const levels[] = {"demo",           "debugger",   "lab/shapes",
                                         "lab/predators",  "lab/crowds", "examples/alarm",
                                         "examples/miners"};
    for (int i = 0; i < TF_COUNT_OF(levels); i++) {
        studio s = open_studio(trial_start_shipped(levels[i], TF_NONE), 1040, 660);
        run_watched(&s, 605);
        SDL_Surface *before = paint_below_the_clock(&s);
        run_watched(&s, 900);
        SDL_Surface *later = paint_below_the_clock(&s);
        tf_session_go_to(s.app, 605);
        SDL_Surface *after = paint_below_the_clock(&s);
        assert_at_least(count_differing_pixels(before, later), 5000);
        assert_int_equal(count_differing_pixels(before, after), 0);
        SDL_FreeSurface(before);
        SDL_FreeSurface(later);
        SDL_FreeSurface(after);
        close_studio(&s);
    }
}

TEST(a_ship_is_drawn_between_its_last_two_ticks)
{
    studio s = open_studio(
        trial_start(
            "world: {size: [400, 300], tick_rate: 2}\nagents: [{at: [100, 150], radius: 20, "
            "velocity: [120, 0], color: '#00ff00', goal: {steer: 0}}]"),
        640, 400);
    show_only(s.app, TF_NONE);
    run_watched(&s, 1);
    s.app->session.lag = 0.25;
    SDL_Surface *picture = tf_offscreen_paint(&s.offscreen, tf_app_draw, s.app);
    assert_at_most(tf_distance(middle_of_green(picture), pixel_of(&s, tf_vec(145, 150))), 1.5);
    SDL_FreeSurface(picture);
    close_studio(&s);
}

TEST(labels_never_pile_up_in_a_crowd)
{
    studio s = open_studio(
        trial_start(
            SQUARE
            "goals: {a: wander, b: wander, c: wander, d: wander, e: wander, f: wander, g: wander}\n"
            "agents: [{name: moth, count: 60, at: [500, 500], goal: {random: [a, b, c, d, e, f, "
            "g]}}]"),
        1000, 620);
    show_only(s.app, TF_LAYER_GOALS);
    run_watched(&s, 40);
    SDL_FreeSurface(tf_offscreen_paint(&s.offscreen, tf_app_draw, s.app));
    const tf_rect *rects = s.app->ui->reserved.items;
    int first_label = s.app->ui->hit_areas.count + 60;
    assert_between(s.app->ui->reserved.count - first_label, 6, 14);
    for (int label = first_label; label < s.app->ui->reserved.count; label++)
        for (int other = 0; other < label; other++)
            assert_false(tf_rects_overlap(rects[label], rects[other]));
    close_studio(&s);
}

static SDL_Surface *paint_names_beside(tf_vec2 ship, const char *goal, SDL_Rect names[2])
{
    trial *t = trial_start(SQUARE "planets: [{name: rock, at: [500, 500], radius: 50}]\n"
                                  "zones: [{name: dock, at: [500, 800], radius: 50}]\n"
                                  "agents: [{name: courier, at: [%g, %g], %s}]",
                           ship.x, ship.y, goal);
    studio s = open_studio(t, 1000, 620);
    show_only(s.app, TF_LAYER_GOALS);
    s.app->selection.focus = TF_NONE;
    run_watched(&s, 1);
    SDL_Surface *picture = tf_offscreen_paint(&s.offscreen, tf_app_draw, s.app);
    tf_vec2 rock = pixel_of(&s, tf_vec(500, 500));
    tf_vec2 dock = pixel_of(&s, tf_vec(500, 750));
    names[0] = (SDL_Rect){(int)rock.x - 12, (int)rock.y - 5, 24, 10};
    names[1] = (SDL_Rect){(int)dock.x - 12, (int)dock.y - 17, 24, 10};
    close_studio(&s);
    return picture;
}

TEST(labels_keep_off_the_names_of_planets_and_zones)
{
    static const tf_vec2 ships[2] = {{420, 545}, {420, 775}};
    for (int i = 0; i < 2; i++) {
        SDL_Rect names[2];
        SDL_Surface *bare = paint_names_beside(ships[i], "", names);
        SDL_Surface *labelled = paint_names_beside(ships[i], "goal: {wait: 9}", names);
        assert_at_least(count_differing_pixels(bare, labelled), 500);
        for (int y = names[i].y; y < names[i].y + names[i].h; y++)
            for (int x = names[i].x; x < names[i].x + names[i].w; x++)
                assert_int_equal(brightness_at(bare, tf_vec(x, y)),
                                 brightness_at(labelled, tf_vec(x, y)));
        SDL_FreeSurface(bare);
        SDL_FreeSurface(labelled);
    }
}

TEST(the_sample_of_a_large_crowd_is_spread_over_its_fleets)
{
    studio s = open_studio(trial_start("world: {size: [4000, 4000]}\nagents: [{name: captains, "
                                       "count: 10}, {count: 1000, leader: captains}]"),
                           320, 200);
    int sampled[10] = {0};
    for (int agent = 10; agent < 1010; agent++)
        sampled[s.t->world->agents.leader[agent]] += tf_is_in_sample(TF_SCENE(s.app), agent);
    for (int fleet = 0; fleet < 10; fleet++)
        assert_between(sampled[fleet], 1, 25);
    close_studio(&s);
}

TEST(zooming_keeps_the_point_under_the_pointer)
{
    tf_camera camera = {0};
    tf_camera_frame(&camera, (tf_rect){0, 40, 1200, 800}, tf_vec(1600, 900));
    tf_vec2 anchor = tf_to_world(&camera, tf_vec(300, 200));
    tf_camera_zoom(&camera, tf_vec(300, 200), 3);
    tf_camera_frame(&camera, (tf_rect){0, 40, 1200, 800}, tf_vec(1600, 900));
    assert_near(camera.zoom, 3 * camera.fitting_zoom, 1e-9);
    assert_at_most(tf_distance(tf_to_screen(&camera, anchor), tf_vec(300, 200)), 1e-6);
}

TEST(render_saves_the_size_asked_for_whatever_the_world)
{
    static const char *const levels[] = {
        "world: {size: [1, 1]}",
        "world: {size: [1000000, 20], grid: 250}\nagents: [{name: 艦隊, goal: wander, max_force: "
        "0}]",
        "world: {size: [50, 50]}\nplanets: [{at: [-900000, 25], radius: 900010}]\nagents: "
        "[{player: true, goal: dig}]",
    };
    for (int i = 0; i < TF_COUNT_OF(levels); i++) {
        write_file("a.yaml", levels[i]);
        assert_int_equal(trifleet("render", "a.yaml", "--ticks", "90", "-o", "a.png", "--size",
                                  "333x207", "--overlay", "all")
                             .status,
                         0);
        SDL_Surface *picture = load_picture("a.png");
        assert_true(picture && picture->w == 333 && picture->h == 207);
        SDL_FreeSurface(picture);
    }
    assert_contains(trifleet("render", "demo", "-o", "a.png", "--select", "scuot").err,
                    "did you mean \"scout\"?");
}

RUN_TESTS(T(shadows_fall_exactly_where_the_leader_cannot_see),
          T(each_layer_draws_something_and_none_touches_the_simulation),
          T(after_a_rewind_the_world_and_every_overlay_are_as_they_were),
          T(a_ship_is_drawn_between_its_last_two_ticks), T(labels_never_pile_up_in_a_crowd),
          T(labels_keep_off_the_names_of_planets_and_zones),
          T(the_sample_of_a_large_crowd_is_spread_over_its_fleets),
          T(zooming_keeps_the_point_under_the_pointer),
          T(render_saves_the_size_asked_for_whatever_the_world))
