/* Small random levels with every feature in them, and random orders of every kind. */
#ifndef TESTS_RANDOM_LEVELS_H
#define TESTS_RANDOM_LEVELS_H

#include "support/trial.h"

trial *random_level(int seed, tf_random *random);

/** Returns the order's kind. */
tf_order_kind give_any_order(trial *t, tf_random *random);

#endif
