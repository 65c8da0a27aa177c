#include "app/menus/commands.h"
#include "engine/rules/mission.h"
#include "render/on_screen.h"
#include "support/user.h"
#include "support/widgets.h"

static const char LEVEL[] =
    "world: {size: [1000, 600]}\nfog: true\nplanets: [{at: [400, 300], radius: 80}]\n"
    "zones: [{name: home, at: [150, 550], radius: 40}]\nagents:\n"
    "- {name: me, at: [150, 300], radius: 15, sight: 500, player: true}\n"
    "- {name: wing, leader: me, sight: 200}\n"
    "- {name: behind, at: [560, 300]}\n- {name: far, at: [900, 50]}\n- {name: near, at: [300, "
    "100]}\n"
    "objectives: [{text: Go home, when: {inside: home}}]\n"
    "defeats: [{text: Too late, when: {after: 12}}]\n";

enum {
    ME,
    WING,
    BEHIND,
    FAR,
    NEAR
};

static user *open_level(void)
{
    write_file("level.yaml", LEVEL);
    return user_open("level.yaml");
}

/* With the keys alone. */
static void take(user *u, const char *label)
{
    const tf_menu *menu = &u->app->menus->menu;
    for (int i = 0; i < menu->items.count; i++)
        user_key(u, SDLK_UP);
    for (int i = 0; strcmp(menu->items.items[menu->chosen].label, label) != 0; i++) {
        require(i < menu->items.count, "the menu has no \"%s\"", label);
        user_key(u, SDLK_DOWN);
    }
    user_key(u, SDLK_RETURN);
}

TEST(fog_hides_what_no_ship_of_the_fleet_sees)
{
    user *u = open_level();
    assert_true(tf_is_hidden(TF_SCENE(u->app), BEHIND));
    assert_true(tf_is_hidden(TF_SCENE(u->app), FAR));
    assert_false(tf_is_hidden(TF_SCENE(u->app), NEAR));
    assert_int_equal(tf_agent_at(TF_SCENE(u->app), tf_to_screen(&u->app->camera, tf_vec(560, 300))),
                     TF_NONE);
    user_mouse(u, SDL_MOUSEMOTION, tf_vec(600, 380));
    user_key(u, SDLK_4);
    assert_int_equal(u->app->feedback.sounds, 1U << TF_SOUND_TASK);
    assert_at_least(u->app->feedback.ping.seconds_left, 0.5);
    user_wait(u, 8);
    assert_false(tf_is_hidden(TF_SCENE(u->app), BEHIND));
    assert_true(tf_is_hidden(TF_SCENE(u->app), FAR));
    user_close(u);
}

TEST(a_loss_can_be_rewound_and_turned_into_a_win)
{
    user *u = open_level();
    user_wait(u, 14);
    assert_string_equal(u->app->menus->menu.body, "Too late");
    take(u, "Rewind ten seconds, and try again");
    assert_near(u->app->session.world->clock.tick, 120, 1);
    user_click(u, tf_vec(150, 540));
    user_wait(u, 1);
    assert_near(u->app->session.world->clock.tick, 120, 1);
    user_key(u, SDLK_SPACE);
    user_wait(u, 5);
    assert_string_equal(u->app->menus->menu.title, "Won");
    assert_string_equal(read_file("trifleet/progress.yaml"), ""); /* it is no campaign level */
    user_close(u);
}

TEST(a_menu_stops_the_clock_and_its_settings_last)
{
    user *u = open_level();
    user_key(u, SDLK_ESCAPE);
    int tick = u->app->session.world->clock.tick;
    take(u, "Settings");
    user_key(u, SDLK_LEFT);
    take(u, "Reduced motion");
    take(u, "Keys");
    take_menu_item(u->app, "Time, window");
    take_menu_item(u->app, "Pause");
    user_key(u, SDLK_j);
    user_wait(u, 1);
    assert_int_equal(u->app->session.world->clock.tick, tick);
    user_close(u);

    u = open_level();
    assert_near(u->app->preferences.volume, 0.6, 1e-9);
    assert_true(u->app->preferences.reduced_motion);
    user_key(u, SDLK_SPACE);
    assert_false(u->app->session.paused);
    user_key(u, SDLK_j);
    assert_true(u->app->session.paused);
    user_close(u);
    assert_int_equal(remove("trifleet/settings.yaml"), 0);
}

