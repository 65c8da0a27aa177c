#include "app/editor/commands.h"
#include "app/editor/panels.h"
#include "app/editor/typing.h"
#include "formats/edit/autosave.h"
#include "support/editing.h"

#define WORLD "world: {size: [1000, 800]}\n"
#define ROCK "planets:\n- {name: rock, at: [500, 400], radius: 100} # mine\n"
#define FLEET                                                                                      \
    "agents:\n- {name: lead, at: [100, 400], player: true}\n- {name: wing, at: [100, 200]}\n"

static user *edit(const char *text)
{
    write_file("level.yaml", text);
    user *u = user_open("level.yaml");
    user_key(u, SDLK_F2);
    return u;
}

static void save_and_close(user *u, const char *wanted)
{
    user_key(u, TF_CTRL + SDLK_s);
    assert_string_equal(read_file("level.yaml"), wanted);
    user_close(u);
}

static void open_property(user *u, const char *key)
{
    user_press(u, TF_ID("property", user_find_row(u, key)));
}

static void set_property(user *u, const char *key, const char *typed)
{
    open_property(u, key);
    user_type(u, typed);
    user_key(u, SDLK_RETURN);
}

TEST(things_are_placed_sized_turned_and_duplicated_with_the_mouse)
{
    user *u = edit(WORLD);
    user_key(u, SDLK_3);
    user_drag(u, tf_vec(101, 99), tf_vec(302, 201));
    user_drag(u, tf_vec(300, 200), tf_vec(320, 210));
    user_drag(u, tf_vec(320 + 26 / u->app->camera.zoom, 150), tf_vec(203, 400));
    user_key(u, SDLK_1);
    user_drag(u, tf_vec(600, 600), tf_vec(660, 680));
    user_key(u, TF_CTRL + SDLK_d);
    user_drag(u, tf_vec(700, 700), tf_vec(800, 400));
    user_key(u, SDLK_5);
    user_drag(u, tf_vec(50, 700), tf_vec(150, 600));
    save_and_close(u, WORLD "planets:\n  - {at: [200, 150], rectangle: [240, 120], angle: 90}\n  - "
                            "{at: [600, 600], radius: 100}\n"
                            "  - {at: [740, 340], radius: 100}\nagents:\n  - {name: ship1, at: "
                            "[50, 700], heading: -45}\n");
}

#define ELL "[[100, 100], [400, 100], [400, 200], [200, 200], [200, 400], [100, 400]]"

TEST(a_polygon_is_picked_by_its_solid_and_no_drag_makes_it_cross_itself)
{
    user *u = edit(WORLD "planets:\n- {polygon: " ELL "}\n");
    user_click(u, tf_vec(260, 260));
    assert_int_equal(u->app->editor->picks.count, 0);
    user_drag(u, tf_vec(150, 300), tf_vec(250, 300));
    user_drag(u, tf_vec(300, 200), tf_vec(350, 250));
    user_drag(u, tf_vec(350, 250), tf_vec(50, 250));
    save_and_close(u, WORLD "planets:\n- {polygon: [[200, 100], [500, 100], [500, 200], [350, "
                            "250], [300, 400], [200, 400]]}\n");
}

TEST(a_ring_of_wall_stays_closed_and_is_turned_sized_duplicated_and_deleted)
{
    user *u = edit(WORLD "planets:\n- wall:\n    width: 20 # thick\n    through: [[200, 200], "
                         "[600, 200], [400, 500], [200, 200]]\n");
    user_click(u, tf_vec(400, 200));
    user_drag(u, tf_vec(200, 200), tf_vec(100, 200));
    assert_contains(u->app->file.draft.text.items,
                    "20 # thick\n    through: [[100, 200], [600, 200], [400, 500], [100, 200]]\n");
    const tf_shape before = u->app->session.world->terrain.shapes.items[0];
    user_key(u, SDLK_RIGHTBRACKET);
    user_key(u, SDLK_PERIOD);
    user_key(u, TF_CTRL + SDLK_d);
    const tf_shape *shapes = u->app->session.world->terrain.shapes.items;
    assert_int_equal(u->app->session.world->planets.count, 2);
    assert_at_most(tf_distance(shapes[0].centre, before.centre), 0.02);
    assert_true(shapes[0].radius > before.radius && shapes[0].axis.y > 0);
    assert_near(tf_shape_width(&shapes[1]), 20, 0);
    assert_near(shapes[1].radius, shapes[0].radius, 1e-6);
    assert_at_least(tf_distance(shapes[0].centre, shapes[1].centre), 1);
    user_key(u, SDLK_DELETE);
    assert_int_equal(u->app->session.world->planets.count, 1);
    user_key(u, TF_CTRL + SDLK_s);
    user_close(u);
}

