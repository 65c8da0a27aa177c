/* On each keyboard layout, every key that is shown does what it says. The labels are read as they
 * are drawn, X is asked which key has that printed on it, and that key is pressed through X. */
#include <X11/XKBlib.h>
#include <X11/keysym.h>
#include <unistd.h>
#include <xkbcommon/xkbcommon.h>

#include "app/debugger/debugger.h"
#include "app/editor/commands.h"
#include "app/editor/object_list.h"
#include "app/editor/typing.h"
#include "app/level_file.h"
#include "app/menus/commands.h"
#include "app/shell/shell.h"
#include "app/shell/window.h"
#include "engine/sim/orders.h"
#include "support/display.h"
#include "support/widgets.h"
#include "ui/key_labels.h"

enum {
    MAX_FRAMES = 600,
    MAX_CAPTIONS = 200,
    MAX_KEYCAPS = 4,
    LAST_MAIN_KEYCODE = 94
};

static const char LEVEL[] =
    "world: {size: [1000, 600]}\nplanets: [{at: [500, 300], ellipse: [80, 50]}]\nagents:\n"
    "- {name: lead, at: [150, 300], radius: 15, player: true}\n"
    "- {name: wing, count: 2, leader: lead}\n"
    "- {name: blue, at: [100, 100], goal: {patrol: [[900, 500], [100, 100]]}}\n";

/* Some words, and the keycaps on the same line before them. */
typedef struct caption {
    char words[80];
    char keys[MAX_KEYCAPS][32];
    bool is_checked[MAX_KEYCAPS];
    int key_count;
    double y;
} caption;

typedef struct screen {
    caption captions[MAX_CAPTIONS];
    int count;
} screen;

static screen drawn, help, buttons;
static tf_window window;
static tf_app *app;

static tf_breakpoints breakpoints;
static int releases;

static void note_keycap(tf_vec2 at, const char *text)
{
    caption *next = &drawn.captions[drawn.count];
    if (next->y != at.y || next->key_count == MAX_KEYCAPS)
        *next = (caption){.y = at.y};
    SDL_strlcpy(next->keys[next->key_count++], text, sizeof next->keys[0]);
}

/* NOLINTBEGIN(clang-diagnostic-reserved-identifier): the linker's names */
double __real_tf_write_centred(tf_canvas *canvas, tf_vec2 at, tf_style style, const char *text);
double __real_tf_write_right(tf_canvas *canvas, tf_vec2 at, tf_style style, const char *text);
double __real_tf_write_within(tf_canvas *canvas, tf_vec2 at, tf_style style, double room,
                              const char *text);

double __wrap_tf_write_centred(tf_canvas *canvas, tf_vec2 at, tf_style style, const char *text)
{
    note_keycap(at, text);
    return __real_tf_write_centred(canvas, at, style, text);
}

double __wrap_tf_write_right(tf_canvas *canvas, tf_vec2 at, tf_style style, const char *text)
{
    note_keycap(at, text);
    return __real_tf_write_right(canvas, at, style, text);
}

double __wrap_tf_write_within(tf_canvas *canvas, tf_vec2 at, tf_style style, double room,
                              const char *text)
{
    caption *next = &drawn.captions[drawn.count];
    if (next->key_count > 0 && next->y == at.y && drawn.count + 1 < MAX_CAPTIONS) {
        SDL_strlcpy(next->words, text, sizeof next->words);
        drawn.captions[++drawn.count] = (caption){0};
    }
    return __real_tf_write_within(canvas, at, style, room, text);
}
/* NOLINTEND(clang-diagnostic-reserved-identifier) */

static void run_frame(void)
{
    drawn.count = drawn.captions[0].key_count = 0;
    tf_window_frame(&window);
}

