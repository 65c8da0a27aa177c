/* Asking X11 what is printed on a dead key. */
#include "platform/platform.h"

#include <SDL.h>
#include <SDL_syswm.h>

#ifdef SDL_VIDEO_DRIVER_X11
#include <X11/XKBlib.h>
#include <X11/keysym.h>

/* 0 for a key that is not dead. */
static uint32_t accent_of(KeySym symbol)
{
    /* From `XK_dead_grave` on. */
    static const uint32_t accents[] = {'`',  0xb4,  '^',   '~',   0xaf, 0x2d8, 0x2d9,
                                       0xa8, 0x2da, 0x2dd, 0x2c7, 0xb8, 0x2db};
    bool is_listed = symbol >= XK_dead_grave && symbol < XK_dead_grave + TF_COUNT_OF(accents);
    return is_listed ? accents[symbol - XK_dead_grave] : 0;
}

/* The main block has had the same X keycodes since the PC/AT. */
static KeyCode keycode_of(uint32_t us_key)
{
    static const struct {
        const char *us_keys;
        int first;
    } rows[] = {
        {"1234567890-=", 10}, {"qwertyuiop[]", 24}, {"asdfghjkl;'`", 38}, {"\\zxcvbnm,./", 51}};
    for (int row = 0; row < TF_COUNT_OF(rows); row++)
        for (int i = 0; rows[row].us_keys[i]; i++)
            if ((uint32_t)rows[row].us_keys[i] == us_key)
                return (KeyCode)(rows[row].first + i);
    return 0;
}

/* Xlib is loaded as SDL loads it, so that the game still starts where there is none. */
uint32_t tf_dead_key_accent(SDL_Window *window, uint32_t us_key)
{
    KeyCode keycode = keycode_of(us_key);
    SDL_SysWMinfo system;
    SDL_VERSION(&system.version);
    if (!keycode || !SDL_GetWindowWMInfo(window, &system) || system.subsystem != SDL_SYSWM_X11)
        return 0;
    void *xlib = SDL_LoadObject("libX11.so.6");
    if (!xlib)
        return 0;
    union {
        void *address;
        Status (*get_state)(Display *, unsigned, XkbStatePtr);
        KeySym (*to_symbol)(Display *, KeyCode, int, int);
    } getter = {SDL_LoadFunction(xlib, "XkbGetState")},
      converter = {SDL_LoadFunction(xlib, "XkbKeycodeToKeysym")};
    Display *display = system.info.x11.display;
    XkbStateRec state;
    uint32_t accent = 0;
    if (getter.address && converter.address &&
        getter.get_state(display, XkbUseCoreKbd, &state) == Success)
        accent = accent_of(converter.to_symbol(display, keycode, state.group, 0));
    SDL_UnloadObject(xlib);
    return accent;
}
#else
uint32_t tf_dead_key_accent(SDL_Window *window, uint32_t us_key)
{
    (void)window;
    (void)us_key;
    return 0;
}
#endif