TEST(several_are_moved_changed_and_deleted_as_one_step)
{
    user *u = edit(WORLD ROCK FLEET);
    user_drag(u, tf_vec(20, 100), tf_vec(200, 500));
    user_drag(u, tf_vec(100, 200), tf_vec(150, 200));
    set_property(u, "max_speed", "50");
    assert_contains(
        u->app->file.draft.text.items,
        "[150, 400], player: true, max_speed: 50}\n- {name: wing, at: [150, 200], max_speed: 50}");
    user_key(u, TF_CTRL + SDLK_a);
    user_key(u, SDLK_DELETE);
    assert_string_equal(u->app->file.draft.text.items, WORLD "planets: []\nagents: []\n");
    for (int i = 0; i < 3; i++)
        user_key(u, TF_CTRL + SDLK_z);
    save_and_close(u, WORLD ROCK FLEET);
}

TEST(leaders_and_goals_are_picked_and_a_bad_value_changes_nothing)
{
    user *u = edit(WORLD ROCK FLEET);
    user_click(u, tf_vec(100, 200));
    open_property(u, "leader");
    user_click(u, tf_vec(100, 400));
    open_property(u, "goal");
    user_key(u, SDLK_RETURN);
    user_type(u, "go");
    user_key(u, SDLK_RETURN);
    user_click(u, tf_vec(500, 400));
    user_key(u, SDLK_ESCAPE);
    set_property(u, "radius", "-3");
    assert_contains(u->app->editor->typing.refusal.items, "radius must be from");
    user_key(u, SDLK_ESCAPE);
    open_property(u, "player");
    user_click(u, tf_vec(500, 400));
    set_property(u, "name", "a: \"b\" #ж");
    user_key(u, SDLK_DELETE);
    assert_contains(u->app->feedback.notice.items, "nothing is named");
    save_and_close(u, WORLD "planets:\n- {name: \"a: \\\"b\\\" #ж\", at: [500, 400], radius: 100} "
                            "# mine\nagents:\n- {name: lead, at: [100, 400]}\n"
                            "- {name: wing, at: [100, 200], leader: lead, goal: {go_to: \"a: "
                            "\\\"b\\\" #ж\"}, player: true}\n");
}

TEST(reach_follows_a_drag_and_escape_takes_it_back)
{
    user *u = edit(WORLD "planets: [{at: [500, 100], rectangle: [40, 900]}]\nagents: [{at: [100, "
                         "100], goal: {go_to: [900, 100]}}]");
    user_mouse(u, SDL_MOUSEBUTTONDOWN, tf_vec(500, 300));
    user_mouse(u, SDL_MOUSEMOTION, tf_vec(500, 600));
    assert_contains(tf_finding_at(u->app->editor->warnings, false, 0).cause, "no route");
    assert_int_equal(
        tf_planner_check(tf_scene_of(u->app).planner, (tf_trip){{100, 100}, {900, 100}, 8}),
        TF_PLAN_OTHER_REGION);
    user_key(u, SDLK_ESCAPE);
    assert_int_equal(tf_diagnostics_warning_count(u->app->editor->warnings), 0);
    assert_false(tf_draft_is_unsaved(&u->app->file.draft));
    user_close(u);
}

static user *move_the_rock(void)
{
    user *u = edit(WORLD ROCK FLEET);
    user_drag(u, tf_vec(500, 400), tf_vec(600, 400));
    return u;
}

static double rock_x(const user *u)
{
    return u->app->session.world->terrain.shapes.items[0].centre.x;
}

TEST(unsaved_work_can_be_played_is_asked_about_and_survives_a_crash)
{
    user *u = move_the_rock();
    user_key(u, SDLK_F2);
    user_wait(u, 0.2);
    assert_true(!u->app->mode.is_editing && u->app->session.world->clock.tick > 5 &&
                rock_x(u) == 600);
    user_key(u, TF_CTRL + SDLK_q);
    assert_true(u->app->mode.dialog && !u->app->requests.quit);
    user_close(u);
    assert_string_equal(read_file("level.yaml"), WORLD ROCK FLEET);

    u = edit(WORLD ROCK FLEET);
    user_key(u, SDLK_RETURN);
    assert_near(rock_x(u), 600, 0);
    user_key(u, TF_CTRL + SDLK_q);
    user_key(u, SDLK_RETURN);
    assert_true(u->app->requests.quit && strstr(read_file("level.yaml"), "[600, 400]"));
    user_close(u);
    u = edit(WORLD ROCK FLEET);
    assert_null(u->app->mode.dialog);
    user_close(u);
}

TEST(a_file_that_changed_meanwhile_is_not_overwritten_unasked)
{
    user *u = move_the_rock();
    write_file("level.yaml", WORLD ROCK);
    user_wait(u, 0.5);
    user_key(u, TF_CTRL + SDLK_s);
    assert_string_equal(read_file("level.yaml"), WORLD ROCK);
    user_key(u, SDLK_RETURN);
    assert_true(rock_x(u) == 500 && u->app->session.world->population == 0);
    user_key(u, TF_CTRL + SDLK_z);
    write_file("level.yaml", WORLD);
    user_key(u, TF_CTRL + SDLK_s);
    user_key(u, SDLK_d);
    assert_contains(read_file("level.yaml"), "[600, 400]");
    user_close(u);
}

