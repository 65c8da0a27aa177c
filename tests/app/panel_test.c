/* The side panel and the tour, by what the frame says, laid out at a window's real size. */
#include "app/debugger/panels.h"
#include "app/menus/menus.h"
#include "app/shell/shell.h"
#include "engine/goals/describe.h"
#include "render/on_screen.h"
#include "support/trial.h"
#include "support/user.h"
#include "support/widgets.h"

#define ANVIL "planets: [{name: anvil, at: [500, 500], radius: 50, destructible: false}]\n"
#define LONG_NAME "the_long_and_winding_name_of_something_that_goes_on_and_on_and_on"

typedef struct screen {
    user *u;
    tf_app *app;
    tf_vec2 pixels;
    TF_ARRAY(tf_rect) boxes; /* of the text in the side panel */
    tf_text said;            /* all that shows whole, with no spaces, since lines break at those */
    tf_text cut;             /* all that shows in part, or under other text */
} screen;

static void add_unspaced(tf_text *text, const char *bytes, int count)
{
    for (int i = 0; i < count; i++)
        if (bytes[i] != ' ')
            tf_text_add_bytes(text, bytes + i, 1);
}

static bool is_overwritten(screen *s, tf_rect box)
{
    bool overlaps = false;
    if (box.x < s->app->camera.viewport.x + s->app->camera.viewport.width)
        return false;
    for (int i = 0; i < s->boxes.count; i++)
        overlaps = overlaps || tf_rects_overlap(tf_rect_grown(box, -1), s->boxes.items[i]);
    TF_PUSH(s->boxes, box);
    return overlaps;
}

static void see_text(void *context, tf_rect box, const char *bytes, int count)
{
    screen *s = context;
    tf_rect shown = tf_rect_common(box, s->app->ui->canvas.clip);
    if (shown.width <= 0 || shown.height <= 0)
        return;
    bool is_cut = shown.width < box.width - 0.01 || shown.height < box.height - 0.01 ||
                  strncmp(bytes, "…", strlen("…")) == 0 || is_overwritten(s, box);
    add_unspaced(is_cut ? &s->cut : &s->said, bytes, count);
}

static void draw(screen *s)
{
    s->boxes.count = 0;
    tf_text_clear(&s->said);
    tf_text_clear(&s->cut);
    s->app->ui->canvas.is_layout_only = true;
    s->app->ui->canvas.text_observer = (tf_text_observer){see_text, s};
    tf_app_draw(s->app, s->pixels, 1);
    s->app->ui->canvas.text_observer = (tf_text_observer){0};
}

static screen *open_screen(const char *yaml, int ticks)
{
    write_file("level.yaml", yaml);
    screen *s = TF_NEW(screen, 1);
    s->u = user_open("level.yaml");
    s->app = s->u->app;
    s->pixels = tf_vec(1280, 720);
    while (s->app->session.world->clock.tick < ticks)
        tf_session_step(s->u->app);
    s->app->session.paused = true;
    tf_text_clear(&s->app->feedback.notice);
    draw(s);
    return s;
}

static screen *open_shipped(const char *path, const char *more, int ticks)
{
    tf_text yaml = {0};
    tf_text_add(&yaml, read_file(path));
    tf_text_add(&yaml, more ? read_file(more) : "");
    screen *s = open_screen(yaml.items, ticks);
    TF_RELEASE(yaml);
    return s;
}

static void close_screen(screen *s)
{
    user_close(s->u);
    TF_RELEASE(s->boxes);
    TF_RELEASE(s->said);
    TF_RELEASE(s->cut);
    free(s);
}

static int times_said(const screen *s, const char *words)
{
    tf_text wanted = {0};
    add_unspaced(&wanted, words, (int)strlen(words));
    int times = 0;
    for (const char *at = tf_text_string(&s->said); (at = strstr(at, wanted.items)); at++)
        times++;
    TF_RELEASE(wanted);
    return times;
}

#define assert_says(s, words)                                                                      \
    require(times_said(s, words) > 0, "\"%s\" is not in %s", words, (s)->said.items)
#define assert_does_not_say(s, words) assert_int_equal(times_said(s, words), 0)
#define assert_nothing_is_cut(s) assert_string_equal(tf_text_string(&(s)->cut), "")

