/* The condition `finds`: target selection, by filtering candidates and picking one. */
#ifndef TF_ENGINE_GOALS_FINDS_H
#define TF_ENGINE_GOALS_FINDS_H

#include "engine/goals/conditions.h"

enum {
    TF_FINDS_OF,
    TF_FINDS_WITHIN,
    TF_FINDS_SEEN,
    TF_FINDS_UNCLAIMED,
    TF_FINDS_INSIDE,
    TF_FINDS_PICK,
    TF_FINDS_CARRIED
};

extern const char *const TF_PICK_NAMES[];

tf_verdict tf_finds(const tf_goal *goal, const tf_term *term);

typedef struct tf_finds_candidate {
    tf_subject subject;
    tf_vec2 position;
    double distance;
    tf_reason rejection; /* the first filter that it fails; `TF_REASON_NONE` if it passes */
} tf_finds_candidate;

typedef TF_ARRAY(tf_finds_candidate) tf_finds_candidates;

/** For explaining: all that this use of `finds` would consider now, nearest first. */
void tf_list_candidates(const tf_goal *goal, const tf_term *term, tf_finds_candidates *candidates);

#endif
