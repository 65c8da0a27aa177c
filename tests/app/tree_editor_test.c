#include "app/editor/panels.h"
#include "app/tree_editor/lines.h"
#include "engine/goals/describe.h"
#include "support/tree_editing.h"

#define WORLD "world: {size: [1000, 800]}\n"
#define ROCK "planets: [{name: rock, at: [500, 400], radius: 100, destructible: false}]\n"
#define THIEF "agents:\n  - {name: thief, at: [900, 700], color: crimson}\n"
#define GUARD(goal) WORLD ROCK THIEF "  - name: guard # ours\n    at: [100, 100]\n" goal

static user *open_level(const char *text)
{
    write_file("level.yaml", text);
    user *u = user_open("level.yaml");
    user_click(u, tf_vec(100, 100));
    return u;
}

static user *edit(const char *text)
{
    user *u = open_level(text);
    user_press(u, TF_ID("edit_tree"));
    return u;
}

static const char *text_of(const user *u)
{
    return u->app->file.draft.text.items;
}

static void save_and_close(user *u, const char *wanted)
{
    user_press(u, TF_ID("tree_save"));
    assert_string_equal(read_file("level.yaml"), wanted);
    user_close(u);
}

#define WATCHFUL                                                                                   \
    GUARD("    goal:\n      priority:\n"                                                           \
          "        - {when: {sees_any: thief}, do: {sequence: [{signal: alarm}, {chase: $it}]}}\n" \
          "        - {do: {patrol: [[200, 200], [800, 200], [800, 600]]}}\n")

TEST(a_guard_that_patrols_raises_an_alarm_and_chases_is_built_with_the_mouse)
{
    user *u = edit(GUARD(""));
    tree_click(u, TF_GAP_CELL, NULL, NULL);
    tree_choose(u, "priority");
    tree_choose(u, "sees_any");
    user_mouse(u, SDL_MOUSEMOTION, tf_vec(900, 700));
    user_click(u, tf_vec(900, 700));
    tree_choose(u, "signal");
    tree_click(u, TF_NODE_CELL, "signal", NULL);
    tree_choose(u, "Add after", "chase", "$it");
    tree_click(u, TF_GAP_CELL, "priority", NULL);
    tree_choose(u, "otherwise", "patrol");
    user_click(u, tf_vec(200, 200));
    user_click(u, tf_vec(800, 200));
    user_click(u, tf_vec(800, 600));
    user_mouse(u, SDL_MOUSEMOTION, tf_vec(300, 700));
    save_and_close(u, WATCHFUL);
}

static void type_and_enter(user *u, const char *text)
{
    user_type(u, text);
    user_key(u, SDLK_RETURN);
}

TEST(the_keyboard_alone_builds_moves_wraps_and_extracts)
{
    write_file("level.yaml", WORLD "agents:\n  - {name: a, at: [100, 100], goal: rest}\n");
    user *u = user_open("level.yaml");
    user_key(u, SDLK_F3);
    user_key(u, SDLK_a);
    type_and_enter(u, "go to");
    user_key(u, SDLK_RETURN);
    tf_vec2 start = tf_to_world(&u->app->camera, u->app->ui->pointer);
    for (int i = 0; i < 5; i++)
        user_key(u, SDLK_RIGHT);
    user_key(u, SDLK_RETURN);
    const tf_goal_tree *tree = &u->app->session.world->level->agents.items[0].goal;
    assert_near(tree->nodes[2].target.point.x, start.x + 100 / u->app->camera.zoom, 6);
    user_key(u, SDLK_c);
    type_and_enter(u, "wait");
    user_key(u, SDLK_RIGHT);
    user_key(u, SDLK_RETURN);
    user_key(u, SDLK_RIGHT);
    assert_contains(text_of(u), "[rest, {wait: 3}]");
    type_and_enter(u, "750ms");
    user_send(u, (SDL_Event){.key = {SDL_KEYDOWN, .keysym = {.sym = SDLK_UP, .mod = KMOD_LCTRL}}});
    user_key(u, SDLK_w);
    type_and_enter(u, "retry");
    user_key(u, SDLK_e);
    type_and_enter(u, "nap");
    for (int i = 0; i < 3; i++)
        user_key(u, SDLK_DOWN);
    user_key(u, SDLK_o);
    user_key(u, TF_CTRL + SDLK_s);
    assert_string_equal(
        read_file("level.yaml"),
        WORLD "agents:\n  - {name: a, at: [100, 100], goal: {sequence: [nap, {disabled: rest}]}}\n"
              "goals:\n  nap: {retry: {times: 3, do: {wait: 750ms}}}\n");
    user_close(u);
}