static void send(screen *s, SDL_Event event)
{
    tf_app_handle_event(s->u->app, &event, 1);
    tf_app_settle(s->u->app, 0.02);
    draw(s);
}

static void send_button(screen *s, Uint32 type, tf_vec2 at, int clicks)
{
    send(s, (SDL_Event){.button = {.type = type,
                                   .button = SDL_BUTTON_LEFT,
                                   .clicks = (Uint8)clicks,
                                   .x = (int)lround(at.x),
                                   .y = (int)lround(at.y)}});
}

static void point_at(screen *s, tf_vec2 at)
{
    send(s, (SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = (int)at.x, .y = (int)at.y}});
}

static void click(screen *s, tf_vec2 at)
{
    send_button(s, SDL_MOUSEBUTTONDOWN, at, 1);
    send_button(s, SDL_MOUSEBUTTONUP, at, 1);
}

static tf_rect place_of(const screen *s, tf_widget_id id)
{
    return require_widget(s->app->ui, id).rect;
}

static void click_on(screen *s, tf_widget_id id)
{
    click(s, tf_rect_centre(place_of(s, id)));
}

static tf_vec2 grip_of(const screen *s, tf_divider divider)
{
    return tf_rect_centre(place_of(s, TF_ID("divider", (int)divider)));
}

static void drag_divider(screen *s, tf_divider divider, tf_vec2 shift)
{
    tf_vec2 from = grip_of(s, divider);
    send_button(s, SDL_MOUSEBUTTONDOWN, from, 1);
    point_at(s, tf_add(from, shift));
    send_button(s, SDL_MOUSEBUTTONUP, tf_add(from, shift), 1);
}

static void press_with(screen *s, SDL_Scancode scancode, SDL_Keycode key, Uint16 modifiers)
{
    SDL_Keysym keysym = {.scancode = scancode, .sym = key, .mod = modifiers};
    send(s, (SDL_Event){.key = {.type = SDL_KEYDOWN, .state = SDL_PRESSED, .keysym = keysym}});
    send(s, (SDL_Event){.key = {.type = SDL_KEYUP, .keysym = keysym}});
}

static void press(screen *s, SDL_Keycode key)
{
    press_with(s, SDL_SCANCODE_UNKNOWN, key, 0);
}

static void type(screen *s, const char *text)
{
    SDL_Event event = {.type = SDL_TEXTINPUT};
    SDL_strlcpy(event.text.text, text, sizeof event.text.text);
    send(s, event);
}

static void turn_wheel(screen *s, tf_vec2 at, int notches_down)
{
    point_at(s, at);
    send(s, (SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .y = -notches_down}});
}

static void act(screen *s, tf_handler *run, int argument)
{
    tf_run_action(s->u->app, (tf_action){run, argument});
    draw(s);
}

/* Of the latest entry of a type. */
static int times_reason_is_said(screen *s, tf_event_type type)
{
    const tf_event_log *log = &s->app->session.history->log;
    int index = log->entries.count - 1;
    while (index >= 0 && log->entries.items[index].event.type != type)
        index--;
    require(index >= 0, "no such event is in the log");
    tf_text *words = tf_scratch_text(s->app->ui);
    tf_text_add_reason(words, s->app->session.world->level, log->entries.items[index].event.reason);
    return times_said(s, words->items);
}

TEST(with_a_follower_in_the_bolt_hole_the_raiders_tree_and_log_can_be_read_whole)
{
    static const tf_vec2 sizes[] = {{1280, 720}, {1920, 1080}};
    screen *s = open_shipped(SOURCE_ROOT "/levels/campaign/09-the-rival.yaml",
                             SOURCE_ROOT "/tests/app/bolt-hole.yaml", 2400);
    tf_inspect_agent(s->app, tf_agent_subject(s->app->session.world, 5));
    for (int i = 0; i < TF_COUNT_OF(sizes); i++) {
        s->pixels = sizes[i];
        draw(s);
        assert_nothing_is_cut(s);
        assert_says(s, "raiders-1 follows rival");
        assert_says(s, "until any (sees_any: wing, sees: leader)");
        assert_says(s, "until not sees_any: wing");
        assert_says(s, "run_down: leader");
        assert_at_least(times_reason_is_said(s, TF_AGENT_STALLED), 2);
        assert_at_least(times_reason_is_said(s, TF_GOAL_FAILED), 4);
        assert_says(s, "chase wing failed");
        assert_says(s, "took down until, run_down, if, sequence x");
        assert_says(s, "until 0:40.0");
    }
    close_screen(s);
}

