#include "ui/keyboard_layout.h"

#include <SDL_syswm.h>

#ifdef SDL_VIDEO_DRIVER_X11
#include <X11/XKBlib.h>
#include <X11/keysym.h>

/* The accent that a dead key has printed on it; 0 for any other key. */
static Uint32 accent_of(KeySym symbol)
{
    /* From `XK_dead_grave` on. */
    static const Uint32 accents[] = {'`',  0xb4,  '^',   '~',   0xaf, 0x2d8, 0x2d9,
                                     0xa8, 0x2da, 0x2dd, 0x2c7, 0xb8, 0x2db};
    bool is_listed = symbol >= XK_dead_grave && symbol < XK_dead_grave + TF_COUNT_OF(accents);
    return is_listed ? accents[symbol - XK_dead_grave] : 0;
}

/* The main block has had the same X keycodes since the PC/AT. */
static KeyCode keycode_at(SDL_Scancode position)
{
    static const struct {
        const char *us_keys;
        int first;
    } rows[] = {
        {"1234567890-=", 10}, {"qwertyuiop[]", 24}, {"asdfghjkl;'`", 38}, {"\\zxcvbnm,./", 51}};
    for (int row = 0; row < TF_COUNT_OF(rows); row++)
        for (int i = 0; rows[row].us_keys[i]; i++)
            if (tf_us_position_of(rows[row].us_keys[i]) == position)
                return (KeyCode)(rows[row].first + i);
    return 0;
}

/* SDL 2 has no keycode for a dead key, so X is asked. Xlib is loaded as SDL loads it, so that the
 * game still starts where there is none. */
static void read_dead_keys(SDL_Window *window, tf_layout *layout)
{
    SDL_SysWMinfo system;
    SDL_VERSION(&system.version);
    if (!SDL_GetWindowWMInfo(window, &system) || system.subsystem != SDL_SYSWM_X11)
        return;
    void *xlib = SDL_LoadObject("libX11.so.6");
    if (!xlib)
        return;
    union {
        void *address;
        Status (*get_state)(Display *, unsigned, XkbStatePtr);
        KeySym (*to_symbol)(Display *, KeyCode, int, int);
    } getter = {SDL_LoadFunction(xlib, "XkbGetState")},
      converter = {SDL_LoadFunction(xlib, "XkbKeycodeToKeysym")};
    Display *display = system.info.x11.display;
    XkbStateRec state;
    if (getter.address && converter.address &&
        getter.get_state(display, XkbUseCoreKbd, &state) == Success) {
        for (int position = 0; position < TF_COUNT_OF(layout->characters); position++) {
            KeyCode keycode = layout->is_dead[position] ? keycode_at((SDL_Scancode)position) : 0;
            if (keycode)
                layout->characters[position] =
                    accent_of(converter.to_symbol(display, keycode, state.group, 0));
        }
    }
    SDL_UnloadObject(xlib);
}
#else
static void read_dead_keys(SDL_Window *window, tf_layout *layout)
{
    (void)window;
    (void)layout;
}
#endif

/* The top row counts as digits even where, as in French, they take Shift: they are printed there.
 */
tf_layout tf_read_layout(SDL_Window *window)
{
    tf_layout layout = tf_us_layout();
    for (int position = 0; position < TF_COUNT_OF(layout.characters); position++) {
        bool is_digit = position >= SDL_SCANCODE_1 && position <= SDL_SCANCODE_0;
        if (is_digit || !tf_is_character_key((SDL_Scancode)position))
            continue;
        SDL_Keycode key = SDL_GetKeyFromScancode((SDL_Scancode)position);
        bool is_character = key > SDLK_SPACE && key != SDLK_DELETE && key < SDLK_SCANCODE_MASK;
        layout.characters[position] = is_character ? (Uint32)key : 0;
        layout.is_dead[position] = !is_character;
    }
    read_dead_keys(window, &layout);
    return layout;
}
