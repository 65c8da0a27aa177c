/* Keys, clicks, wheels, text and gamepad input at random, from every screen. */
#include "app/editor/commands.h"
#include "app/menus/commands.h"
#include "engine/world/agent_pool.h"
#include "support/user.h"

/* Beyond the menus' own numbers */
enum {
    EDITOR = TF_KEYS_SCREEN + 1,
    TYPING,
    DIALOG,
    HELP,
    PLACES
};

static const char *const LEVELS[] = {
    "levels/campaign/05-shadows.yaml",   "levels/debugger.yaml",   "levels/lab/predators.yaml",
    "levels/campaign/08-the-watch.yaml", "levels/lab/shapes.yaml", "levels/demo.yaml"};

static int place_of(const tf_app *app)
{
    if (app->mode.dialog || app->mode.help_open)
        return app->mode.dialog ? DIALOG : HELP;
    if (app->mode.is_editing)
        return app->editor->typing.is_open ? TYPING : EDITOR;
    return (int)app->menus->menu.screen;
}

static void go_to_place(user *u, int place)
{
    if (place == HELP)
        user_key(u, SDLK_h);
    else if (place >= EDITOR)
        user_key(u, SDLK_F2);
    else
        tf_show_screen(u->app, (tf_screen)place);
    if (place == DIALOG) {
        user_key(u, TF_CTRL + SDLK_a);
        user_key(u, SDLK_RIGHT);
        user_key(u, TF_CTRL + SDLK_q);
    }
    user_wait(u, 0);
    if (place == TYPING)
        user_press(u, TF_ID("property", 1));
}

static SDL_Event random_key(tf_random *random)
{
    static const Uint16 modifiers[] = {KMOD_LCTRL, KMOD_LSHIFT, KMOD_LALT, 0, 0, 0, 0, 0};
    SDL_Scancode code =
        (SDL_Scancode)(SDL_SCANCODE_A +
                       tf_random_below(random, SDL_SCANCODE_UP - SDL_SCANCODE_A + 1));
    static const char typed[] = "abcdefghijklmnopqrstuvwxyz1234567890\r\033\b\t -=[]\\#;'`,./";
    size_t index = code - SDL_SCANCODE_A;
    SDL_Keycode key = index < strlen(typed) ? typed[index] : SDL_SCANCODE_TO_KEYCODE((int)code);
    key = code == SDL_SCANCODE_DELETE ? SDLK_DELETE : key;
    Uint16 held = modifiers[tf_random_below(random, TF_COUNT_OF(modifiers))];
    bool is_down = tf_random_below(random, 5) > 0;
    SDL_SetModState(held);
    return (SDL_Event){.key = {.type = is_down ? SDL_KEYDOWN : SDL_KEYUP,
                               .state = is_down,
                               .keysym = {.scancode = code, .sym = key, .mod = held}}};
}

/* Half of the points are on something that can be pressed, and a few are outside the window. */
static SDL_Point random_point(const tf_app *app, tf_random *random)
{
    tf_vec2 at =
        tf_random_point(random, tf_vec(-50, -50), tf_add(app->ui->canvas.size, tf_vec(50, 50)));
    if (app->ui->hit_areas.count > 0 && tf_random_below(random, 2))
        at = tf_rect_centre(
            app->ui->hit_areas.items[tf_random_below(random, app->ui->hit_areas.count)].rect);
    return (SDL_Point){(int)at.x, (int)at.y};
}

static void act_at_random(user *u, tf_random *random)
{
    static const char *const texts[] = {"7",      "0", "-", ".",  "e9",   "wing",
                                        "[3, 4]", "{", "é", "\"", "seek", " "};
    int kind = tf_random_below(random, 20);
    int choice = tf_random_below(random, 1 << 16);
    SDL_Point at = random_point(u->app, random);
    SDL_Event mouse = {
        .button = {.type = SDL_MOUSEBUTTONDOWN,
                   .button = (Uint8)(choice % 4 ? SDL_BUTTON_LEFT : 2 + choice / 4 % 2),
                   .x = at.x,
                   .y = at.y}};
    if (kind < 7) {
        user_send(u, random_key(random));
    } else if (kind < 13) {
        /* A click; or only its first or second half, which makes drags. */
        if (kind != 7)
            user_send(u, mouse);
        mouse.type = SDL_MOUSEBUTTONUP;
        if (kind != 8)
            user_send(u, mouse);
    } else if (kind < 15) {
        user_send(u, (SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = at.x, .y = at.y}});
    } else if (kind == 15) {
        user_send(u, (SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .y = choice % 9 - 4}});
    } else if (kind == 16) {
        user_type(u, texts[choice % TF_COUNT_OF(texts)]);
    } else if (kind == 17 && choice % 2) {
        user_send(
            u, (SDL_Event){.cbutton = {.type = SDL_CONTROLLERBUTTONDOWN,
                                       .button = (Uint8)(choice / 2 % SDL_CONTROLLER_BUTTON_MAX)}});
    } else if (kind == 17) {
        user_send(u, (SDL_Event){.caxis = {.type = SDL_CONTROLLERAXISMOTION,
                                           .axis = (Uint8)(choice / 2 % SDL_CONTROLLER_AXIS_MAX),
                                           .value = (Sint16)(choice - (1 << 15))}});
    } else {
        user_wait(u, 0.02 * (choice % 10));
    }
}

static void check_numbers(const user *u, int seed)
{
    const tf_world *world = &u->app->session.played.sim->world;
    double sum = tf_length(tf_to_world(&u->app->camera, tf_vec(1, 1))) + u->app->session.speed;
    TF_EACH_AGENT(world, agent)
        sum += tf_length(world->agents.position[agent]) + tf_length(world->agents.velocity[agent]);
    require(isfinite(sum), "seed %d: something is not a number", seed);
}

TEST(no_input_breaks_any_screen)
{
    int actions[PLACES] = {0};
    const char *only = getenv("TRIFLEET_SEED");
    for (int seed = only ? (int)strtol(only, NULL, 10) : 0; seed < seeds_to_try(2 * PLACES);
         seed++) {
        /* Levels get saved over, so these are copies; and the largest are only slow. */
        assert_int_equal(shell("rm -rf levels trifleet* && cp -r '" SOURCE_ROOT "/levels' . && "
                               "rm levels/lab/{swarm,armada}.yaml")
                             .status,
                         0);
        fprintf(stderr, "seed %d\n", seed);
        tf_random random = tf_random_stream(seed, 0);
        SDL_SetModState(0);
        user *u = user_open_beside(LEVELS[seed / PLACES % TF_COUNT_OF(LEVELS)], "levels");
        go_to_place(u, seed % PLACES);
        assert_int_equal(place_of(u->app), seed % PLACES);
        for (int i = 0; i < 120; i++) {
            actions[place_of(u->app)]++;
            act_at_random(u, &random);
            check_numbers(u, seed);
        }
        user_close(u);
    }
    for (int place = 0; place < PLACES; place++)
        require(actions[place] > 0, "screen %d had no input", place);
}

RUN_TESTS(T(no_input_breaks_any_screen))