TEST(a_save_in_two_goes_loads_only_once_it_is_whole)
{
    write_file("level.yaml", WORLD ROCK FLEET);
    user *u = user_open("level.yaml");
    user_key(u, SDLK_n);
    user_key(u, SDLK_EQUALS);
    tf_select_agent(u->app, 1);
    double zoom = u->app->camera.zoom;
    write_file("level.yaml", WORLD);
    for (int i = 0; i < 10; i++) {
        user_wait(u, 0.02);
        assert_int_equal(u->app->session.world->population, 2);
    }
    write_file("level.yaml", WORLD ROCK "agents: [{name: wing}, {}, {}]");
    user_wait(u, 0.34);
    assert_int_equal(u->app->session.world->population, 3);
    assert_true(u->app->selection.selected.items[0] && !u->app->selection.selected.items[1] &&
                u->app->selection.focus == 0);
    assert_true(u->app->camera.zoom == zoom && !u->app->layers.on[TF_LAYER_GRAPH]);
    user_close(u);
}

TEST(a_broken_save_leaves_the_old_level_running_with_the_error)
{
    write_file("level.yaml", WORLD ROCK FLEET);
    user *u = user_open("level.yaml");
    write_file("level.yaml", WORLD "planets: [{raduis: 5}]");
    user_wait(u, 0.5);
    assert_contains(u->app->file.fault.items, "level.yaml:2:12: error");
    assert_true(u->app->session.world->clock.tick >= 29 && rock_x(u) == 500);
    write_file("other.yaml", WORLD);
    assert_int_equal(rename("other.yaml", "level.yaml"), 0);
    user_wait(u, 0.5);
    assert_true(u->app->file.fault.count == 0 && u->app->session.world->planets.count == 0);
    user_close(u);
}

TEST(a_reload_can_run_on_to_the_same_tick_with_the_same_orders)
{
    write_file("level.yaml", WORLD ROCK FLEET);
    user *u = user_open("level.yaml");
    user_key(u, SDLK_F6);
    user_wait(u, 0.2);
    user_click(u, tf_vec(900, 400));
    user_wait(u, 2);
    user_key(u, SDLK_SPACE);
    uint64_t hash = tf_sim_hash(u->app->session.played.sim);
    write_file("level.yaml", "name: Changed\n" WORLD ROCK FLEET);
    user_wait(u, 0.5);
    assert_string_equal(u->app->session.world->level->name, "Changed");
    assert_int_equal(tf_sim_hash(u->app->session.played.sim), hash);
    user_close(u);
}

TEST(no_run_of_keys_and_clicks_breaks_the_level_or_the_way_back)
{
    static const SDL_Keycode keys[] = {
        SDLK_1,           SDLK_2,          SDLK_3,           SDLK_4,      SDLK_5,
        SDLK_q,           SDLK_s,          SDLK_DELETE,      SDLK_PERIOD, SDLK_LEFTBRACKET,
        SDLK_LEFT,        SDLK_DOWN,       SDLK_RETURN,      SDLK_TAB,    SDLK_ESCAPE,
        SDLK_7,           SDLK_8,          TF_CTRL + SDLK_f, SDLK_F2,     TF_CTRL + SDLK_d,
        TF_CTRL + SDLK_z, TF_CTRL + SDLK_y};
    for (int seed = 0; seed < seeds_to_try(2); seed++) {
        tf_random random = tf_random_stream((uint64_t)seed, 0);
        user *u = edit(WORLD ROCK FLEET);
        for (int step = 0; step < 150; step++) {
            int choice = tf_random_below(&random, 2 * TF_COUNT_OF(keys));
            if (choice < TF_COUNT_OF(keys))
                user_key(u, keys[choice]);
            else if (choice % 6 == 0)
                user_type(u, choice % 4 ? "7" : "wing");
            else
                user_mouse(u, choice % 2 ? SDL_MOUSEBUTTONDOWN : SDL_MOUSEBUTTONUP,
                           tf_random_point(&random, TF_ZERO, tf_vec(1500, 800)));
        }
        write_file("edited.yaml", u->app->file.draft.text.items);
        assert_int_equal(trifleet("check", "edited.yaml").status, 0);
        while (tf_draft_undo(&u->app->file.draft))
            continue;
        assert_string_equal(u->app->file.draft.text.items, WORLD ROCK FLEET);
        tf_delete_autosave(&u->app->file.draft);
        user_close(u);
    }
}

TEST(followers_that_are_moved_with_their_leader_stay_in_formation)
{
    user *u = edit(WORLD "agents: [{name: a, at: [100, 100]}, {count: 3, leader: a}]");
    user_key(u, TF_CTRL + SDLK_a);
    user_key(u, SDLK_RIGHT);
    save_and_close(u, WORLD "agents: [{name: a, at: [110, 100]}, {count: 3, leader: a}]");
}