static void press_pad(user *u, Uint8 button)
{
    user_send(u, (SDL_Event){.cbutton = {SDL_CONTROLLERBUTTONDOWN, .button = button}});
}

static void choose_by_pad(user *u, const char *label)
{
    for (int i = tree_choice(u, label); i > 0; i--)
        press_pad(u, SDL_CONTROLLER_BUTTON_DPAD_DOWN);
    press_pad(u, SDL_CONTROLLER_BUTTON_A);
}

static void tilt(user *u, Sint16 value)
{
    user_send(u, (SDL_Event){.caxis = {SDL_CONTROLLERAXISMOTION, .axis = SDL_CONTROLLER_AXIS_LEFTX,
                                       .value = value}});
}

TEST(a_gamepad_alone_lays_waypoints_declares_a_variable_and_saves)
{
    write_file("level.yaml", WORLD "agents:\n  - {name: a, at: [100, 100]}\n");
    user *u = user_open("level.yaml");
    press_pad(u, SDL_CONTROLLER_BUTTON_LEFTSTICK);
    press_pad(u, SDL_CONTROLLER_BUTTON_A);
    choose_by_pad(u, "add");
    choose_by_pad(u, "tally");
    press_pad(u, SDL_CONTROLLER_BUTTON_X);
    choose_by_pad(u, "Add after");
    choose_by_pad(u, "patrol");
    press_pad(u, SDL_CONTROLLER_BUTTON_A);
    tilt(u, SDL_JOYSTICK_AXIS_MAX);
    user_wait(u, 0.2);
    tilt(u, 0);
    press_pad(u, SDL_CONTROLLER_BUTTON_A);
    press_pad(u, SDL_CONTROLLER_BUTTON_B);
    press_pad(u, SDL_CONTROLLER_BUTTON_RIGHTSTICK);
    assert_contains(read_file("level.yaml"), "variables: {tally: 0}");
    assert_contains(read_file("level.yaml"), "{sequence: [{add: {tally: 1}}, {patrol: [[");
    const tf_goal_tree *tree = &u->app->session.world->level->agents.items[0].goal;
    assert_int_equal(tree->node_count, 5);
    assert_at_least(tree->nodes[4].target.point.x - tree->nodes[3].target.point.x, 100);
    press_pad(u, SDL_CONTROLLER_BUTTON_B);
    assert_false(u->app->mode.edits_tree);
    user_close(u);
}

static tf_vec2 place_of_node(user *u, const char *name)
{
    return tree_place_of(u, tree_cell(u, TF_NODE_CELL, name, NULL));
}

