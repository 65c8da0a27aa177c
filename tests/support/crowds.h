/* Crowd scenes, and what happens when they are run. */
#ifndef TESTS_CROWDS_H
#define TESTS_CROWDS_H

#include "support/trial.h"

typedef struct crowd_run {
    int ticks;    /* until every goal had ended */
    int settling; /* the ticks after that, until all were at rest */
    int arrived, ships;
    int slips;      /* times that a ship began to slip through another */
    double overlap; /* the deepest, as a share of the two radii */
    double shaking; /* reversals of a strong force within one tick, for each ship and second */
    double
        most_force; /* from the change in velocity away from planets, as a share of `max_force` */
} crowd_run;

/** Stops after `most_ticks` at the latest. */
crowd_run run_crowd(trial *t, int most_ticks);

enum {
    SCENE_KINDS = 6
};

/** A seeded scene in which two ships always fit side by side: by the seed's remainder, a door one
 * way, a door both ways, a corridor, a crossing, a circle, or a field of planets. Every other seed
 * of each kind mixes sizes and speeds. Valid until it is next called. */
const char *random_scene(int seed);

#endif