TEST(a_zone_and_an_objective_are_added_and_the_level_can_be_won)
{
    user *u = edit(WORLD FLEET);
    user_key(u, SDLK_6);
    user_drag(u, tf_vec(600, 400), tf_vec(700, 400));
    set_property(u, "name", "home");
    user_key(u, SDLK_ESCAPE);
    user_press(u, TF_ID("add_trigger", TF_OBJECTIVES));
    set_property(u, "text", "Fly home");
    user_key(u, TF_CTRL + SDLK_s);
    assert_contains(read_file("level.yaml"),
                    "zones:\n  - {name: home, at: [600, 400], radius: 100}\nobjectives:\n  - "
                    "{text: Fly home, when: {inside: home}}\n");
    user_key(u, SDLK_F2);
    user_click(u, tf_vec(600, 400));
    user_wait(u, 5);
    assert_int_equal(u->app->session.world->mission.outcome, TF_WON);
    user_close(u);
}

static const char *text_of(const user *u)
{
    return u->app->file.draft.text.items;
}

static void place(user *u, const char *tool, tf_vec2 at)
{
    user_press(u, TF_ID(tool));
    user_click(u, at);
}

TEST(the_miners_level_is_laid_out_with_the_mouse_alone)
{
    user *u = edit(WORLD);
    user_choose(u, "name", "Miners");
    user_slide(u, "world.size", 0, 1200);
    user_slide(u, "world.size", 1, 700);
    user_press_in_row(u, "variables", "start");
    user_choose(u, "variables.name", "delivered");
    place(u, "place_zone", tf_vec(170, 350));
    user_choose(u, "name", "refinery");
    user_slide(u, "radius", 0, 70);
    user_press_in_row(u, "color", "swatch");
    user_press_in_row(u, "color", "turquoise");
    place(u, "place_agent", tf_vec(300, 600));
    user_choose(u, "name", "ore");
    user_slide(u, "count", 0, 0);
    user_press_in_row(u, "at", "reset");
    user_press_in_row(u, "look", "circle");
    user_press_in_row(u, "portable", "property");
    place(u, "place_agent", tf_vec(170, 350));
    user_choose(u, "name", "miners");
    user_slide(u, "count", 0, 4);
    user_slide(u, "spread", 0, 60);
    user_slide(u, "radius", 0, 11);
    user_slide(u, "max_speed", 0, 170);
    user_slide(u, "field_of_view", 0, 92);
    user_press_in_row(u, "knows", "seen");
    place(u, "place_circle", tf_vec(520, 130));
    user_press_in_row(u, "radius", "range");
    user_slide(u, "radius", 0, 35);
    user_slide(u, "radius", 1, 55);
    user_slide(u, "dig_time", 0, 2);
    user_choose(u, "yields.group", "ore");
    user_slide(u, "yields.count", 0, 2);
    place(u, "place_circle", tf_vec(430, 350));
    user_press_in_row(u, "ellipse", "start");
    user_slide(u, "ellipse", 0, 45);
    user_slide(u, "ellipse", 1, 95);
    user_press_in_row(u, "destructible", "property");
    user_click(u, tf_vec(1000, 600));
    user_scroll_and_press(u, TF_ID("add_trigger", TF_OBJECTIVES));
    user_choose(u, "text", "delivered: $delivered");
    user_press(u, TF_ID("save"));
    assert_string_equal(
        read_file("level.yaml"),
        "world: {size: [1200, 700]}\nname: Miners\nvariables: {delivered: 0}\nzones:\n"
        "  - {name: refinery, at: [170, 350], radius: 70, color: turquoise}\nagents:\n"
        "  - {name: ore, count: 0, look: circle, portable: true}\n"
        "  - {name: miners, at: [170, 350], count: 4, spread: 60, radius: 11, max_speed: 170, "
        "field_of_view: 92, knows: seen}\nplanets:\n"
        "  - {at: [520, 130], radius: [35, 55], dig_time: 2, yields: {group: ore, count: 2}}\n"
        "  - {at: [430, 350], ellipse: [45, 95], destructible: false}\nobjectives:\n"
        "  - {text: \"delivered: $delivered\", when: {after: 60}}\n");
    user_close(u);
}

TEST(a_sliders_drag_shows_at_once_and_is_one_step)
{
    user *u = edit(WORLD ROCK FLEET);
    user_click(u, tf_vec(500, 400));
    tf_rect grip = require_widget(u->app->ui, TF_ID("slider", user_find_row(u, "radius"))).rect;
    user_point(u, SDL_MOUSEBUTTONDOWN, tf_rect_centre(grip));
    for (int i = 1; i <= 5; i++)
        user_point(u, SDL_MOUSEMOTION, tf_vec(grip.x + 50 - 10 * i, grip.y + 10 * i));
    assert_near(u->app->session.world->terrain.shapes.items[0].radius, 1, 0);
    user_point(u, SDL_MOUSEBUTTONUP, tf_vec(grip.x, grip.y));
    assert_contains(text_of(u), "radius: 1} # mine");
    user_key(u, TF_CTRL + SDLK_z);
    save_and_close(u, WORLD ROCK FLEET);
}