TEST(long_names_wrap_all_over_the_panel_at_any_size_and_width)
{
    static const tf_vec2 sizes[] = {{1280, 900}, {1920, 1080}, {700, 900}};
    screen *s =
        open_screen(SQUARE "planets: [{name: p" LONG_NAME
                           ", at: [500, 500], radius: 50, destructible: false}]\n"
                           "goals: {g" LONG_NAME ": {dig: p" LONG_NAME "}}\n"
                           "agents: [{name: a" LONG_NAME ", leader: b" LONG_NAME ", at: [90, 90], "
                           "goal: {repeat: g" LONG_NAME "}}, {name: b" LONG_NAME "}]",
                    9);
    s->app->layers.on[TF_PANEL_TIMELINE] = false;
    click_on(s, TF_ID("goal", 1));
    tf_text_clear(&s->app->feedback.notice);
    for (int i = 0; i < 2 * TF_COUNT_OF(sizes); i++) {
        s->pixels = sizes[i / 2];
        draw(s);
        drag_divider(s, TF_SIDE_EDGE, tf_vec(i % 2 ? 300 : -300, 0));
        assert_nothing_is_cut(s);
        assert_says(s, "a" LONG_NAME " follows b" LONG_NAME);
        assert_says(s, "a" LONG_NAME ":g" LONG_NAME ":started");
        assert_says(s, "a" LONG_NAME " g" LONG_NAME);
        assert_int_equal(times_said(s, "p" LONG_NAME " cannot be dug"), 2);
    }
    close_screen(s);
}

TEST(an_objective_and_the_steppers_bar_wrap_in_a_small_window)
{
    screen *s = open_screen(
        SQUARE "planets:\n" RING "agents: [{name: a, player: true, at: [90, 500], goal: {go_to: "
               "[500, 500]}}]\nobjectives: [{when: {after: 99}, text: Fly to the middle of the "
               "ring of planets and then wait there until you are told what to do}]",
        0);
    s->pixels = tf_vec(640, 400);
    act(s, tf_do_toggle, TF_PANEL_TREE);
    act(s, tf_do_stepper, TF_STEPPER_SEARCH);
    assert_nothing_is_cut(s);
    assert_says(s, "wait there until you are told what to do");
    assert_says(s, "had the answer.");
    close_screen(s);
}

TEST(the_log_shows_a_count_as_of_the_tick_that_is_shown)
{
    screen *s = open_screen(
        SQUARE ANVIL "agents: [{name: moles, count: 3, goal: {repeat: {dig: anvil}}}]", 79);
    assert_says(s, "moles-1 and 2 more dig anvil failed anvil cannot be dug x 240 until 0:01.3");
    click_on(s, TF_ID("filter", TF_LOG_FOCUS_ONLY));
    assert_says(s, "moles-1 dig anvil failed anvil cannot be dug x 80");
    act(s, tf_do_seek, 29);
    assert_says(s, "x 30 until 0:00.5");
    act(s, tf_select_agent, 2);
    assert_says(s, "moles-3 dig anvil failed");
    close_screen(s);
}

TEST(a_new_future_takes_the_old_ones_entries_out_of_the_log)
{
    screen *s = open_screen(SQUARE ANVIL "agents: [{player: true, at: [90, 90], goal: {sequence: "
                                         "[{wait: 1}, {dig: anvil}]}}]",
                            99);
    assert_says(s, "dig anvil failed");
    act(s, tf_do_seek, 10);
    click(s, tf_to_screen(&s->app->camera, tf_vec(800, 100)));
    for (int i = 0; i < 89; i++)
        tf_session_step(s->u->app);
    draw(s);
    assert_does_not_say(s, "dig anvil failed");
    assert_says(s, "wait 1 aborted replaced by a new order also aborted sequence");
    close_screen(s);
}

