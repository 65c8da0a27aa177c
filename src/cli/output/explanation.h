/* An agent's goal tree at the present tick, and why it stands as it does. */
#ifndef TF_CLI_OUTPUT_EXPLANATION_H
#define TF_CLI_OUTPUT_EXPLANATION_H

#include "engine/world/world.h"

/* Neither adds a final line end, nor changes the world. */
void tf_explain_for_people(tf_text *out, tf_world *world, int agent);
void tf_explain_as_json(tf_text *out, tf_world *world, int agent);

#endif