TEST(dragging_reorders_and_nests_and_never_puts_a_node_in_itself)
{
    user *u = edit(GUARD("    goal: {sequence: [rest, flock, {first: [wander]}]}\n"));
    tree_drag(u, place_of_node(u, "flock"), tf_add(place_of_node(u, "rest"), tf_vec(0, -6)));
    assert_contains(text_of(u), "[flock, rest, {first: [wander]}]");
    tree_drag(u, place_of_node(u, "rest"), place_of_node(u, "first"));
    assert_contains(text_of(u), "[flock, {first: [rest, wander]}]");
    tree_drag(u, place_of_node(u, "first"), place_of_node(u, "wander"));
    assert_contains(text_of(u), "[flock, {first: [rest, wander]}]");
    tree_drag(u, place_of_node(u, "rest"),
              tree_place_of(u, tree_cell(u, TF_GAP_CELL, "sequence", NULL)));
    assert_contains(text_of(u), "[flock, {first: [wander]}, rest]");
    for (int i = 0; i < 3; i++)
        user_press(u, TF_ID("tree_undo", -1));
    save_and_close(u, GUARD("    goal: {sequence: [rest, flock, {first: [wander]}]}\n"));
}

TEST(waypoints_are_dragged_inserted_and_deleted_in_the_world)
{
    user *u = edit(WATCHFUL);
    user_drag(u, tf_vec(200, 200), tf_vec(250, 150));
    user_drag(u, tf_vec(800, 400), tf_vec(950, 400));
    assert_contains(text_of(u), "[[250, 150], [800, 200], [950, 400], [800, 600]]");
    tf_vec2 at = tf_to_screen(&u->app->camera, tf_vec(800, 200));
    user_send(u, (SDL_Event){.button = {SDL_MOUSEBUTTONDOWN, .button = SDL_BUTTON_RIGHT,
                                        .x = (int)at.x, .y = (int)at.y}});
    assert_contains(text_of(u), "[[250, 150], [950, 400], [800, 600]]");
    user_press(u, TF_ID("tree_save"));
    user_close(u);
}

TEST(a_node_goes_through_the_clipboard_as_yaml)
{
    SDL_SetHint(SDL_HINT_VIDEODRIVER, "dummy");
    assert_int_equal(SDL_InitSubSystem(SDL_INIT_VIDEO), 0);
    user *u = edit(GUARD("    goal: {first: [{wait: 1}, rest]}\n"));
    tree_click(u, TF_NODE_CELL, "wait", NULL);
    tree_choose(u, "Cut");
    char *copied = SDL_GetClipboardText();
    assert_string_equal(copied, "{wait: 1}");
    SDL_free(copied);
    user_key(u, TF_CTRL + SDLK_v);
    SDL_SetClipboardText("- go_to: nowhere\n");
    user_key(u, TF_CTRL + SDLK_v);
    assert_contains(
        u->app->tree_editor->cells.items[tree_cell(u, TF_NODE_CELL, "go_to", NULL)].node->fault,
        "nowhere");
    SDL_SetClipboardText("Dear diary: [");
    user_key(u, TF_CTRL + SDLK_v);
    assert_contains(u->app->feedback.notice.items, "holds nothing");
    save_and_close(u,
                   GUARD("    goal: {first: [rest, {wait: 1}, {unfinished: {go_to: nowhere}}]}\n"));
    SDL_QuitSubSystem(SDL_INIT_VIDEO);
}

#define BOSS "  - {name: boss, at: [100, 700], player: true}\n"
#define ERRAND(step) GUARD("    goal: {sequence: [{go_to: [300, 100]}, " step "]}\n" BOSS)

/* An order early on, then on to one tick. */
static user *play_errand(const char *text)
{
    write_file("level.yaml", text);
    user *u = user_open("level.yaml");
    user_wait(u, 0.5);
    user_click(u, tf_vec(600, 750));
    user_wait(u, 5);
    user_click(u, u->app->session.world->agents.position[1]);
    return u;
}