#define THREE_SHIPS                                                                                \
    SQUARE ANVIL "agents: [{name: me, player: true, at: [90, 90]}, {leader: me},\n"                \
                 "  {name: Ёжик, goal: {dig: anvil}}, {name: Größe, goal: {wait: 9}}]"

TEST(the_text_filter_matches_every_word_in_any_case_and_script)
{
    screen *s = open_screen(THREE_SHIPS, 5);
    click_on(s, TF_ID("find"));
    type(s, "ёЖ DUG");
    assert_says(s, "Ёжик dig anvil failed");
    assert_does_not_say(s, "wait 9 started");
    press(s, SDLK_HOME);
    press(s, SDLK_RIGHT);
    press(s, SDLK_BACKSPACE);
    assert_string_equal(s->app->debugger->log.query.text.items, "Ж DUG");
    type(s, "q");
    assert_says(s, "Nothing of that kind");
    press_with(s, SDL_SCANCODE_A, SDLK_a, KMOD_LCTRL);
    type(s, "GRÖSSE");
    assert_says(s, "Größe wait 9 started");
    assert_does_not_say(s, "dig anvil failed");
    press(s, SDLK_ESCAPE);
    assert_says(s, "dig anvil failed");
    assert_int_equal(s->app->menus->menu.screen, TF_NO_SCREEN);
    close_screen(s);
}

TEST(keys_typed_in_the_filter_give_no_orders_until_it_is_left)
{
    screen *s = open_screen(THREE_SHIPS, 5);
    press_with(s, SDL_SCANCODE_F, SDLK_f, KMOD_LCTRL);
    press_with(s, SDL_SCANCODE_W, SDLK_w, 0);
    press_with(s, SDL_SCANCODE_2, SDLK_2, 0);
    press_with(s, SDL_SCANCODE_T, SDLK_t, 0);
    press_with(s, SDL_SCANCODE_SPACE, SDLK_SPACE, 0);
    press_with(s, SDL_SCANCODE_BACKSPACE, SDLK_BACKSPACE, 0);
    type(s, "dig");
    press_with(s, SDL_SCANCODE_RETURN, SDLK_RETURN, 0);
    assert_int_equal(s->app->session.history->sim->orders.count, 0);
    assert_true(s->app->session.paused && s->app->layers.on[TF_PANEL_TREE] &&
                !s->app->input.shows_reticle);
    assert_int_equal(s->app->session.world->clock.tick, 5);
    assert_does_not_say(s, "wait 9 started");
    press_with(s, SDL_SCANCODE_W, SDLK_w, 0);
    assert_at_least(s->app->session.history->sim->orders.count, 1);
    close_screen(s);
}

TEST(the_dividers_follow_a_drag_within_limits_and_a_double_click_puts_them_back)
{
    screen *s = open_screen(THREE_SHIPS, 5);
    tf_vec2 edge = grip_of(s, TF_SIDE_EDGE);
    tf_vec2 split = grip_of(s, TF_LOG_EDGE);
    drag_divider(s, TF_SIDE_EDGE, tf_vec(-150, 0));
    assert_near(grip_of(s, TF_SIDE_EDGE).x, edge.x - 150, 1);
    assert_near(s->app->camera.viewport.width, edge.x - 150, 1);
    drag_divider(s, TF_LOG_EDGE, tf_vec(0, 120));
    point_at(s, tf_vec(300, 300));
    assert_near(grip_of(s, TF_LOG_EDGE).y, split.y + 120, 1);
    for (int way = -1; way <= 1; way += 2) {
        drag_divider(s, TF_SIDE_EDGE, tf_vec(5000 * way, 0));
        drag_divider(s, TF_LOG_EDGE, tf_vec(0, 5000 * way));
        assert_nothing_is_cut(s);
        assert_says(s, "dig: anvil");
        assert_says(s, "Größe wait 9 started");
    }
    send_button(s, SDL_MOUSEBUTTONDOWN, grip_of(s, TF_SIDE_EDGE), 2);
    send_button(s, SDL_MOUSEBUTTONDOWN, grip_of(s, TF_LOG_EDGE), 2);
    point_at(s, tf_vec(300, 300));
    assert_at_most(tf_distance(grip_of(s, TF_LOG_EDGE), split), 0.01);
    assert_int_equal(s->app->session.history->sim->orders.count, 0);
    close_screen(s);
}