TEST(variables_are_added_given_a_kind_removed_and_renamed_wherever_they_are_used)
{
    user *u =
        edit(WORLD ROCK "variables: {ore: 0}\nagents:\n- {name: ore, at: [100, 100], goal: "
                        "{sequence: [{add: {ore: 1}}, {wait: $ore}, {go_to: ore}]}}\n"
                        "triggers: [{say: $ore ore, when: {value: {of: ore, at_least: 2}}}]\n");
    user_choose(u, "variables.name", "fuel");
    assert_contains(text_of(u), "variables: {fuel: 0}\nagents:\n- {name: ore,");
    assert_contains(text_of(u), "[{add: {fuel: 1}}, {wait: $fuel}, {go_to: ore}]");
    assert_contains(text_of(u), "{say: $fuel ore, when: {value: {of: fuel, at_least: 2}}}");
    user_press_in_row(u, "variables.name", "reset");
    assert_contains(u->app->feedback.notice.items, "no variable");
    user_click(u, tf_vec(100, 100));
    user_press_in_row(u, "variables", "start");
    user_press_in_row(u, "variables.name", "point");
    user_slide(u, "variables.starts as", 1, 300);
    user_press_in_row(u, "variables", "start");
    user_press_in_row(u, "variables.name", "target");
    user_press_in_row(u, "variables.starts as", "property");
    user_click(u, tf_vec(500, 400));
    assert_contains(text_of(u), "variables: {score: [100, 300], score2: rock}");
    user_press_in_row(u, "variables.name", "reset");
    assert_contains(text_of(u), "variables: {score: [100, 300]}");
    user_press(u, TF_ID("save"));
    user_close(u);
}

TEST(a_trigger_and_its_orders_are_added_changed_and_removed_with_the_mouse)
{
    user *u = edit(WORLD "agents: [{name: wing, count: 2}]\n");
    user_press(u, TF_ID("add_trigger", TF_TRIGGER_KINDS - 1));
    user_choose(u, "of", "wing");
    user_press_in_row(u, "orders", "start");
    user_choose(u, "orders.add", "wing");
    user_slide(u, "orders.count", 0, 3);
    assert_contains(text_of(u), "{add: wing, count: 3}");
    user_press(u, TF_ID("delete"));
    save_and_close(u, WORLD "agents: [{name: wing, count: 2}]\ntriggers: []\n");
}

static void click_corners(user *u, SDL_Keycode tool, const tf_vec2 *corners, int count)
{
    user_key(u, tool);
    for (int i = 0; i < count; i++)
        user_click(u, corners[i]);
}

static void right_click(user *u, tf_vec2 at)
{
    at = tf_to_screen(&u->app->camera, at);
    for (Uint32 type = SDL_MOUSEBUTTONDOWN; type <= SDL_MOUSEBUTTONUP; type++)
        user_send(u, (SDL_Event){.button = {.type = type,
                                            .button = SDL_BUTTON_RIGHT,
                                            .x = (int)at.x,
                                            .y = (int)at.y}});
}

TEST(an_outline_ends_at_its_first_corner_a_double_click_or_enter)
{
    user *u = edit(WORLD);
    click_corners(u, SDLK_7, (tf_vec2[]){{100, 100}, {300, 100}, {200, 300}, {102, 101}}, 4);
    click_corners(u, SDLK_8, (tf_vec2[]){{500, 100}, {700, 100}, {700, 300}, {700, 300}}, 4);
    click_corners(u, SDLK_8, (tf_vec2[]){{500, 500}, {700, 500}, {700, 700}, {500, 500}}, 4);
    click_corners(u, SDLK_9, (tf_vec2[]){{100, 500}, {300, 500}, {300, 700}, {50, 750}}, 4);
    user_key(u, SDLK_BACKSPACE);
    user_key(u, SDLK_RETURN);
    save_and_close(
        u,
        WORLD "planets:\n  - {polygon: [[100, 100], [300, 100], [200, 300]]}\n"
              "  - {wall: {through: [[500, 100], [700, 100], [700, 300]], width: 20}}\n"
              "  - {wall: {through: [[500, 500], [700, 500], [700, 700], [500, 500]], width: 20}}\n"
              "zones:\n  - {name: zone1, polygon: [[100, 500], [300, 500], [300, 700]]}\n");
}

TEST(a_polygon_that_would_cross_itself_is_refused_with_the_reason)
{
    user *u = edit(WORLD);
    click_corners(u, SDLK_7, (tf_vec2[]){{100, 200}, {400, 200}, {400, 400}, {200, 100}}, 4);
    assert_contains(u->app->feedback.notice.items, "would cross that from corner 1 to 2");
    user_click(u, tf_vec(600, 400));
    user_click(u, tf_vec(600, 500));
    user_click(u, tf_vec(700, 350));
    user_key(u, SDLK_RETURN);
    assert_contains(u->app->feedback.notice.items, "crosses or touches itself");
    assert_int_equal(u->app->editor->corners.count, 6);
    user_key(u, SDLK_ESCAPE);
    save_and_close(u, WORLD);
}