TEST(an_edit_replays_to_the_same_tick_with_the_orders_and_leaves_a_ghost_of_the_old_path)
{
    user *u = play_errand(ERRAND("{go_to: [900, 100]}"));
    uint64_t wanted = tf_sim_hash(u->app->session.played.sim);
    int tick = u->app->session.world->clock.tick;
    user_close(u);

    u = play_errand(ERRAND("{dig: rock}"));
    tf_vec2 old_place = u->app->session.world->agents.position[1];
    user_key(u, SDLK_F3);
    const tf_tree_editor *editor = u->app->tree_editor;
    int line = editor->cells.items[tree_cell(u, TF_NODE_CELL, "dig", NULL)].line;
    assert_int_equal(
        tf_goal_state_of(u->app->session.world, 1, editor->lines.items[line].live).status,
        TF_FAILED);
    tree_click(u, TF_NODE_CELL, "dig", NULL);
    tree_choose(u, "Change to…", "go_to");
    user_wait(u, 0);
    tree_click(u, TF_VALUE_CELL, "go_to", NULL);
    user_click(u, tf_vec(900, 100));
    user_wait(u, 0);
    assert_int_equal(u->app->session.world->clock.tick, tick);
    assert_true(tf_sim_hash(u->app->session.played.sim) == wanted);
    assert_true(tf_same(editor->ghost.before.items[tick], old_place));
    assert_true(
        tf_same(editor->ghost.after.items[tick], u->app->session.world->agents.position[1]));
    assert_at_least(tf_distance(editor->ghost.after.items[tick], old_place), 100);
    save_and_close(u, ERRAND("{go_to: [900, 100]}"));
}

TEST(objectives_and_the_orders_of_triggers_are_edited_from_the_level_editor_with_its_undo)
{
    user *u = open_level(GUARD("objectives: [{text: Wait, when: {after: 5}}]\n"));
    user_key(u, SDLK_F2);
    user_press(u, TF_ID("OBJECTIVES", 0));
    user_press_in_row(u, "when", "property");
    tree_click(u, TF_VALUE_CELL, "after", NULL);
    user_press(u, TF_ID("tree_step", 1));
    tree_choose(u, "Done");
    assert_contains(text_of(u), "{after: 6}");
    user_press(u, TF_ID("tree_subject"));
    tree_choose(u, "New trigger", "sees", "thief");
    tree_click(u, TF_VALUE_CELL, NULL, "of");
    tree_choose(u, "guard");
    tree_click(u, TF_GAP_CELL, NULL, "orders");
    tree_click(u, TF_GAP_CELL, NULL, "goal");
    tree_choose(u, "flee", "guard");
    assert_contains(text_of(u), "of: guard");
    assert_contains(text_of(u), "when: {sees: thief}");
    assert_contains(text_of(u), "{agent: thief, goal: {flee: guard}}");
    assert_int_equal(u->app->session.world->level->triggered_orders.count, 1);
    user_press(u, TF_ID("tree_done"));
    while (u->app->file.draft.done > 0)
        user_press(u, TF_ID("undo"));
    assert_string_equal(text_of(u), read_file("level.yaml"));
    user_close(u);
}

TEST(fuzzy_rules_need_no_typing)
{
    user *u = edit(GUARD(""));
    tree_click(u, TF_GAP_CELL, NULL, NULL);
    tree_choose(u, "best");
    tree_click(u, TF_NODE_CELL, "speed", NULL);
    tree_choose(u, "Change to…", "distance", "thief");
    tree_click(u, TF_GAP_CELL, "best", "options");
    tree_choose(u, "rest");
    tree_click(u, TF_VALUE_CELL, "", "rules");
    tree_choose(u, "if input_1 is small then high");
    const tf_rulebook *book = u->app->session.world->level->agents.items[1].goal.nodes[0].rulebook;
    assert_int_equal(book->options[0].rule_count, 2);
    user_press(u, TF_ID("tree_save"));
    user_close(u);
}

