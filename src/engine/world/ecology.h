/* The state of a food chain: the plants, each animal's vitals, and each group's accounts. */
#ifndef TF_ENGINE_WORLD_ECOLOGY_H
#define TF_ENGINE_WORLD_ECOLOGY_H

#include "engine/world/plant_grid.h"
#include "engine/world/reason.h"

/** The lines of a group's accounts. Its members hold what the first two come to, less the next
 * four. */
typedef enum tf_account {
    TF_BROUGHT,    /* energy, by those that the level or an order put there */
    TF_EATEN,      /* taken from plants and prey */
    TF_UNDIGESTED, /* the part of that which did the eater no good */
    TF_SPENT,      /* on upkeep and moving */
    TF_TAKEN,      /* by those that ate its members */
    TF_FORFEITED,  /* with members that died of old age, or were removed */
    TF_BIRTHS,     /* from here on, counts */
    TF_KILLED,
    TF_STARVED,
    TF_DIED_OLD,
    TF_SECONDS_LIVED, /* by all of its members together */
    TF_ACCOUNTS
} tf_account;

/** As records name them. */
extern const char *const TF_ACCOUNT_NAMES[TF_ACCOUNTS];

TF_BEGIN_STATE
/** Times are seconds. */
typedef struct tf_vitals {
    double energy;
    double age, lifespan;
    double digesting, breed_cooldown; /* until it can kill, and breed, again */
    tf_subject meal;                  /* the latest that it killed */
    int meal_tick;                    /* or `TF_NONE` */
    int unused;
} tf_vitals;

typedef struct tf_ledger {
    double of[TF_ACCOUNTS];
    int extinct_tick; /* when it last lost its last member, or `TF_NONE` */
    int limited_tick; /* when its limit first stopped a birth, or `TF_NONE` */
} tf_ledger;

typedef struct tf_plant_ledger {
    double sown, grown, grazed;
} tf_plant_ledger;
TF_END_STATE

/** Empty in a level with no food chain. */
typedef struct tf_ecology {
    tf_plant_grid plant_grid;
    tf_plant_ledger plants;
    TF_ARRAY(tf_vitals) vitals;  /* by agent */
    TF_ARRAY(tf_ledger) ledgers; /* by group */
} tf_ecology;

struct tf_world;

void tf_ecology_release(tf_ecology *ecology);

/** 0 for an agent of no species. */
double tf_energy_of(const struct tf_world *world, int agent);
/** What a group's members hold between them. */
double tf_group_energy(const struct tf_world *world, int group);
/** Whether it would eat: it is neither full nor digesting a kill. */
bool tf_is_hungry(const struct tf_world *world, int agent);
/** Why it is hungry, or is not. */
tf_reason tf_appetite_of(const struct tf_world *world, int agent);
/** Whom it killed in this tick, if anybody. */
tf_subject tf_fresh_kill(const struct tf_world *world, int agent);
/** How full the patch under it is, from 0 to 1. */
double tf_plant_density_under(const struct tf_world *world, int agent);

#endif