TEST(the_wheel_reaches_every_entry_and_every_line_of_one_that_is_taller_than_the_log)
{
    tf_text yaml = {0};
    tf_text_add(&yaml, SQUARE "agents: [{player: true, goal: {sequence: [");
    for (int i = 1; i <= 40; i++)
        tf_text_format(&yaml, "{wait: 0.%02d1}, ", i);
    tf_text_add(&yaml, "rest]}}]\ntriggers: [{when: {after: 0}, say: 'Alpha");
    for (int i = 0; i < 200; i++)
        tf_text_add(&yaml, " and so on");
    tf_text_add(&yaml, " omega'}, {when: {after: 1}, say: Hello}]");
    screen *s = open_screen(yaml.items, 900);
    TF_RELEASE(yaml);
    tf_vec2 log = tf_rect_centre(s->app->debugger->inspector.log);
    assert_says(s, "rest started");
    turn_wheel(s, log, -1000);
    assert_says(s, "Alpha");
    assert_does_not_say(s, "omega");
    int seen[3] = {0};
    for (int notch = 0; notch < 200; notch++) {
        turn_wheel(s, log, 1);
        seen[0] += times_said(s, "omega");
        seen[1] += times_said(s, "wait 0.011 completed");
        seen[2] += times_said(s, "wait 0.201 completed");
    }
    assert_true(seen[0] > 0 && seen[1] > 0 && seen[2] > 0);
    assert_says(s, "rest started");
    assert_false(s->app->debugger->log.pinned);
    close_screen(s);
}

TEST(the_tour_waits_for_the_player_at_each_step_and_covers_none_of_the_world)
{
    enum {
        SENTRY,
        COURIER = 2
    };
    screen *s = open_shipped(SOURCE_ROOT "/levels/debugger.yaml", NULL, 4000);
    assert_says(s, "1/8 Every ship");
    tf_rect skip = place_of(s, TF_ID("tour_on"));
    assert_at_most(skip.y + skip.height, s->app->camera.viewport.y);
    click_on(s, TF_ID("failure", 0));
    assert_says(s, "Press B to see");
    press(s, SDLK_b);
    press(s, SDLK_ESCAPE);
    click(s, tf_agent_on_screen(TF_SCENE(s->app), COURIER).centre);
    assert_says(s, "3/8 The flood fill");
    click(s, tf_agent_on_screen(TF_SCENE(s->app), SENTRY).centre);
    assert_says(s, "4/8");
    click(s, tf_to_screen(&s->app->camera, tf_vec(700, 100)));
    assert_says(s, "5/8");
    click_on(s, TF_ID("goal", 1));
    assert_says(s, "6/8");
    click_on(s, TF_ID("find"));
    type(s, "failed");
    assert_says(s, "6/8");
    press(s, SDLK_RETURN);
    assert_says(s, "7/8");
    press(s, SDLK_BACKSPACE);
    assert_says(s, "8/8");
    click_on(s, TF_ID("tour_back"));
    assert_says(s, "7/8");
    click_on(s, TF_ID("tour_on"));
    click_on(s, TF_ID("tour_on"));
    assert_does_not_say(s, "8/8");
    close_screen(s);
}

TEST(clicks_between_two_frames_each_act_in_turn_on_what_was_drawn)
{
    screen *s = open_shipped(SOURCE_ROOT "/levels/debugger.yaml", NULL, 400);
    const tf_widget_id clicks[] = {TF_ID("filter", TF_LOG_ENDINGS), TF_ID("filter", TF_LOG_TROUBLE),
                                   TF_ID("filter", TF_LOG_ENDINGS), TF_ID("transport", 1),
                                   TF_ID("transport", 1)};
    for (int i = 0; i < TF_COUNT_OF(clicks); i++) {
        tf_vec2 at = tf_rect_centre(place_of(s, clicks[i]));
        SDL_Event event = {.button = {.type = SDL_MOUSEBUTTONDOWN,
                                      .button = SDL_BUTTON_LEFT,
                                      .x = (int)at.x,
                                      .y = (int)at.y}};
        tf_app_handle_event(s->app, &event, 1);
    }
    assert_false(s->app->debugger->log.filters[TF_LOG_ENDINGS]);
    assert_true(s->app->debugger->log.filters[TF_LOG_TROUBLE]);
    assert_int_equal(s->app->session.world->clock.tick, 398);
    close_screen(s);
}

