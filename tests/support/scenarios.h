/* Random levels and orders that use every kind of goal. */
#ifndef TESTS_SCENARIOS_H
#define TESTS_SCENARIOS_H

#include "support/trial.h"

trial *random_scenario(int seed);

/** Gives one of the scenario's agents or groups a random goal tree. */
void give_random_tree(trial *t, tf_random *random);

#endif
