/* A change to the world that a goal asks for. Goals read a const world, so all of a tick's requests
 * are settled together once every goal has run. */
#ifndef TF_ENGINE_WORLD_REQUEST_H
#define TF_ENGINE_WORLD_REQUEST_H

#include "engine/world/reason.h"

/** In the order in which they are settled. */
typedef enum tf_request_kind {
    TF_REQUEST_DROP,
    TF_REQUEST_TAKE,
    TF_REQUEST_REMOVE,
    TF_REQUEST_SPAWN,
} tf_request_kind;

typedef struct tf_request {
    tf_request_kind kind;
    tf_subject target; /* for a spawn, the group */
    double distance;   /* for a take, to the target */
    /* Who asks, from where, and by which goal. */
    tf_subject asker;
    tf_vec2 position, heading;
    int depth; /* its carriers, who share its position */
    int node;
} tf_request;

#endif