#define UNTIL(condition)                                                                           \
    for (int frames = 0; !(condition); frames++, run_frame(), SDL_Delay(2))                        \
    require(frames < MAX_FRAMES, "never: %s", #condition)

static caption *caption_in(screen *shown, const char *words)
{
    for (int i = 0; i < shown->count; i++)
        if (strcmp(shown->captions[i].words, words) == 0)
            return &shown->captions[i];
    fail_at(__FILE__, __LINE__, "no key is shown for \"%s\"", words);
}

static KeySym symbol_named(const char *label)
{
    static const char *const names[][2] = {{"Enter", "Return"},
                                           {"Esc", "Escape"},
                                           {"Space", "space"},
                                           {"Backspace", "BackSpace"},
                                           {"↑", "Up"},
                                           {"↓", "Down"},
                                           {"←", "Left"},
                                           {"→", "Right"},
                                           {"^", "dead_circumflex"},
                                           {"´", "dead_acute"}};
    for (int i = 0; i < TF_COUNT_OF(names); i++)
        if (strcmp(label, names[i][0]) == 0)
            return XStringToKeysym(names[i][1]);
    const char *rest = label;
    uint32_t character = tf_next_character(&rest);
    return *rest && *rest != '/' ? XStringToKeysym(label) : xkb_utf32_to_keysym(character);
}

/* A letter is printed as its capital, and in "Я/Z" the first is the layout's. A digit is printed
 * even where it takes Shift. */
static int keycode_printed(const char *label)
{
    KeySym wanted = symbol_named(label);
    Display *display = XOpenDisplay(NULL);
    int found = wanted >= XK_BackSpace ? XKeysymToKeycode(display, wanted) : 0;
    for (int keycode = LAST_MAIN_KEYCODE; wanted < XK_BackSpace && keycode > 9; keycode--) {
        KeySym plain = XkbKeycodeToKeysym(display, (KeyCode)keycode, 0, 0);
        KeySym shifted = XkbKeycodeToKeysym(display, (KeyCode)keycode, 0, 1);
        if (plain == wanted || xkb_keysym_to_upper((xkb_keysym_t)plain) == wanted ||
            (wanted >= XK_0 && wanted <= XK_9 && shifted == wanted))
            found = keycode;
    }
    XCloseDisplay(display);
    require(found, "no key has \"%s\" printed on it", label);
    return found;
}

static int count_release(void *unused, SDL_Event *event)
{
    (void)unused;
    releases += event->type == SDL_KEYUP;
    return 0;
}

/* `keys` is as for xdotool, and `count` is how many that holds down. */
static void send_keys(const char *keys, int count)
{
    int wanted = releases + count;
    xdotool("key", "--delay", "0", keys);
    UNTIL(releases >= wanted);
}

static void press(const char *label)
{
    bool with_ctrl = strncmp(label, "Ctrl ", strlen("Ctrl ")) == 0;
    char keys[32];
    snprintf(keys, sizeof keys, "%s%03d", with_ctrl ? "037+" : "",
             keycode_printed(with_ctrl ? label + strlen("Ctrl ") : label));
    send_keys(keys, 1 + with_ctrl);
}

static void press_shown(screen *shown, const char *words, int index)
{
    caption *found = caption_in(shown, words);
    require(index < found->key_count, "\"%s\" has too few keys", words);
    found->is_checked[index] = true;
    press(found->keys[index]);
}

static void set_layout(const char *layout, const char *variant)
{
    use_own_display();
    assert_int_equal(run_program(WORDS("setxkbmap", "-layout", layout, "-variant", variant)).status,
                     0);
}

static void quit(void)
{
    tf_run_end(&app->session.played);

    tf_window_close(&window);
    app = NULL;
}

/* A test that failed has left its window open. */
static void launch(void)
{
    if (app)
        quit();
    SDL_SetHint(SDL_HINT_RENDER_DRIVER, "software");
    SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    assert_int_equal(shell("rm -rf trifleet/unsaved").status, 0);
    write_file("level.yaml", LEVEL);
    assert_int_equal(tf_window_open(&window, 640, 400), TF_WINDOW_OPEN);
    app = window.app;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_run run = tf_run_begin("level.yaml", LEVEL, NULL, diagnostics);
    tf_diagnostics_destroy(diagnostics);
    tf_session_attach(app, run, &breakpoints);
    tf_app_begin(app, SOURCE_ROOT "/levels");
    SDL_AddEventWatch(count_release, NULL);
    xdotool("mousemove", "0", "0", "search", "--onlyvisible", "--name", "Trifleet", "windowfocus",
            "--sync");
    UNTIL(SDL_GetKeyboardFocus() == window.window);
    /* SDL drops keys that arrive just as a window gains the focus. */
    for (int before = releases; releases == before; run_frame())
        xdotool("key", "Shift_L");
    run_frame();
}

static void act(tf_handler *run, int argument)
{
    tf_run_action(app, (tf_action){run, argument});
}

static void read_help_and_buttons(void)
{
    run_frame();
    buttons = drawn;
    app->mode.help_open = true;
    run_frame();
    help.count = drawn.count - buttons.count;
    memcpy(help.captions, drawn.captions + buttons.count, sizeof(caption) * (size_t)help.count);
    app->mode.help_open = false;
}

static void require_all_checked(void)
{
    for (int i = 0; i < help.count; i++) {
        for (int key = 0; key < help.captions[i].key_count; key++) {
            const char *label = help.captions[i].keys[key];
            bool is_no_key = strstr(label, "lick") || strstr(label, "rag") ||
                             strcmp(label, "Wheel") == 0 || strcmp(label, "Shift") == 0;
            require(is_no_key || help.captions[i].is_checked[key], "nothing tried %s, for \"%s\"",
                    label, help.captions[i].words);
        }
    }
}

static void require_same_key(const char *button, const char *words)
{
    assert_string_equal(caption_in(&buttons, button)->keys[0], caption_in(&help, words)->keys[0]);
}

/* Paused at tick 310 of 320, with a stranger in the panel and the pointer on open space. */
static void reset_game(void)
{
    assert_true(tf_open_level(app, "level.yaml"));
    for (int tick = 0; tick < 320; tick++)
        tf_session_step(app);
    act(tf_do_seek, 310);
    tf_select_agent(app, 3);
    tf_show_screen(app, TF_NO_SCREEN);
    app->mode.help_open = app->file.keeps_tick = app->requests.quit = false;
    app->ui->pointer = tf_to_screen(&app->camera, tf_vec(700, 200));
}

/* The one order that has been given, as "name argument" of its first goals; else "". */
static const char *the_order(void)
{
    static tf_text text;
    const tf_sim *sim = app->session.played.sim;
    tf_text_clear(&text);
    for (int i = 0; i < sim->orders.count; i++) {
        const tf_order *order = &sim->orders.items[i].order;
        tf_text_add(&text, order->kind == TF_ORDER_FORMATION ? "formation " : "");
        for (int node = 0; node < order->tree.node_count; node++)
            tf_text_format(&text, "%s %s ", order->tree.nodes[node].name,
                           order->tree.nodes[node].argument);
    }
    return tf_text_string(&text);
}

#define CHECK(words, index, outcome)                                                               \
    do {                                                                                           \
        require(!(outcome), "before \"%s\": %s", words, #outcome);                                 \
        press_shown(&help, words, index);                                                          \
        require(outcome, "%s did not do \"%s\"", caption_in(&help, words)->keys[index], words);    \
    } while (0)

/* And nothing else: a key that also steered would give an order. */
#define CHECK_IN_GAME(words, index, outcome)                                                       \
    do {                                                                                           \
        reset_game();                                                                              \
        CHECK(words, index, outcome);                                                              \
        assert_string_equal(the_order(), "");                                                      \
    } while (0)

static void check_order(const char *words, int index, const char *order)
{
    reset_game();
    CHECK(words, index, strstr(the_order(), order));
}

static void check_orders(void)
{
    static const char *const bearings[] = {"steer -90 ", "steer 180 ", "steer 90 ", "steer 0 "};
    for (int i = 0; i < TF_COUNT_OF(bearings); i++) {
        check_order("Steer the leader", i, bearings[i]);
        check_order("Steer it too", i, bearings[i]);
    }
    check_order("Seek: fly to the pointer and back", 0, "seek");
    check_order("Scout: look for a stranger, from the pointer", 0, "wander_till_los");
    check_order("Dig: destroy the planet at the pointer", 0, "destroy_terrain");
    check_order("Post: fly to the pointer and stay", 0, "post");
    check_order("Chase the stranger at the pointer", 0, "chase");
    check_order("The next formation", 0, "formation");
    check_order("Recall the selected, or else everyone", 0, "return");
    CHECK_IN_GAME("Move the pointer by those; then click", 0, app->input.is_aiming);
    CHECK_IN_GAME("Select the whole fleet", 0,
                  app->selection.selected.items[1] && app->selection.selected.items[2]);
    CHECK_IN_GAME("Select the next ship", 0, app->selection.selected.items[0]);
    CHECK_IN_GAME("Select nothing; then the menu", 0, !app->selection.selected.items[3]);
}

static int tick(void)
{
    return tf_sim_tick(app->session.played.sim);
}

static void check_time(void)
{
    CHECK_IN_GAME("Pause", 0, !app->session.paused);
    CHECK_IN_GAME("Fast-forward", 0, app->session.speed == 4);
    CHECK_IN_GAME("Step one tick back, or on", 0, tick() == 309);
    CHECK_IN_GAME("Step one tick back, or on", 1, tick() == 311);
    CHECK_IN_GAME("Rewind five seconds", 0, tick() == 10);
    CHECK_IN_GAME("Go to the first tick, or the latest", 0, tick() == 0);
    CHECK_IN_GAME("Go to the first tick, or the latest", 1, tick() == 320);
    CHECK_IN_GAME("Slower, faster", 0, app->session.speed == 0.5);
    CHECK_IN_GAME("Slower, faster", 1, app->session.speed == 2);
    CHECK_IN_GAME("Restart", 0, app->session.played.history->frontier == 0);
}

static void check_layer(const char *words, int layer)
{
    bool was_shown = app->layers.on[layer];
    CHECK(words, 0, app->layers.on[layer] != was_shown);
}

static void check_debugger(void)
{
    static const char *const layers[TF_TOGGLE_COUNT] = {
        [TF_LAYER_GOALS] = "Goals and claims of each ship",
        [TF_PANEL_TREE] = "The selected ship's goal tree",
        [TF_LAYER_GRAPH] = "The graph of the planner in use",
        [TF_LAYER_PATHS] = "Routes",
        [TF_LAYER_LOS] = "Sight, beliefs and signals",
        [TF_LAYER_FORCES] = "Feelers and forces",
        [TF_LAYER_PANIC] = "Panic radius",
        [TF_LAYER_FIELD] = "The Laplace field",
        [TF_LAYER_AVOIDANCE] = "How ships avoid each other",
        [TF_PANEL_LAB] = "The lab: sliders, tools and plots",
        [TF_PANEL_TIME] = "Where the time of a frame goes",
        [TF_PANEL_PLANNERS] = "Compare their routes",
        [TF_PANEL_TIMELINE] = "The timeline; drag on it to rewind"};
    reset_game();
    for (int layer = 0; layer < TF_TOGGLE_COUNT; layer++)
        check_layer(layers[layer] ? layers[layer] : tf_toggle_at(app->panels, layer)->help, layer);
    assert_string_equal(the_order(), "");
    CHECK_IN_GAME("The whole overlay", 0, app->layers.hidden);
    CHECK_IN_GAME("Replay its last A* search, or the flood fill", 0,
                  app->session.stepper.mode == TF_STEPPER_SEARCH);
    CHECK_IN_GAME("Replay its last A* search, or the flood fill", 1,
                  app->session.stepper.mode == TF_STEPPER_FLOOD);
    CHECK_IN_GAME("Switch between the exact and grid planners", 0,
                  app->session.world->planner.kind == TF_GRID_PLANNER);
    CHECK_IN_GAME("Follow it with the camera", 0, app->tracking.follows_focus);
    CHECK_IN_GAME("When the file is saved, stay at this tick", 0, app->file.keeps_tick);
    CHECK_IN_GAME("Filter the event log by text", 0, app->debugger->log.is_typing);
    press("Esc");
}

static bool is_fullscreen(void)
{
    return (SDL_GetWindowFlags(window.window) & SDL_WINDOW_FULLSCREEN) != 0;
}

static void check_window(void)
{
    run_frame();
    double zoom = app->camera.zoom;
    CHECK("Zoom out, zoom in", 1, app->camera.zoom > zoom);
    zoom = app->camera.zoom;
    CHECK("Zoom out, zoom in", 0, app->camera.zoom < zoom);
    CHECK("Show the whole world", 0, !app->camera.moved);
    unlink("trifleet-001.png");
    CHECK("Save a screenshot", 0, access("trifleet-001.png", F_OK) == 0);
    CHECK("Save the populations as CSV and PNG", 0,
          strstr(tf_text_string(&app->feedback.notice), "to plot"));
    CHECK("This help", 0, app->mode.help_open);
    app->mode.help_open = false;
    CHECK("Quit", 0, app->requests.quit);
    app->requests.quit = false;
    CHECK("Full screen", 0, is_fullscreen());
    CHECK("Full screen", 0, !is_fullscreen());
}

static tf_shape planet(void)
{
    return app->session.world->terrain.shapes.items[0];
}

static double planets_angle(void)
{
    const char *angle = strstr(app->file.draft.text.items, "angle: ");
    return angle ? remainder(strtod(angle + strlen("angle: "), NULL), 360) : 0;
}

static void check_changes(void)
{
    const tf_picks *picks = &app->editor->picks;
    CHECK("Select everything", 0, picks->count == 4);
    CHECK("Select nothing, and show the level's keys", 0, picks->count == 0);
    CHECK("Select the next, even an empty group", 0, picks->count == 1);
    CHECK("Move it a step", 0, planet().centre.y < 300);
    CHECK("Move it a step", 1, planet().centre.x < 500);
    CHECK("Move it a step", 2, planet().centre.y == 300);
    CHECK("Move it a step", 3, planet().centre.x == 500);
    CHECK("Turn it", 0, planets_angle() == -15);
    CHECK("Turn it", 1, planets_angle() == 0);
    CHECK("Shrink it, grow it", 0, planet().radius < 80);
    double radius = planet().radius;
    CHECK("Shrink it, grow it", 1, planet().radius > radius);
    CHECK("Duplicate it", 0, app->session.world->planets.count == 2);
    CHECK("Undo", 0, app->session.world->planets.count == 1);
    CHECK("Redo", 0, app->session.world->planets.count == 2);
    act(tf_do_pick_next, 0);
    CHECK("Delete it", 0, app->session.world->planets.count == 1);
}

static void check_outlines_and_search(void)
{
    tf_editor *editor = app->editor;
    CHECK("A wall", 0, editor->tool == TF_DRAWS_WALLS);
    CHECK("A zone that is a polygon", 0, editor->tool == TF_DRAWS_ZONES);
    CHECK("A polygon", 0, editor->tool == TF_DRAWS_POLYGONS);
    for (int i = 0; i < 3; i++)
        TF_PUSH(editor->corners, tf_vec(700 + 20 * i, 50 + 20 * i * i));
    CHECK("Finish; or click the first or last corner", 0, app->session.world->planets.count == 2);
    CHECK("Copy it, as YAML", 0, SDL_HasClipboardText());
    CHECK("Paste, from any level", 0, app->session.world->planets.count == 3);
    CHECK("Cut it", 0, app->session.world->planets.count == 2);
    CHECK("Search the list of objects", 0, editor->objects.has_focus);
    tf_do_list_objects(app, 0);
}

static void check_editor(void)
{
    static const char *const tools[] = {"A circle",   "An ellipse", "A box",
                                        "A triangle", "An agent",   "A zone"};
    static const char *const titles[] = {"Circle", "Ellipse", "Box", "Triangle", "Agent", "Zone"};
    static const int chosen[] = {TF_CIRCLE,   TF_ELLIPSE,       TF_RECTANGLE,
                                 TF_TRIANGLE, TF_PLACES_AGENTS, TF_PLACES_ZONES};
    read_help_and_buttons();
    check_window();
    for (int tool = 0; tool < TF_COUNT_OF(tools); tool++) {
        CHECK(tools[tool], 0, app->editor->tool == chosen[tool]);
        require_same_key(titles[tool], tools[tool]);
    }
    app->editor->tool = TF_PICKS;
    check_changes();
    check_outlines_and_search();
    CHECK("Snap to round numbers", 0, !app->editor->snaps);
    check_layer("The graph, red where it cannot get to", TF_LAYER_GRAPH);
    check_layer("First routes", TF_LAYER_PATHS);
    check_layer("What the selected agent sees", TF_LAYER_LOS);
    check_layer("Goals and names", TF_LAYER_GOALS);
    CHECK("Edit the selected agent's goal tree", 0, app->mode.edits_tree);
    tf_run_command(app, "edit_tree");
    CHECK("The whole overlay", 0, app->layers.hidden);
    CHECK("Save", 0, strcmp(read_file("level.yaml"), LEVEL) != 0);
    require_same_key("Undo", "Undo");
    require_same_key("Redo", "Redo");
    require_same_key("Save", "Save");
    require_same_key("Play", "Play it, saved or not; again to come back");
    CHECK("Play it, saved or not; again to come back", 0, !app->mode.is_editing);
    require_all_checked();
}

static void check_dialog_and_title(void)
{
    act(tf_do_edit, 0);
    act(tf_do_pick_all, 0);
    act(tf_do_nudge, 0);
    act(tf_do_quit, 0);
    run_frame();
    buttons = drawn;
    press_shown(&buttons, "Cancel", 0);
    assert_true(!app->mode.dialog && tf_draft_is_unsaved(&app->file.draft));
    act(tf_do_quit, 0);
    press_shown(&buttons, "Discard them", 0);
    assert_true(app->requests.quit);

    tf_leave_editor(app);
    act(tf_do_screen, TF_TITLE_SCREEN);
    run_frame();
    buttons = drawn;
    press_shown(&buttons, "Demo", 0);
    assert_int_equal(app->menus->menu.screen, TF_NO_SCREEN);
}

static void check_layout(const char *layout, const char *variant)
{
    static const char *const same[][2] = {{"Seek", "Seek: fly to the pointer and back"},
                                          {"Scout", "Scout: look for a stranger, from the pointer"},
                                          {"Dig", "Dig: destroy the planet at the pointer"},
                                          {"Post", "Post: fly to the pointer and stay"},
                                          {"Chase", "Chase the stranger at the pointer"},
                                          {"Half ring", "The next formation"},
                                          {"Recall", "Recall the selected, or else everyone"},
                                          {"Menu", "Select nothing; then the menu"}};
    set_layout(layout, variant);
    launch();
    reset_game();
    read_help_and_buttons();
    for (int i = 0; i < TF_COUNT_OF(same); i++)
        require_same_key(same[i][0], same[i][1]);
    check_orders();
    check_time();
    check_debugger();
    check_window();
    CHECK_IN_GAME("Edit its goal tree", 0, app->mode.edits_tree);
    CHECK_IN_GAME("Edit this level", 0, app->mode.is_editing);
    require_all_checked();
    check_editor();
    check_dialog_and_title();
    quit();
}

TEST(every_key_shown_does_what_it_says_in_american)
{
    check_layout("us", "");
}

TEST(every_key_shown_does_what_it_says_in_german)
{
    check_layout("de", "");
}

TEST(every_key_shown_does_what_it_says_in_french)
{
    check_layout("fr", "");
}

TEST(every_key_shown_does_what_it_says_in_russian)
{
    check_layout("ru", "");
}

TEST(every_key_shown_does_what_it_says_in_colemak)
{
    check_layout("us", "colemak");
}

static const char *label_of(tf_handler *run, int argument)
{
    return tf_key_label(&app->preferences.keys, TF_PLAYING, (tf_action){run, argument});
}

TEST(a_dead_key_and_a_cyrillic_one_can_be_bound_and_work_after_a_restart)
{
    static const char *const cases[][2] = {{"de", "^"}, {"de", "´"}, {"fr", "^"}, {"ru", "Ж/;"}};
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        set_layout(cases[i][0], "");
        launch();
        tf_show_screen(app, TF_KEYS_SCREEN);
        take_menu_item(app, "Time, window");
        take_menu_item(app, "Faster");
        press(cases[i][1]);
        assert_string_equal(caption_in(&drawn, "Faster")->keys[0], cases[i][1]);
        quit();

        launch();
        assert_int_equal(app->feedback.notice.count, 0);
        read_help_and_buttons();
        assert_string_equal(caption_in(&help, "Slower, faster")->keys[1], cases[i][1]);
        CHECK_IN_GAME("Slower, faster", 1, app->session.speed == 2);
        CHECK_IN_GAME("Slower, faster", 0, app->session.speed == 0.5);
        CHECK_IN_GAME("Select the whole fleet", 0, app->selection.selected.items[1]);
        quit();
        assert_int_equal(remove("trifleet/settings.yaml"), 0);
    }
}

TEST(the_labels_follow_a_change_of_layout_and_altgr_gives_no_order)
{
    set_layout("us", "");
    launch();
    assert_string_equal(label_of(tf_do_fast_forward, 0), "Z");
    set_layout("fr", "");
    UNTIL(strcmp(label_of(tf_do_fast_forward, 0), "W") == 0);
    reset_game();
    send_keys("108+014", 2); /* AltGr and 5, which types [ */
    assert_string_equal(the_order(), "");
    press("W");
    assert_near(app->session.speed, 4, 0);
    quit();
}

TEST(the_keypad_and_dead_keys_type_into_a_field_without_closing_it)
{
    set_layout("de", "");
    launch();
    act(tf_do_edit, 0);
    run_frame();
    tf_open_property(app->editor, app->editor->rows.items[1]);
    assert_true(app->editor->typing.is_open);
    send_keys("KP_Subtract", 1);
    send_keys("KP_Add", 1);
    press("1");
    assert_string_equal(tf_text_string(&app->editor->typing.field.text), "-+1");
    press("^");
    assert_true(app->editor->typing.is_open);
    assert_false(app->camera.moved);
    quit();
}

TEST(a_window_that_is_hidden_draws_nothing_and_comes_back_paused)
{
    set_layout("us", "");
    launch();
    assert_true(SDL_IsScreenSaverEnabled());
    xdotool("search", "--onlyvisible", "--name", "Trifleet", "windowunmap", "--sync");
    UNTIL(app->session.paused);
    int stopped = tick();
    run_frame();
    assert_int_equal(drawn.count, 0);
    xdotool("search", "--name", "^Trifleet$", "windowmap", "--sync");
    UNTIL(drawn.count > 0);
    assert_true(app->session.paused);
    assert_int_equal(tick(), stopped);
    quit();
}

RUN_TESTS(T(every_key_shown_does_what_it_says_in_american),
          T(every_key_shown_does_what_it_says_in_german),
          T(every_key_shown_does_what_it_says_in_french),
          T(every_key_shown_does_what_it_says_in_russian),
          T(every_key_shown_does_what_it_says_in_colemak),
          T(a_dead_key_and_a_cyrillic_one_can_be_bound_and_work_after_a_restart),
          T(the_labels_follow_a_change_of_layout_and_altgr_gives_no_order),
          T(the_keypad_and_dead_keys_type_into_a_field_without_closing_it),
          T(a_window_that_is_hidden_draws_nothing_and_comes_back_paused))