TEST(pointing_at_a_cross_says_that_a_goal_failed_and_names_none_that_succeeded)
{
    screen *s = open_shipped(SOURCE_ROOT "/levels/debugger.yaml", NULL, 400);
    tf_rect cross = {0};
    for (int i = 0; i < s->app->ui->hit_areas.count; i++) {
        const tf_hit_area *area = &s->app->ui->hit_areas.items[i];
        if (tf_is_widget(area, "failure"))
            cross = area->rect; /* the last is in a lane */
    }
    point_at(s, tf_advance(tf_rect_centre(cross), tf_vec(-3, 0), 1));
    assert_says(s, "courier a goal failed here");
    point_at(s, tf_advance(tf_rect_centre(cross), tf_vec(-30, 0), 1));
    assert_says(s, "courier go_to: [1500, 700]");
    close_screen(s);
}

TEST(a_tour_leaves_the_simulation_alone_and_its_mistakes_are_named)
{
    trial *with =
        trial_start(SQUARE "agents: [{name: a}]\ntour: [{say: Hi, until: select, of: a}]");
    trial *without = trial_start(SQUARE "agents: [{name: a}]");
    assert_int_equal(tf_sim_hash(with->sim), tf_sim_hash(without->sim));
    trial_end(with);
    trial_end(without);
    write_file("a.yaml", SQUARE "agents: [{name: sentry}]\n"
                                "tour: [{say: Hi, until: rewnd}, {say: Ho, of: sentyr}, {}]");
    const char *errors = trifleet("check", "a.yaml").err;
    assert_contains(errors, "did you mean \"rewind\"?");
    assert_contains(errors, "did you mean \"sentry\"?");
    assert_contains(errors, "a step of a tour needs \"say\"");
}

TEST(a_triggers_line_moves_off_the_objective)
{
    screen *s = open_screen(
        "world: {size: [1000, 500]}\nagents: [{player: true, at: [500, 250]}, {name: blue, at: "
        "[90, "
        "20]}]\nobjectives: [{text: Go, when: {touches: blue}}]\n"
        "triggers: [{say: The blue one is up in the corner to the north west, when: {after: 0}}]",
        1);
    act(s, tf_do_fit, 0);
    assert_says(s, "The blue one is up");
    tf_vec2 blue = tf_agent_on_screen(TF_SCENE(s->app), 1).centre;
    assert_at_most(blue.y, 80);
    for (int i = 0; i < s->app->ui->reserved.count; i++) {
        tf_rect rect = s->app->ui->reserved.items[i];
        assert_false(rect.width > 200 && tf_rect_contains(rect, blue));
    }
    close_screen(s);
}

static const char GUARD[] = SQUARE ANVIL
    "variables: {alarms: 0}\nagents:\n"
    "- name: guard\n  at: [100, 500]\n  variables: {beats: 0}\n  goal:\n    priority:\n"
    "    - {when: {finds: {of: thief, seen: true}}, do: {chase: $it}}\n"
    "    - {when: {hears: alarm}, do: {parallel: [{wait: 9}, rest]}}\n"
    "    - {do: {repeat: {sequence: [{wait: 1}, {add: {beats: 1}}]}}}\n"
    "- {name: thief, at: [900, 500]}\n"
    "- {name: scout, at: [100, 100], goal: {repeat: {sequence: [{wait: 3.5}, {signal: alarm}, "
    "{add: {alarms: 1}}]}}}\n";

static screen *open_guard(int ticks)
{
    screen *s = open_screen(GUARD, ticks);
    tf_inspect_agent(s->app, tf_agent_subject(s->app->session.world, 0));
    draw(s);
    return s;
}

