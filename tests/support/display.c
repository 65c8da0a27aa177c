#include "support/display.h"

#include <SDL.h>
#include <signal.h>

enum {
    MAX_TRIES = 1200,
    PAUSE_MS = 50
};

static pid_t server;

void stop_program(pid_t *program)
{
    if (*program > 0 && kill(*program, SIGTERM) == 0)
        wait_for_program(*program);
    *program = 0;
}

static void stop_server(void)
{
    stop_program(&server);
}

void use_own_display(void)
{
    if (server)
        return;
    server = start_program("server", WORDS("Xvfb", "-displayfd", "1", "-screen", "0", "1280x800x24",
                                           "-nolisten", "tcp", "-noreset"));
    atexit(stop_server);
    for (int i = 0; !strchr(read_file("server.out"), '\n'); i++, SDL_Delay(PAUSE_MS))
        require(i < MAX_TRIES, "Xvfb did not start: %s", read_file("server.err"));
    char display[16];
    snprintf(display, sizeof display, ":%ld", strtol(read_file("server.out"), NULL, 10));
    setenv("DISPLAY", display, 1);
    setenv("SDL_VIDEODRIVER", "x11", 1);
    setenv("SDL_AUDIODRIVER", "dummy", 1);
    /* The graphics drivers and Xlib keep memory to the end. Leaks are left to the other tests. */
    setenv("ASAN_OPTIONS", "detect_leaks=0", 1);
}
