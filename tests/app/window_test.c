/* The real program in a real window, on an X server of its own. Nothing here is timed: each step
 * waits until a screenshot shows what it is waiting for. */
#include <unistd.h>

#include "support/display.h"
#include "support/pictures.h"
#include "support/programs.h"

enum {
    MAX_TRIES = 1200,
    PAUSE_MS = 50,
    FLIGHT_PAUSE_MS = 500,    /* a screenshot costs much more than waiting */
    TRIES_BETWEEN_KEYS = 300, /* sooner, and on a busy machine a late picture would be stale */
};

static const char LEVEL[] =
    "name: Window test\nworld: {size: [1000, 600]}\n"
    "planets: [{name: rock, at: [500, 300], radius: 120}]\n"
    "agents:\n- {name: lead, at: [150, 300], radius: 20, max_speed: 400, max_force: 1600,"
    " player: true, color: '#00ff00'}\n- {name: wing, count: 2, leader: lead, max_speed: 400}\n";

static pid_t app;
static char window[32];

static void stop_game(void)
{
    stop_program(&app);
}

static void start_game(const char *const *words)
{
    stop_game();
    use_own_display();
    atexit(stop_game);
    write_file("level.yaml", LEVEL);
    app = start_program("game", words);
    outcome found = {.status = 1};
    for (int i = 0; found.status != 0; i++, SDL_Delay(PAUSE_MS)) {
        require(i < MAX_TRIES, "no window opened: %s", read_file("game.err"));
        found = run_program(WORDS("xdotool", "search", "--onlyvisible", "--name", "Trifleet"));
    }
    snprintf(window, sizeof window, "%ld", strtol(found.out, NULL, 10));
    xdotool("windowfocus", "--sync", window);
}

static void quit_game(void)
{
    xdotool("key", "ctrl+q");
    int status = wait_for_program(app);
    app = 0;
    require(status == 0, "the game ended with status %d: %s", status, read_file("game.err"));
}

/* SDL drops keys that arrive just as a window gains the focus, so the key is tried again. */
static SDL_Surface *screenshot(void)
{
    for (int i = 0; i < MAX_TRIES; i++, SDL_Delay(PAUSE_MS)) {
        SDL_Surface *picture = i ? load_picture("trifleet-001.png") : NULL;
        if (picture)
            return picture;
        if (i == 0)
            unlink("trifleet-001.png");
        if (i % TRIES_BETWEEN_KEYS == 0)
            xdotool("key", "F12");
    }
    fail_at(__FILE__, __LINE__, "F12 saved no screenshot");
}

static tf_vec2 leader_on_screen(void)
{
    SDL_Surface *picture = screenshot();
    tf_vec2 place = middle_of_green(picture);
    SDL_FreeSurface(picture);
    return place;
}

static void click(tf_vec2 at)
{
    char x[16];
    char y[16];
    snprintf(x, sizeof x, "%.0f", at.x);
    snprintf(y, sizeof y, "%.0f", at.y);
    xdotool("mousemove", "--window", window, x, y, "click", "1");
}

static void wait_for_leader_at(tf_vec2 place)
{
    for (int i = 0; !(tf_distance(leader_on_screen(), place) < 2.5);
         i++, SDL_Delay(FLIGHT_PAUSE_MS))
        require(i < MAX_TRIES / 10, "the leader never came to %g, %g", place.x, place.y);
}

TEST(a_click_sends_the_leader_round_a_planet_to_that_spot)
{
    start_game(WORDS(TRIFLEET, "level.yaml", "--size", "1100x640", "--record", "game.yaml"));
    tf_vec2 spot = {640, round(leader_on_screen().y)};
    click(spot);
    wait_for_leader_at(spot);
    quit_game();

    json_t *states = parse_lines(trifleet("run", "level.yaml", "--orders", "game.yaml", "--ticks",
                                          "9000", "--every", "2", "--no-events", "--json")
                                     .out);
    tf_vec2 place = TF_ZERO;
    double widest = 0;
    for (size_t i = 0; i + 1 < json_array_size(states); i++) {
        place = point_of(json_object_get(
            json_array_get(json_object_get(json_array_get(states, i), "agents"), 0), "pos"));
        assert_at_least(tf_distance(place, tf_vec(500, 300)), 140);
        widest = fmax(widest, fabs(place.y - 300));
    }
    assert_between(widest, 140, 150);
    assert_at_least(place.x, 800);
    assert_near(place.y, 300, 2);
}

TEST(clicks_still_land_after_a_resize_and_a_zoom)
{
    start_game(WORDS(TRIFLEET, "level.yaml", "--size", "1100x640"));
    xdotool("windowsize", "--sync", window, "800", "500");
    for (int width = 0; width != 800;) {
        SDL_Surface *picture = screenshot();
        width = picture->w;
        SDL_FreeSurface(picture);
    }
    tf_vec2 before = leader_on_screen();
    xdotool("mousemove", "--window", window, "400", "250", "click", "4");
    assert_at_most(leader_on_screen().x, before.x - 20);
    click(tf_vec(450, 130));
    wait_for_leader_at(tf_vec(450, 130));
    quit_game();
}

/* Waits until two screenshots in a row are alike, as they are only while the game is paused. */
static void wait_for_pause(void)
{
    SDL_Surface *earlier = screenshot();
    for (int i = 0, changed = 1; changed > 0; i++) {
        require(i < MAX_TRIES / 10, "the game never paused");
        SDL_Delay(i > 0 ? FLIGHT_PAUSE_MS : 0);
        SDL_Surface *later = screenshot();
        /* Each screenshot raises a notice, which lies below the clock. */
        SDL_Rect below = {0, 45, later->w, later->h};
        SDL_FillRect(earlier, &below, 0);
        SDL_FillRect(later, &below, 0);
        changed = count_differing_pixels(earlier, later);
        SDL_FreeSurface(earlier);
        earlier = later;
    }
    SDL_FreeSurface(earlier);
}

