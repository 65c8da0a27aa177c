/* Ctrl-C, a request to end, or a closed pipe, for commands that have something to finish first. */
#ifndef TF_APP_INTERRUPTION_H
#define TF_APP_INTERRUPTION_H

#include <stdbool.h>

/** From now on those are only noted. One that the parent process ignores stays ignored. */
void tf_defer_interruptions(void);
bool tf_is_interrupted(void);

/** Ends the program by the signal that was noted, if any. That is what stops a shell's loop too. */
void tf_yield_to_interruption(void);

#endif
