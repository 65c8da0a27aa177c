/* The miners example, built from an empty level in a real window with the mouse alone. The window
 * is this program's own, so that the test can see where on it things are. Nothing here is timed. */
#include "app/shell/shell.h"
#include "app/shell/window.h"
#include "app/tree_editor/numbers.h"
#include "engine/goals/describe.h"
#include "formats/level/names.h"
#include "support/display.h"
#include "support/tree_editing.h"

enum {
    MAX_FRAMES = 3000,
    MAX_WAIT_MS = 60000,
    PAINTED_EVERY = 20
};

static tf_window window;
static int events_seen[2]; /* motion; and buttons or the wheel */

#define UNTIL(condition)                                                                           \
    for (int frames = 0; !(condition); frames++, run_frame(), SDL_Delay(10))                       \
    require(frames < MAX_FRAMES, "never by tick %d: %s", window.app->session.world->clock.tick,    \
            #condition)

/* Filling triangles in software would be most of the work, so only some frames are painted. */
static void run_frame(void)
{
    static int count;
    window.ui->canvas.is_layout_only = ++count % PAINTED_EVERY != 0;
    tf_window_frame(&window);
}

static int count_event(void *unused, SDL_Event *event)
{
    (void)unused;
    if (event->type >= SDL_MOUSEMOTION && event->type <= SDL_MOUSEWHEEL)
        events_seen[event->type != SDL_MOUSEMOTION]++;
    return 0;
}

/* Pumping draws nothing, so each event costs one frame. */
static void await_events(int kind, int count)
{
    for (int waits = 0; events_seen[kind] < count; waits++) {
        require(waits < MAX_WAIT_MS, "X never delivered the event");
        SDL_Delay(1);
        SDL_PumpEvents();
    }
    run_frame();
    UNTIL(!window.app->session.reload.run.sim);
}

static void send_through_x(user *u, SDL_Event event)
{
    char x[16];
    char y[16];
    if (event.type == SDL_MOUSEWHEEL) {
        int notches = tf_min_int(abs(event.wheel.y), 20);
        snprintf(x, sizeof x, "%d", notches);
        xdotool("click", "--repeat", x, "--delay", "0", event.wheel.y > 0 ? "4" : "5");
        await_events(1, events_seen[1] + notches);
        return;
    }
    bool moves = event.type == SDL_MOUSEMOTION;
    tf_vec2 to =
        moves ? tf_vec(event.motion.x, event.motion.y) : tf_vec(event.button.x, event.button.y);
    SDL_Point corner;
    SDL_GetWindowPosition(window.window, &corner.x, &corner.y);
    snprintf(x, sizeof x, "%.0f", corner.x + to.x / window.points_per_unit);
    snprintf(y, sizeof y, "%.0f", corner.y + to.y / window.points_per_unit);
    if (!moves) {
        xdotool("mousemove", x, y, event.type == SDL_MOUSEBUTTONUP ? "mouseup" : "mousedown", "1");
        await_events(1, events_seen[1] + 1);
    } else if (tf_distance(to, u->app->ui->pointer) > 2 * window.points_per_unit) {
        xdotool("mousemove", x, y);
        await_events(0, events_seen[0] + 1);
    }
}

static void launch(user *u)
{
    write_file("mine.yaml", "world: {size: [1200, 700]}\n");
    use_own_display();
    assert_int_equal(tf_window_open(&window, 800, 500), TF_WINDOW_OPEN);
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    *u = (user){.app = window.app, .send = send_through_x};
    tf_session_attach(u->app, tf_run_begin("mine.yaml", read_file("mine.yaml"), NULL, diagnostics),
                      &u->breakpoints);
    tf_diagnostics_destroy(diagnostics);
    tf_app_begin(u->app, SOURCE_ROOT "/levels");
    for (int i = 0; i < 3; i++)
        tf_window_frame(&window);
    SDL_AddEventWatch(count_event, NULL);
}

static void place(user *u, const char *tool, tf_vec2 at)
{
    user_press(u, TF_ID(tool));
    user_click(u, at);
}

static void lay_out_level(user *u)
{
    static const tf_vec2 rocks[] = {{520, 130}, {600, 560}, {760, 330},
                                    {900, 120}, {930, 580}, {1070, 340}};
    user_press_in_row(u, "variables", "start");
    user_choose(u, "variables.name", "delivered");
    place(u, "place_zone", tf_vec(170, 350));
    user_choose(u, "name", "refinery");
    place(u, "place_agent", tf_vec(300, 600));
    user_choose(u, "name", "ore");
    user_slide(u, "count", 0, 0);
    user_press_in_row(u, "portable", "property");
    place(u, "place_circle", rocks[0]);
    user_choose(u, "yields.group", "ore");
    user_slide(u, "yields.count", 0, 2);
    for (int i = 1; i < TF_COUNT_OF(rocks); i++) {
        user_press(u, TF_ID("duplicate"));
        user_drag(u, u->app->session.world->terrain.shapes.items[i].centre, rocks[i]);
    }
    place(u, "place_circle", tf_vec(430, 350));
    user_press_in_row(u, "destructible", "property");
    user_click(u, tf_vec(100, 100));
    user_scroll_and_press(u, TF_ID("add_trigger", TF_OBJECTIVES));
    place(u, "place_agent", tf_vec(170, 350));
    user_choose(u, "name", "miners");
    user_slide(u, "count", 0, 4);
}

static void slide_to(user *u, double number)
{
    tf_rect track = require_widget(u->app->ui, TF_ID("tree_slider")).rect;
    double share = tf_share_of_number(u->app->tree_editor->menu.cell.type, number);
    tree_drag(u, tf_rect_centre(track),
              tf_vec(track.x + share * track.width, tf_rect_centre(track).y));
    tree_choose(u, "Done");
}

static void add_search(user *u, const char *of, const char *goal)
{
    tree_click(u, TF_GAP_CELL, "priority", NULL);
    tree_choose(u, "finds", of, "claim", "$it", goal);
    if (u->app->tree_editor->menu.fill)
        tree_choose(u, "$it");
    tree_click(u, TF_EXTRAS_CELL, "finds", NULL);
    tree_choose(u, "unclaimed");
}

/* With one mistake: it digs the one planet that cannot be dug. */
static void build_miners(user *u)
{
    user_press_in_row(u, "goal", "property");
    tree_click(u, TF_GAP_CELL, NULL, NULL);
    tree_choose(u, "repeat", "priority", "carrying", "go_to", "refinery");
    add_search(u, "ore", "take");
    tree_click(u, TF_EXTRAS_CELL, "finds", NULL);
    tree_choose(u, "within");
    slide_to(u, 120);
    add_search(u, "planets", "dig");
    tree_click(u, TF_VALUE_CELL, "dig", NULL);
    user_click(u, tf_vec(430, 350));
    add_search(u, "ore", "take");
    tree_click(u, TF_GAP_CELL, "priority", NULL);
    tree_choose(u, "otherwise", "post");
    user_click(u, tf_vec(170, 520));
    tree_click(u, TF_NODE_CELL, "priority", NULL);
    tree_choose(u, "Extract as a named goal", "priority_1");
}

static void build_ore_and_objective(user *u)
{
    user_press(u, TF_ID("tree_subject"));
    tree_choose(u, "ore");
    tree_click(u, TF_GAP_CELL, NULL, NULL);
    tree_choose(u, "sequence", "until", "inside", "refinery", "rest");
    tree_click(u, TF_GAP_CELL, "sequence", NULL);
    tree_choose(u, "add", "delivered");
    tree_click(u, TF_GAP_CELL, "sequence", NULL);
    tree_choose(u, "remove", "$self");
    user_press(u, TF_ID("tree_subject"));
    tree_choose(u, u->app->session.world->level->triggers[TF_OBJECTIVES].items[0].entry.name);
    tree_click(u, TF_NODE_CELL, "after", NULL);
    tree_choose(u, "Change to…", "value", "delivered");
    tree_click(u, TF_EXTRAS_CELL, "value", NULL);
    tree_choose(u, "at_least");
    slide_to(u, 12);
}

static const char *spell_tree(tf_arena *arena, const tf_level *level, const char *group)
{
    const tf_goal_tree *tree = &level->agents.items[tf_group_named(level, group)].goal;
    tf_text text = {0};
    for (int i = 0; i < tree->node_count; i++) {
        const tf_term *term = &tree->nodes[i];
        tf_text_format(&text, "\n%s under %d, at target %d ", term->syntax->name, term->parent,
                       (int)term->target.kind);
    }
    for (int i = 0; i < tree->condition_count; i++) {
        tf_text_add(&text, "\n");
        tf_text_add_condition(&text, tree, i);
    }
    return tf_arena_take_text(arena, &text);
}

static void check_saved_level(void)
{
    tf_arena arena = {0};
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *example =
        tf_level_load(SOURCE_ROOT "/levels/examples/miners.yaml", NULL, diagnostics);
    tf_run run = tf_run_begin("mine.yaml", read_file("mine.yaml"), NULL, diagnostics);
    assert_string_equal(spell_tree(&arena, run.level, "miners"),
                        spell_tree(&arena, example, "miners"));
    assert_string_equal(spell_tree(&arena, run.level, "ore"), spell_tree(&arena, example, "ore"));
    while (run.sim->world.mission.outcome == TF_UNDECIDED && tf_sim_tick(run.sim) < 20000)
        tf_sim_step(run.sim);
    require(run.sim->world.mission.outcome == TF_WON, "not won:\n%s", read_file("mine.yaml"));
    assert_contains(read_file("mine.yaml"), "{value: {of: delivered, at_least: 12}}");
    tf_run_end(&run);
    tf_level_destroy(example);
    tf_diagnostics_destroy(diagnostics);
    tf_arena_release(&arena);
}

TEST(the_mouse_builds_the_miners_runs_them_fixes_a_failure_at_its_tick_and_saves)
{
    user u;
    launch(&u);
    const tf_session *session = &u.app->session;
    user_press(&u, TF_ID("edit"));
    lay_out_level(&u);
    build_miners(&u);
    build_ore_and_objective(&u);
    user_press(&u, TF_ID("edit"));
    user_press(&u, TF_ID("tree_subject"));
    tree_choose(&u, "miners");
    if (session->paused)
        user_press(&u, TF_ID("tree_pause"));
    UNTIL(session->history->journal.failures.count > 0 && session->world->clock.tick > 60);
    user_press(&u, TF_ID("tree_pause"));

    int tick = session->world->clock.tick;
    tf_vec2 stuck_at = session->world->agents.position[u.app->selection.focus];
    tree_click(&u, TF_VALUE_CELL, "dig", NULL);
    tree_choose(&u, "$it");
    assert_int_equal(session->world->clock.tick, tick);
    assert_int_equal(session->history->journal.failures.count, 0);
    assert_true(
        tf_same(u.app->tree_editor->ghost.before.items[tick - u.app->tree_editor->ghost.first_tick],
                stuck_at));
    assert_false(tf_same(session->world->agents.position[u.app->selection.focus], stuck_at));
    user_press(&u, TF_ID("tree_save"));
    tf_run_end(&u.app->session.played);
    tf_window_close(&window);
    check_saved_level();
}

RUN_TESTS(T(the_mouse_builds_the_miners_runs_them_fixes_a_failure_at_its_tick_and_saves))