static double number_after(const char *text, const char *label)
{
    assert_contains(text, label);
    return strtod(strstr(text, label) + strlen(label), NULL);
}

/* The leader's goal is a `sequence`, whose `go_to` is the second row of the panel. */
static void debug_a_trip(bool with_overlay)
{
    start_game(WORDS(TRIFLEET, "level.yaml", "--size", "1100x680", "--paused", "--ticks", "30",
                     "--select", "wing-1", "--set",
                     "agents.lead.goal={sequence: [{go_to: [850, 300]}, wander]}", "--record",
                     "game.yaml"));
    tf_vec2 setting_out = leader_on_screen();
    click(setting_out);
    SDL_FreeSurface(screenshot());
    click(tf_vec(1000, 125));
    click(tf_vec(1000, 125));
    SDL_FreeSurface(screenshot());
    xdotool("key", with_overlay ? "f" : "Tab", "space");
    wait_for_pause();
    tf_vec2 stopped = leader_on_screen();
    assert_at_least(stopped.x, 560);

    xdotool("key", "comma", "Home");
    assert_at_most(leader_on_screen().x, setting_out.x);
    xdotool("key", "space");
    wait_for_leader_at(stopped);
    wait_for_pause();
    quit_game();
}

TEST(select_set_a_breakpoint_hit_it_rewind_and_resume_with_the_overlay_on_or_off)
{
    char *recordings[2];
    for (int i = 0; i < 2; i++) {
        debug_a_trip(i == 0);
        recordings[i] = strdup(read_file("game.yaml"));
    }
    assert_string_equal(recordings[0], recordings[1]); /* with the check of every tick */
    outcome headless = trifleet("run", "level.yaml", "--orders", "game.yaml", "--ticks", "9000",
                                "--break", "lead:go_to:completed");
    assert_string_equal(headless.err, "");
    assert_near(number_after(recordings[0], "\nticks: "),
                number_after(headless.out, "breakpoint at tick "), 0);
    free(recordings[0]);
    free(recordings[1]);
}

/* A screenshot comes only after the frame that took in all that was sent before it. */
static void click_and_wait(tf_vec2 at)
{
    click(at);
    SDL_FreeSurface(screenshot());
}

TEST(a_level_is_built_with_the_mouse_saved_played_and_reloaded)
{
    start_game(WORDS(TRIFLEET, "edit", "built.yaml", "--size", "1280x720"));
    SDL_FreeSurface(screenshot());
    click_and_wait(tf_vec(50, 698)); /* Circle */
    xdotool("mousemove", "--window", window, "700", "200", "mousedown", "1", "mousemove",
            "--window", window, "745", "200", "mouseup", "1");
    click_and_wait(tf_vec(390, 698)); /* Agent */
    click_and_wait(tf_vec(300, 500));
    click_and_wait(tf_vec(1150, 315)); /* Body */
    click_and_wait(tf_vec(1150, 386)); /* its colour */
    xdotool("type", "#00ff00\n");
    click_and_wait(tf_vec(1150, 202)); /* its goal */
    click_and_wait(tf_vec(896, 89));   /* + a goal */
    click_and_wait(tf_vec(860, 286));  /* go_to */
    click_and_wait(tf_vec(551, 491));
    click_and_wait(tf_vec(1241, 26)); /* Done */
    click_and_wait(tf_vec(770, 22));  /* Save */
    assert_contains(read_file("built.yaml"), "  - {at: [1250, 160], radius: 80}\n");
    assert_contains(
        read_file("built.yaml"),
        "  - {name: ship1, at: [530, 700], color: \"#00ff00\", goal: {go_to: [1080, 710]}}\n");

    click_and_wait(tf_vec(860, 22)); /* Play */
    for (int i = 0; !(leader_on_screen().x > 560); i++)
        require(i < MAX_TRIES, "the new ship never flew to its goal");
    assert_int_equal(
        trifleet("set", "built.yaml", "agents.ship1.goal=rest", "agents.ship1.at=[100, 100]")
            .status,
        0);
    for (int i = 0; !(leader_on_screen().x < 100); i++)
        require(i < MAX_TRIES, "the changed file was never loaded");
    quit_game();
}

TEST(with_no_level_the_title_opens_and_goes_on_from_the_progress_that_was_kept)
{
    assert_int_equal(run_program(WORDS("mkdir", "-p", "trifleet")).status, 0);
    write_file("trifleet/progress.yaml",
               "format: 1\nwon: [{level: 01-first-flight, seconds: 60}]\n");
    start_game(WORDS(TRIFLEET));
    SDL_FreeSurface(screenshot());
    xdotool("key", "Return");
    SDL_FreeSurface(screenshot());
    assert_contains(run_program(WORDS("xdotool", "getwindowname", window)).out, "Strays");
    quit_game();
}

RUN_TESTS(T(a_click_sends_the_leader_round_a_planet_to_that_spot),
          T(clicks_still_land_after_a_resize_and_a_zoom),
          T(select_set_a_breakpoint_hit_it_rewind_and_resume_with_the_overlay_on_or_off),
          T(a_level_is_built_with_the_mouse_saved_played_and_reloaded),
          T(with_no_level_the_title_opens_and_goes_on_from_the_progress_that_was_kept))
