/* What `run` prints: events, states and a summary, for people or as JSON Lines. */
#ifndef TF_CLI_OUTPUT_RECORDS_H
#define TF_CLI_OUTPUT_RECORDS_H

#include "debug/census.h"
#include "engine/sim/sim.h"
#include "engine/world/world.h"

/** Each adds one record, with no final line end. */
typedef struct tf_record_format {
    void (*event)(tf_text *out, const tf_world *world, const tf_event *event);
    void (*state)(tf_text *out, const tf_world *world);
    void (*breakpoint)(tf_text *out, const tf_world *world, const tf_event *event);
    void (*explanation)(tf_text *out, tf_world *world, int agent);
    /** `tallies` has one for each group, or is NULL. */
    void (*summary)(tf_text *out, const tf_sim *sim, const tf_tally *tallies);
} tf_record_format;

extern const tf_record_format TF_RECORDS_FOR_PEOPLE;
extern const tf_record_format TF_RECORDS_AS_JSON;

/* An agent's goal tree at the present tick, and why it stands as it does. Neither changes the
 * world. */
void tf_explain_for_people(tf_text *out, tf_world *world, int agent);
void tf_explain_as_json(tf_text *out, tf_world *world, int agent);

#endif