TEST(a_tree_of_200_nodes_opens_folded_round_what_runs_and_every_node_can_be_reached)
{
    tf_text text = {0};
    tf_text_add(&text, GUARD("    goal:\n      sequence:\n"));
    for (int i = 0; i < 20; i++)
        tf_text_add(&text,
                    "        - first: [{retry: {times: 2, do: {sequence: [{wait: 1}, return, "
                    "{check: hungry}]}}}, {invert: {sequence: [drop, fail]}}]\n");
    user *u = edit(text.items);
    tf_tree_editor *editor = u->app->tree_editor;
    assert_int_equal(u->app->session.world->level->agents.items[1].goal.node_count, 201);
    assert_between(editor->lines.count, 22, 32);
    u->app->ui->canvas.is_layout_only = true; /* painting is slow */
    for (int line = 0; line < editor->lines.count; line++) {
        if (editor->lines.items[line].hidden > 0)
            user_key(u, SDLK_f);
        assert_non_null(
            widget_on_screen(u->app->ui, TF_ID("tree_cell", editor->lines.items[line].first_cell)));
        user_key(u, SDLK_DOWN);
    }
    assert_at_least(editor->lines.count, 201);
    TF_RELEASE(text);
    user_close(u);
}

TEST(a_level_of_the_game_is_saved_as_a_copy_which_is_not_in_the_campaign)
{
    shell("mkdir -p shipped/campaign");
    write_file("shipped/campaign/01-one.yaml", GUARD("    goal: rest\n"));
    user *u = user_open_beside("shipped/campaign/01-one.yaml", "shipped");
    assert_int_equal(tf_place_in_campaign(u->app), 0);
    user_key(u, SDLK_F3);
    user_key(u, SDLK_o);
    user_key(u, TF_CTRL + SDLK_s);
    assert_string_equal(read_file("shipped/campaign/01-one.yaml"), GUARD("    goal: rest\n"));
    assert_string_equal(read_file("trifleet/levels/01-one.yaml"),
                        GUARD("    goal: {disabled: rest}\n"));
    assert_int_equal(tf_place_in_campaign(u->app), TF_NONE);
    user_close(u);
}

static user *edit_in_level_editor(const char *text)
{
    write_file("level.yaml", text);
    user *u = user_open("level.yaml");
    user_key(u, SDLK_F2);
    user_click(u, tf_vec(100, 100));
    user_key(u, SDLK_F3);
    return u;
}

TEST(the_tree_follows_the_level_editors_selection_and_delete_acts_on_what_was_clicked_last)
{
    user *u = edit_in_level_editor(WATCHFUL);
    user_click(u, tf_vec(800, 600));
    user_key(u, SDLK_DELETE);
    assert_contains(text_of(u), "[[200, 200], [800, 200]]");
    user_click(u, tf_vec(900, 700));
    assert_string_equal(tf_tree_subject(u->app->tree_editor)->name, "thief");
    user_press(u, TF_ID("tree_subject"));
    tree_choose(u, "guard");
    assert_int_equal(u->app->tree_editor->subject.index, 1);
    user_click(u, tf_vec(900, 700));
    assert_int_equal(u->app->tree_editor->subject.index, 0);
    user_key(u, SDLK_5);
    user_click(u, tf_vec(300, 700));
    assert_int_equal(u->app->tree_editor->subject.index, 2);
    user_key(u, SDLK_DELETE);
    assert_int_equal(u->app->session.world->level->agents.count, 2);
    assert_contains(text_of(u), "[[200, 200], [800, 200]]");
    user_key(u, TF_CTRL + SDLK_s);
    user_close(u);
}

TEST(play_keeps_the_tree_of_a_new_ship_selects_it_and_is_not_paused)
{
    user *u = edit_in_level_editor(ERRAND("rest"));
    tf_session_set_paused(u->app, true);
    user_key(u, SDLK_5);
    user_click(u, tf_vec(300, 700));
    user_key(u, SDLK_F2);
    user_wait(u, 0.2);
    assert_int_equal(u->app->tree_editor->subject.index, 3);
    assert_int_equal(tf_selected_group(u->app), 3);
    assert_at_least(u->app->session.world->clock.tick, 1);
    user_key(u, TF_CTRL + SDLK_s);
    user_close(u);
}