TEST(corners_are_inserted_and_deleted_and_a_ring_stays_closed)
{
    user *u =
        edit(WORLD "planets:\n- {polygon: [[100, 100], [300, 100], [100, 300]]}\n- {wall: {width: "
                   "20, through: [[500, 100], [800, 100], [800, 400], [500, 400], [500, 100]]}}\n");
    user_click(u, tf_vec(140, 140));
    user_drag(u, tf_vec(200, 200), tf_vec(300, 300));
    assert_contains(text_of(u), "[[100, 100], [300, 100], [300, 300], [100, 300]]");
    right_click(u, tf_vec(100, 100));
    right_click(u, tf_vec(300, 300));
    assert_contains(u->app->feedback.notice.items, "three");
    user_click(u, tf_vec(600, 100));
    right_click(u, tf_vec(500, 100));
    save_and_close(u, WORLD
                   "planets:\n- {polygon: [[300, 100], [300, 300], [100, 300]]}\n- {wall: {width: "
                   "20, through: [[800, 100], [800, 400], [500, 400], [800, 100]]}}\n");
}

/* The clipboard belongs to a video driver; the dummy one keeps it in memory. */
static void open_clipboard(void)
{
    SDL_SetHintWithPriority(SDL_HINT_VIDEODRIVER, "dummy", SDL_HINT_OVERRIDE);
    assert_int_equal(SDL_VideoInit(NULL), 0);
}

TEST(what_is_pasted_into_another_level_is_renamed_and_brings_what_it_needs)
{
    open_clipboard();
    user *u = edit(WORLD ROCK "variables: {ore: 0, spare: 1, pace: 2}\ngoals:\n"
                              "  mine: {sequence: [{dig: rock}, tally]}\n  tally: {add: {ore: 1}}\n"
                              "  nap: {wait: $pace}\n  idle: rest\nagents:\n"
                              "- {name: lead, at: [100, 100], player: true, goal: nap}\n"
                              "- {name: mine, count: 2, leader: lead, goal: mine}\n"
                              "- {name: tail, at: [100, 300], goal: {chase: mine-2}}\n");
    user_key(u, TF_CTRL + SDLK_a);
    user_key(u, TF_CTRL + SDLK_c);
    user_close(u);
    u = edit(WORLD ROCK "variables: {ore: 5, pace: 2}\ngoals: {tally: {add: {ore: 1}}}\n"
                        "agents:\n- {name: lead, player: true}\n- {name: mine}\n");
    user_key(u, TF_CTRL + SDLK_v);
    assert_string_equal(u->app->feedback.notice.items, "Pasted 4 objects");
    assert_contains(text_of(u), "- {name: rock1, at: [540, 440], radius: 100}\n");
    assert_contains(text_of(u), "variables: {ore: 5, pace: 2, ore2: 0}\n");
    assert_contains(text_of(u), "mine: {sequence: [{dig: rock1}, tally2]}");
    assert_contains(text_of(u), "tally2: {add: {ore2: 1}}");
    assert_contains(text_of(u), "- {name: lead1, at: [140, 140], goal: nap}\n"
                                "- {name: mine1, count: 2, leader: lead1, goal: mine}\n"
                                "- {name: tail, at: [140, 340], goal: {chase: mine1-2}}\n");
    assert_null(strstr(text_of(u), "idle"));
    user_key(u, TF_CTRL + SDLK_z);
    assert_false(tf_draft_is_unsaved(&u->app->file.draft));
    user_close(u);
    SDL_VideoQuit();
}

TEST(a_cut_can_be_pasted_back_and_other_text_gets_a_reason)
{
    static const char *const cases[][2] = {
        {"", "holds no planets"},
        {"Dear all: {", "holds no planets"},
        {"[1, 2]", "holds no planets"},
        {"planets: [7]", "list of mappings"},
        {"planets: [{radius: 1}]\ngoals: [1]", "must be mappings"},
        {"planets: [{raduis: 5}]", "did you mean \"radius\""},
        {"agents: [{goal: {go_to: moon}}]", "moon"},
    };
    open_clipboard();
    user *u = edit(WORLD FLEET);
    user_click(u, tf_vec(100, 200));
    user_key(u, TF_CTRL + SDLK_x);
    assert_null(strstr(text_of(u), "wing"));
    user_press(u, TF_ID("paste"));
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        SDL_SetClipboardText(cases[i][0]);
        user_key(u, TF_CTRL + SDLK_v);
        assert_contains(u->app->feedback.notice.items, cases[i][1]);
    }
    save_and_close(u, WORLD FLEET);
    SDL_VideoQuit();
}

/* Planet i is at 50 + 100 times (i % 100, i / 100). */
static user *edit_planets(int count)
{
    tf_text text = {0};
    tf_text_add(&text, "world: {size: [10000, 5000]}\nplanets:\n");
    for (int i = 0; i < count; i++)
        tf_text_format(&text, "- {name: p%d, at: [%d, %d], radius: 20}\n", i, 50 + i % 100 * 100,
                       50 + i / 100 * 100);
    user *u = edit(text.items);
    TF_RELEASE(text);
    return u;
}

