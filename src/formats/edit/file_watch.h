/* Noticing that a file has been saved. It looks at the path and not at an open file, so a save by
 * rename, over a network or through a link counts like any other. */
#ifndef TF_FORMATS_EDIT_FILE_WATCH_H
#define TF_FORMATS_EDIT_FILE_WATCH_H

#include <stdbool.h>
#include <stdint.h>

/** Long enough for the pause of a program that writes in two goes, whose first half may well be a
 * level. */
#define TF_SETTLING_SECONDS 0.28

typedef struct tf_watch {
    uint64_t stamp;
    bool is_settling;
    double changed_at;
} tf_watch;

tf_watch tf_watch_begin(const char *path);

/** True, once, when the file has changed and then been left alone. `now` is in seconds on any
 * clock. */
bool tf_watch_poll(tf_watch *watch, const char *path, double now);

#endif
