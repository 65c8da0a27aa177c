/* The player's progress and settings, as they are kept between runs. What goes wrong is added to
 * `problems`, in words for them. */
#ifndef TF_APP_PROFILE_H
#define TF_APP_PROFILE_H

#include "app/preferences.h"
#include "base/arena.h"
#include "base/text.h"

typedef struct tf_best {
    const char *level; /* its file's name, less the ending */
    bool in_time, without_loss;
    double seconds;
} tf_best;

/** The levels that have been won. All zeros is none. */
typedef struct tf_progress_record {
    TF_ARRAY(tf_best) levels;
    tf_arena arena;
} tf_progress_record;

/** Adds to what it has, so that two games that run at once lose nothing of each other's. */
void tf_load_progress(tf_progress_record *progress, tf_text *problems);
void tf_release_progress(tf_progress_record *progress);

/** A bit for each `tf_star` that has ever been earned there. */
unsigned tf_stars_earned(const tf_progress_record *progress, const char *level);
void tf_record_win(tf_progress_record *progress, tf_best win, tf_text *problems);

void tf_load_preferences(tf_preferences *preferences, tf_text *problems);
void tf_save_preferences(const tf_preferences *preferences, tf_text *problems);

#endif