static void find_object(user *u, const char *typed)
{
    user_key(u, TF_CTRL + SDLK_f);
    user_type(u, typed);
}

static void require_loads(user *u, int count)
{
    assert_int_equal(u->app->editor->loads, count);
    u->app->editor->loads = 0;
}

TEST(one_of_5000_planets_is_found_and_then_loaded_once_for_each_gesture)
{
    user *u = edit_planets(5000);
    tf_editor *editor = u->app->editor;
    find_object(u, "P252");
    assert_int_equal(editor->objects.found.count, 11);
    user_press(u, TF_ID("object", 6));
    assert_int_equal(editor->picks.items[0].index, 2525);
    assert_at_most(tf_distance(u->app->camera.centre, tf_vec(2550, 2550)), 1e-6);
    require_loads(u, 1);

    user_mouse(u, SDL_MOUSEBUTTONDOWN, tf_vec(2550, 2550));
    for (int i = 1; i <= 3; i++)
        user_mouse(u, SDL_MOUSEMOTION, tf_vec(2550 + 50 * i, 2600));
    assert_true(editor->ghosts.count == 1 && editor->ghosts.items[0].shape.centre.x == 2700);
    require_loads(u, 0);
    user_mouse(u, SDL_MOUSEBUTTONUP, tf_vec(2700, 2600));
    require_loads(u, 1);
    assert_contains(text_of(u), "p2525, at: [2700, 2600]");

    user_key(u, SDLK_DOWN);
    for (int i = 0; i < 2; i++)
        user_send(u, (SDL_Event){.key = {SDL_KEYDOWN, .state = SDL_PRESSED, .repeat = 1,
                                         .keysym.sym = SDLK_DOWN}});
    require_loads(u, 0);
    user_send(u, (SDL_Event){.key = {SDL_KEYUP, .keysym.sym = SDLK_DOWN}});
    require_loads(u, 1);
    assert_near(u->app->session.world->terrain.shapes.items[2525].centre.y,
                2600 + 3 * tf_snap_step(u->app), 0);

    user_slide(u, "radius", 0, 35);
    require_loads(u, 1);
    assert_contains(text_of(u), "radius: 35");
    assert_int_equal(u->app->file.draft.done, 3);
    tf_delete_autosave(&u->app->file.draft);
    user_close(u);
}

TEST(a_previewed_corner_stops_where_the_polygon_was_last_valid)
{
    user *u = edit(WORLD "planets:\n- {polygon: " ELL "}\n- {count: 250, radius: 1}\n");
    user_click(u, tf_vec(150, 300));
    require_loads(u, 1);
    user_mouse(u, SDL_MOUSEBUTTONDOWN, tf_vec(200, 200));
    user_mouse(u, SDL_MOUSEMOTION, tf_vec(250, 250));
    user_mouse(u, SDL_MOUSEMOTION, tf_vec(50, 250));
    assert_contains(u->app->feedback.notice.items, "crosses or touches itself");
    user_mouse(u, SDL_MOUSEBUTTONUP, tf_vec(50, 250));
    require_loads(u, 1);
    assert_contains(text_of(u), "[400, 200], [250, 250], [200, 400]");
    user_key(u, SDLK_F1);
    user_key(u, TF_CTRL + SDLK_s);
    user_close(u);
}

static void scroll_to_row(user *u, int row)
{
    const tf_field *field = tf_field_of(&u->app->editor->rows.items[row]);
    const char *const names[] = {"property", "start", field->choices ? field->choices[0] : ""};
    for (int top = 0; top < 3000; top += 300) {
        u->app->editor->scroll = top;
        user_wait(u, 0);
        for (int i = 0; i < TF_COUNT_OF(names); i++) {
            const tf_hit_area *area = widget_on_screen(u->app->ui, TF_ID(names[i], row));
            if (area && area->rect.height >= 20)
                return;
        }
    }
}

/* Works whichever control the row has. */
static void click_control(user *u, int row)
{
    tf_editor *editor = u->app->editor;
    const tf_field *field = tf_field_of(&editor->rows.items[row]);
    const char *const widgets[] = {"start", "less", "swatch",
                                   field->choices ? field->choices[0] : "", "property"};
    for (int i = 0; i < TF_COUNT_OF(widgets); i++) {
        if (!widget_on_screen(u->app->ui, TF_ID(widgets[i], row)))
            continue;
        user_press(u, TF_ID(widgets[i], row));
        break;
    }
    if (field->type == TF_FIELD_COLOR)
        user_scroll_and_press(u, TF_ID("gold", row));
    for (int i = 0; editor->typing.is_open && i < 3; i++)
        if (widget_on_screen(u->app->ui, TF_ID("completion", i)))
            user_press(u, TF_ID("completion", i));
}

