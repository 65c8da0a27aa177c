/* Claims: reservations by which a group or a fleet shares out work. They are granted and given up
 * only between rounds of thinking, so no agent gains by thinking first. */
#ifndef TF_ENGINE_WORLD_CLAIMS_H
#define TF_ENGINE_WORLD_CLAIMS_H

#include "engine/world/reason.h"

struct tf_world;

TF_BEGIN_STATE
typedef struct tf_claim {
    tf_subject subject;
    tf_vec2 point; /* if the subject is nobody; else zero */
    tf_subject holder;
    int node, tick;  /* it lasts while the holder runs the goal that started in this tick */
    double distance; /* from the holder, when it asked */
} tf_claim;
TF_END_STATE

typedef TF_ARRAY(tf_claim) tf_claim_list;

typedef struct tf_claims {
    tf_claim_list held; /* sorted by what is claimed */
    tf_claim_list requested;
} tf_claims;

/** Another of the agent's group or fleet that holds the subject, or the point; or `TF_NONE`. */
int tf_rival_claimant(const struct tf_world *world, int agent, tf_subject subject, tf_vec2 point);

bool tf_holds_claim(const struct tf_world *world, int agent, tf_subject subject, tf_vec2 point);

/** Drops the claims whose goals have ended, then grants what it can of those requested, nearest
 * first. */
void tf_settle_claims(struct tf_world *world);

#endif