TEST(every_shelf_opens_its_levels_and_a_broken_one_is_marked)
{
    assert_int_equal(run_program(WORDS("mkdir", "-p", "trifleet/levels")).status, 0);
    write_file("trifleet/levels/a.yaml", "world: {size: [0]}\n");
    write_file("trifleet/levels/b.yaml", "name: My own\nworld: {size: [500, 500]}\n");
    user *u = open_level();
    static const char *const tabs[TF_COLLECTIONS] = {"Campaign", "Lab", "Examples", "Mine"};
    static const char *const wanted[TF_COLLECTIONS] = {"First flight", NULL, "Alarm", "My own"};
    for (int collection = 0; collection < TF_COLLECTIONS; collection++) {
        tf_show_screen(u->app, TF_LEVELS_SCREEN);
        take_menu_item(u->app, tabs[collection]);
        user_wait(u, 0.1);
        int broken = 0;
        const char *first_sound = NULL;
        for (int i = 0; i < u->app->menus->menu.items.count; i++) {
            const tf_menu_item *item = &u->app->menus->menu.items.items[i];
            bool is_level = item->kind == TF_CARD_ITEM && strcmp(item->value, "has a mistake") == 0;
            broken += is_level && item->thumbnail.bounds.size.x == 0;
            if (!first_sound && item->thumbnail.bounds.size.x > 0)
                first_sound = item->label;
        }
        assert_int_equal(broken, collection == TF_OWN_COLLECTION);
        take_menu_item(u->app, first_sound);
        user_wait(u, 0.1);
        if (wanted[collection])
            assert_string_equal(u->app->session.played.level->name, wanted[collection]);
        assert_int_equal(u->app->menus->menu.screen, collection == TF_CAMPAIGN_COLLECTION ||
                                                             collection == TF_EXAMPLES_COLLECTION
                                                         ? TF_BRIEFING_SCREEN
                                                         : TF_NO_SCREEN);
    }
    user_close(u);
}

TEST(an_item_that_leaves_the_level_asks_about_unsaved_work_and_then_goes_on)
{
    user *u = open_level();
    user_key(u, SDLK_F2);
    user_key(u, TF_CTRL + SDLK_a);
    user_key(u, SDLK_RIGHT);
    user_key(u, SDLK_F2);
    user_wait(u, 0.1);
    tf_show_screen(u->app, TF_LEVELS_SCREEN);
    take_menu_item(u->app, "2. Strays");
    user_wait(u, 0.1);
    assert_non_null(u->app->mode.dialog);
    user_key(u, SDLK_d);
    assert_string_equal(u->app->session.played.level->name, "Strays");
    user_close(u);
}

TEST(a_result_is_not_skipped_by_space_and_comes_back_with_the_menu)
{
    user *u = open_level();
    user_wait(u, 14);
    user_key(u, SDLK_SPACE);
    assert_int_equal(u->app->menus->menu.screen, TF_RESULT_SCREEN);
    user_key(u, SDLK_ESCAPE);
    assert_int_equal(u->app->menus->menu.screen, TF_NO_SCREEN);
    user_key(u, SDLK_ESCAPE);
    assert_int_equal(u->app->menus->menu.screen, TF_RESULT_SCREEN);
    user_close(u);
}

TEST(a_recalled_follower_takes_a_new_order_at_once_paused_or_not)
{
    for (int paused = 0; paused < 2; paused++) {
        user *u = open_level();
        user_mouse(u, SDL_MOUSEMOTION, tf_vec(600, 380));
        user_key(u, SDLK_4);
        user_wait(u, 3);
        user_key(u, SDLK_1);
        assert_contains(u->app->feedback.notice.items, "No follower is idle");
        user_key(u, SDLK_r);
        user_wait(u, paused ? 0 : 0.2);
        user_key(u, SDLK_1);
        assert_contains(u->app->feedback.notice.items, "Sent 1");
        user_close(u);
    }
}

RUN_TESTS(T(fog_hides_what_no_ship_of_the_fleet_sees),
          T(a_loss_can_be_rewound_and_turned_into_a_win),
          T(a_menu_stops_the_clock_and_its_settings_last),
          T(every_shelf_opens_its_levels_and_a_broken_one_is_marked),
          T(an_item_that_leaves_the_level_asks_about_unsaved_work_and_then_goes_on),
          T(a_result_is_not_skipped_by_space_and_comes_back_with_the_menu),
          T(a_recalled_follower_takes_a_new_order_at_once_paused_or_not))
