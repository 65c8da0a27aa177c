/* Giving a running simulation an order that is written in YAML. */
#ifndef TF_FORMATS_LEVEL_TEXT_ORDERS_H
#define TF_FORMATS_LEVEL_TEXT_ORDERS_H

#include "engine/sim/commands.h"

/** Schedules an order of any kind, written as in a level, for the next tick. */
bool tf_give_order(tf_sim *sim, const char *text, tf_diagnostics *diagnostics);

#endif
