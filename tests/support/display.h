/* An X server of the test program's own, which goes when that ends. */
#ifndef TESTS_DISPLAY_H
#define TESTS_DISPLAY_H

#include "support/programs.h"

/** For the environment of a program with a window: graphics drivers and Xlib keep memory to the
 * end. */
#define OUTSIDE_LEAKS "LSAN_OPTIONS=detect_leaks=0"

/** Starts it if need be. Windows then open on it, in this program and in those that it runs. */
void use_own_display(void);

/** Ends a program, if `*program` is not 0, and sets that to 0. */
void stop_program(pid_t *program);

#define xdotool(...) assert_int_equal(run_program(WORDS("xdotool", __VA_ARGS__)).status, 0)

#endif