static void require_every_key_settable(user *u, const tf_pick *pick)
{
    tf_editor *editor = u->app->editor;
    tf_editor_pick_only(editor, pick);
    user_wait(u, 0);
    for (int row = 0; row < editor->rows.count; row++) {
        tf_property key = editor->rows.items[row];
        const tf_field *field = tf_field_of(&key);
        if (tf_value_shown(editor, &key) || field->holds == TF_HOLDS_GOAL ||
            field->holds == TF_HOLDS_NAMED_GOALS)
            continue;
        user_unfold(u, row);
        scroll_to_row(u, row);
        click_control(u, row);
        require(tf_value_shown(editor, &key), "%s was not set: %s", field->key,
                tf_text_string(&editor->refusal));
        user_key(u, TF_CTRL + SDLK_z);
        tf_editor_pick_only(editor, pick);
        user_wait(u, 0);
    }
}

TEST(every_key_but_the_goals_can_be_set_with_the_mouse)
{
    user *u = edit(
        WORLD "planets: [{radius: 50}]\nagents: [{name: pod, count: 1}, {name: crew, count: 2}]\n"
              "zones: [{name: pen, at: [200, 200], radius: 50}]\n"
              "objectives: [{text: Wait, when: {after: 9}}]\ntriggers: [{when: {after: 1}, "
              "say: Go}]\n");
    require_every_key_settable(u, NULL);
    for (tf_pick pick = {0}; pick.roll < TF_ENTRY_LISTS; pick.roll++)
        if (tf_count_of(u->app->session.world->level, pick.roll) > 0)
            require_every_key_settable(u, &pick);
    user_key(u, TF_CTRL + SDLK_s);
    user_close(u);
}

TEST(all_of_an_example_can_be_pasted_into_itself_and_into_an_empty_level)
{
    static const char *const names[] = {
        "alarm", "ant-trail", "bodyguard", "capture-the-flag", "hide-and-seek", "miners", "waves"};
    open_clipboard();
    for (int i = 0; i < TF_COUNT_OF(names); i++) {
        char path[1000];
        SDL_snprintf(path, sizeof path, "%s/levels/examples/%s.yaml", SOURCE_ROOT, names[i]);
        for (int is_empty = 0; is_empty < 2; is_empty++) {
            user *u = edit(is_empty ? "world: {size: [4000, 4000]}\n" : read_file(path));
            if (!is_empty) {
                user_key(u, TF_CTRL + SDLK_a);
                user_key(u, TF_CTRL + SDLK_c);
            }
            user_key(u, TF_CTRL + SDLK_v);
            require(u->app->file.draft.done == 1, "%s: %s", names[i],
                    u->app->feedback.notice.items);
            user_key(u, TF_CTRL + SDLK_s);
            user_close(u);
        }
    }
    SDL_VideoQuit();
}

RUN_TESTS(T(all_of_an_example_can_be_pasted_into_itself_and_into_an_empty_level),
          T(every_key_but_the_goals_can_be_set_with_the_mouse),
          T(an_outline_ends_at_its_first_corner_a_double_click_or_enter),
          T(a_polygon_that_would_cross_itself_is_refused_with_the_reason),
          T(corners_are_inserted_and_deleted_and_a_ring_stays_closed),
          T(what_is_pasted_into_another_level_is_renamed_and_brings_what_it_needs),
          T(a_cut_can_be_pasted_back_and_other_text_gets_a_reason),
          T(one_of_5000_planets_is_found_and_then_loaded_once_for_each_gesture),
          T(a_previewed_corner_stops_where_the_polygon_was_last_valid),
          T(the_miners_level_is_laid_out_with_the_mouse_alone),
          T(a_sliders_drag_shows_at_once_and_is_one_step),
          T(variables_are_added_given_a_kind_removed_and_renamed_wherever_they_are_used),
          T(a_trigger_and_its_orders_are_added_changed_and_removed_with_the_mouse),
          T(a_polygon_is_picked_by_its_solid_and_no_drag_makes_it_cross_itself),
          T(a_ring_of_wall_stays_closed_and_is_turned_sized_duplicated_and_deleted),
          T(things_are_placed_sized_turned_and_duplicated_with_the_mouse),
          T(several_are_moved_changed_and_deleted_as_one_step),
          T(leaders_and_goals_are_picked_and_a_bad_value_changes_nothing),
          T(reach_follows_a_drag_and_escape_takes_it_back),
          T(unsaved_work_can_be_played_is_asked_about_and_survives_a_crash),
          T(a_file_that_changed_meanwhile_is_not_overwritten_unasked),
          T(a_save_in_two_goes_loads_only_once_it_is_whole),
          T(a_broken_save_leaves_the_old_level_running_with_the_error),
          T(a_reload_can_run_on_to_the_same_tick_with_the_same_orders),
          T(no_run_of_keys_and_clicks_breaks_the_level_or_the_way_back),
          T(followers_that_are_moved_with_their_leader_stay_in_formation),
          T(a_zone_and_an_objective_are_added_and_the_level_can_be_won))