TEST(a_priority_offers_otherwise_and_a_row_below_that_is_marked_in_place_of_a_notice)
{
    user *u = edit(GUARD("    goal: {priority: [{when: {sees: thief}, do: {chase: thief}}]}\n"));
    const tf_tree_editor *editor = u->app->tree_editor;
    user_press(u, TF_ID("tree_cell", editor->cells.count - 1));
    tree_choose(u, "rest");
    assert_contains(text_of(u), "{chase: thief}}, {do: rest}]");
    assert_false(TF_LAST(editor->cells).adds_otherwise);
    tree_click(u, TF_NODE_CELL, "rest", NULL);
    tree_choose(u, "Move up");
    user_wait(u, 0);
    const char *warning =
        editor->cells.items[tree_cell(u, TF_NODE_CELL, "chase", NULL)].node->warning;
    assert_non_null(warning);
    assert_contains(warning, "can never run");
    assert_null(strchr(warning, '['));
    assert_int_equal(u->app->feedback.notice.count, 0);
    user_press(u, TF_ID("tree_save"));
    user_close(u);
}

TEST(a_menus_shortcut_works_and_the_edit_is_saved_from_the_game_with_the_tree_closed)
{
    user *u = edit(GUARD("    goal: rest\n"));
    tree_click(u, TF_NODE_CELL, "rest", NULL);
    user_key(u, SDLK_o); /* a letter searches the menu */
    assert_non_null(u->app->tree_editor->menu.fill);
    assert_string_equal(text_of(u), GUARD("    goal: rest\n"));
    user_key(u, SDLK_ESCAPE);
    tree_click(u, TF_NODE_CELL, "rest", NULL);
    user_key(u, TF_CTRL + SDLK_c);
    assert_null(u->app->tree_editor->menu.fill);
    user_key(u, SDLK_o);
    user_press(u, TF_ID("tree_done"));
    assert_non_null(widget_on_screen(u->app->ui, TF_ID("save")));
    user_key(u, TF_CTRL + SDLK_s);
    assert_string_equal(read_file("level.yaml"), GUARD("    goal: {disabled: rest}\n"));
    assert_null(widget_on_screen(u->app->ui, TF_ID("save")));
    user_close(u);
}

TEST(waypoints_snap_in_the_level_editor)
{
    user *u = edit_in_level_editor(WATCHFUL);
    assert_at_least(tf_snap_step(u->app), 10);
    user_drag(u, tf_vec(200, 200), tf_vec(303, 297));
    assert_contains(text_of(u), "[[300, 300], ");
    user_key(u, TF_CTRL + SDLK_s);
    user_close(u);
}

TEST(a_right_click_or_play_finishes_a_wall_and_puts_the_tool_down)
{
    user *u = edit_in_level_editor(WATCHFUL);
    for (int walls = 1; walls <= 2; walls++) {
        user_key(u, SDLK_8);
        user_click(u, tf_vec(100 * walls, 400));
        user_click(u, tf_vec(100 * walls, 600));
        tf_vec2 at = tf_to_screen(&u->app->camera, tf_vec(400, 700));
        SDL_Event click = {.button = {SDL_MOUSEBUTTONDOWN, .button = SDL_BUTTON_RIGHT,
                                      .x = (int)at.x, .y = (int)at.y}};
        if (walls == 1) {
            user_send(u, click);
            click.type = SDL_MOUSEBUTTONUP;
            user_send(u, click);
        } else {
            user_key(u, SDLK_F2);
            user_wait(u, 0);
        }
        assert_int_equal(u->app->session.world->level->planet_count, 1 + walls);
        assert_int_equal(u->app->editor->tool, TF_PICKS);
    }
    user_key(u, TF_CTRL + SDLK_s);
    user_close(u);
}

