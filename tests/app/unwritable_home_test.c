#include "app/menus/commands.h"
#include "support/user.h"
#include "support/widgets.h"

static const char LEVEL[] =
    "world: {size: [400, 300]}\nagents: [{name: lead, at: [99, 99], player: true}]\n";

/* Nothing can be made under /dev/null, even by root. */
static user *open_with_no_home(void)
{
    write_file("level.yaml", LEVEL);
    setenv("HOME", "/dev/null", 1);
    unsetenv("XDG_CONFIG_HOME");
    unsetenv("XDG_DATA_HOME");
    unsetenv("XDG_STATE_HOME");
    return user_open("level.yaml");
}

TEST(whatever_cannot_be_kept_says_so_and_the_game_goes_on)
{
    static const struct {
        tf_screen screen;
        const char *label;
    } items[] = {{TF_SETTINGS_SCREEN, "Reduced motion"}, {TF_TITLE_SCREEN, "Skirmish"}};
    for (int i = 0; i < TF_COUNT_OF(items); i++) {
        user *u = open_with_no_home();
        tf_show_screen(u->app, items[i].screen);
        take_menu_item(u->app, items[i].label);
        assert_contains(tf_text_string(&u->app->feedback.notice), "Not a directory");
        assert_false(u->app->requests.quit);
        user_close(u);
    }
}

TEST(a_win_still_counts_until_the_game_ends)
{
    user *u = open_with_no_home();
    tf_text trouble = {0};
    tf_record_win(&u->app->menus->progress, (tf_best){.level = "a", .seconds = 1}, &trouble);
    assert_contains(tf_text_string(&trouble), "Not a directory");
    assert_int_equal(tf_stars_earned(&u->app->menus->progress, "a"), 1);
    TF_RELEASE(trouble);
    user_close(u);
}

TEST(the_editor_warns_that_it_has_no_autosave_and_still_saves)
{
    user *u = open_with_no_home();
    user_key(u, SDLK_F2);
    user_key(u, TF_CTRL + SDLK_a);
    user_key(u, SDLK_RIGHT);
    assert_contains(tf_text_string(&u->app->feedback.notice), "Save soon");
    user_key(u, TF_CTRL + SDLK_s);
    assert_string_not_equal(read_file("level.yaml"), LEVEL);
    user_close(u);
}

RUN_TESTS(T(whatever_cannot_be_kept_says_so_and_the_game_goes_on),
          T(a_win_still_counts_until_the_game_ends),
          T(the_editor_warns_that_it_has_no_autosave_and_still_saves))