TEST(the_panel_says_why_each_higher_row_did_not_fire_and_who_changed_each_variable)
{
    screen *s = open_guard(215);
    assert_says(s,
                "when finds: thief seen no: none passes the filters thief is hidden behind anvil");
    assert_says(s, "when hears: alarm yes: heard alarm from scout");
    assert_says(s, "$it is scout · heard alarm from scout");
    assert_says(s, "beats 3 by guard at tick 180");
    assert_says(s, "alarms 1 shared · by scout at tick 210");
    assert_nothing_is_cut(s);
    for (int node = 0; node < 5; node++) /* marking a target that is not known yet does no harm */
        point_at(s, tf_rect_centre(place_of(s, TF_ID("goal", node))));
    tf_do_seek(s->app, 100);
    draw(s);
    assert_says(s, "when hears: alarm no: has not heard alarm in the last second");
    assert_says(s, "alarms 0 shared · never changed");
    close_screen(s);
}

static int tick_of_next_pause(screen *s)
{
    tf_session_set_paused(s->app, false);
    for (int i = 0; i < 500 && !s->app->session.paused; i++)
        tf_session_step(s->app);
    draw(s);
    return s->app->session.world->clock.tick;
}

TEST(a_click_on_a_variable_pauses_at_each_change_also_after_a_rewind)
{
    screen *s = open_guard(70);
    tf_widget_id beats =
        TF_ID("variable", tf_find_variable(s->app->session.world->level, 0, "beats"));
    click_on(s, beats);
    assert_says(s, "guard:beats:changed");
    assert_int_equal(tick_of_next_pause(s), 120);
    tf_do_seek(s->app, 10);
    assert_int_equal(tick_of_next_pause(s), 60);
    click_on(s, beats);
    assert_int_equal(s->app->session.breakpoints->count, 0);
    close_screen(s);
}

TEST(the_ring_beside_a_signal_in_the_log_pauses_when_it_is_next_heard)
{
    screen *s = open_guard(211);
    click_on(s, TF_ID("filter", TF_LOG_FOCUS_ONLY));
    assert_says(s, "guard alarm heard from scout");
    const tf_event_log *log = &s->app->session.history->log;
    int entry = 0;
    while (log->entries.items[entry].event.type != TF_SIGNAL_HEARD)
        entry++;
    click_on(s, TF_ID("break_on_event", entry));
    assert_says(s, "guard:alarm:heard");
    assert_int_equal(tick_of_next_pause(s), 421);
    click_on(s, TF_ID("filter", TF_LOG_ENDINGS));
    assert_does_not_say(s, "guard alarm heard");
    close_screen(s);
}

RUN_TESTS(T(the_panel_says_why_each_higher_row_did_not_fire_and_who_changed_each_variable),
          T(a_click_on_a_variable_pauses_at_each_change_also_after_a_rewind),
          T(the_ring_beside_a_signal_in_the_log_pauses_when_it_is_next_heard),
          T(with_a_follower_in_the_bolt_hole_the_raiders_tree_and_log_can_be_read_whole),
          T(long_names_wrap_all_over_the_panel_at_any_size_and_width),
          T(an_objective_and_the_steppers_bar_wrap_in_a_small_window),
          T(the_log_shows_a_count_as_of_the_tick_that_is_shown),
          T(a_new_future_takes_the_old_ones_entries_out_of_the_log),
          T(the_text_filter_matches_every_word_in_any_case_and_script),
          T(keys_typed_in_the_filter_give_no_orders_until_it_is_left),
          T(the_dividers_follow_a_drag_within_limits_and_a_double_click_puts_them_back),
          T(the_wheel_reaches_every_entry_and_every_line_of_one_that_is_taller_than_the_log),
          T(the_tour_waits_for_the_player_at_each_step_and_covers_none_of_the_world),
          T(clicks_between_two_frames_each_act_in_turn_on_what_was_drawn),
          T(pointing_at_a_cross_says_that_a_goal_failed_and_names_none_that_succeeded),
          T(a_tour_leaves_the_simulation_alone_and_its_mistakes_are_named),
          T(a_triggers_line_moves_off_the_objective))