/* Whatever is clicked, in whatever order, the draft is a level that loads. */
TEST(random_clicks_and_keys_never_break_the_level)
{
    static const SDL_Keycode keys[] = {SDLK_DOWN,   SDLK_DOWN, SDLK_RIGHT,       SDLK_UP,
                                       SDLK_RETURN, SDLK_a,    SDLK_w,           SDLK_u,
                                       SDLK_c,      SDLK_o,    SDLK_e,           SDLK_m,
                                       SDLK_f,      SDLK_t,    TF_CTRL + SDLK_d, TF_CTRL + SDLK_z};
    for (int seed = 0; seed < seeds_to_try(1); seed++) {
        user *u = edit(WATCHFUL);
        const tf_tree_editor *editor = u->app->tree_editor;
        tf_random random = tf_random_stream((uint64_t)seed, 0);
        for (int step = 0; step < 200; step++) {
            u->app->ui->canvas.is_layout_only = step % 10 > 0; /* painting is slow */
            int cell = tf_random_below(&random, editor->cells.count);
            int other = tf_random_below(&random, editor->cells.count);
            if (editor->menu.fill && editor->menu.choices.count > 0) {
                u->app->tree_editor->menu.chosen =
                    tf_random_below(&random, editor->menu.choices.count);
                user_key(u, SDLK_RETURN);
            } else if (editor->is_picking || editor->menu.fill) {
                user_click(u, tf_random_point(&random, TF_ZERO, tf_vec(1000, 800)));
                if (editor->is_picking || editor->menu.fill)
                    user_key(u, SDLK_ESCAPE);
            } else if (step % 2 == 0) {
                user_key(u, keys[tf_random_below(&random, TF_COUNT_OF(keys))]);
            } else {
                tf_vec2 from = tree_place_of(u, cell);
                tree_drag(u, from,
                          step % 3 ? from : tf_rect_centre(editor->cells.items[other].rect));
            }
            user_wait(u, 0);
            assert_string_equal(u->app->session.world->level->source->text, text_of(u));
            require(!strstr(tf_text_string(&u->app->feedback.notice), "Not done"), "%s in\n%s",
                    u->app->feedback.notice.items, text_of(u));
        }
        assert_at_least(u->app->file.draft.revisions.count, 20);
        tf_do_save(u->app, 0);
        user_close(u);
    }
}

RUN_TESTS(T(a_guard_that_patrols_raises_an_alarm_and_chases_is_built_with_the_mouse),
          T(the_keyboard_alone_builds_moves_wraps_and_extracts),
          T(a_gamepad_alone_lays_waypoints_declares_a_variable_and_saves),
          T(dragging_reorders_and_nests_and_never_puts_a_node_in_itself),
          T(waypoints_are_dragged_inserted_and_deleted_in_the_world),
          T(a_node_goes_through_the_clipboard_as_yaml),
          T(an_edit_replays_to_the_same_tick_with_the_orders_and_leaves_a_ghost_of_the_old_path),
          T(objectives_and_the_orders_of_triggers_are_edited_from_the_level_editor_with_its_undo),
          T(fuzzy_rules_need_no_typing),
          T(a_tree_of_200_nodes_opens_folded_round_what_runs_and_every_node_can_be_reached),
          T(a_level_of_the_game_is_saved_as_a_copy_which_is_not_in_the_campaign),
          T(the_tree_follows_the_level_editors_selection_and_delete_acts_on_what_was_clicked_last),
          T(play_keeps_the_tree_of_a_new_ship_selects_it_and_is_not_paused),
          T(a_priority_offers_otherwise_and_a_row_below_that_is_marked_in_place_of_a_notice),
          T(a_menus_shortcut_works_and_the_edit_is_saved_from_the_game_with_the_tree_closed),
          T(waypoints_snap_in_the_level_editor),
          T(a_right_click_or_play_finishes_a_wall_and_puts_the_tool_down),
          T(random_clicks_and_keys_never_break_the_level))
