/* Statistics of a group at one tick: its population, alignment, spacing and contacts. */
#ifndef TF_DEBUG_CENSUS_H
#define TF_DEBUG_CENSUS_H

#include "engine/world/world.h"

/** Plots and means take a census at every tick that is a multiple of this. */
enum {
    TF_CENSUS_INTERVAL = 10
};

typedef enum tf_statistic {
    TF_POPULATION,
    TF_POLARISATION, /* the length of the mean direction of flight, from 0 to 1 */
    TF_NEAREST,      /* the mean distance to the nearest other member */
    TF_CLUSTERS,     /* sets that no step within the flock radius joins */
    TF_COLLISIONS,   /* pairs of bodies that overlap, with a member among them */
    TF_CONTACTS,     /* members that touch a planet or a wall */
    TF_STATISTICS
} tf_statistic;

/** As records name them. */
extern const char *const TF_STATISTIC_NAMES[TF_STATISTICS];

/** What the group has too few members for is not a number. */
typedef struct tf_census {
    double of[TF_STATISTICS];
} tf_census;

/** Censuses, summed. All zeros is empty. */
typedef struct tf_tally {
    double sums[TF_STATISTICS], counts[TF_STATISTICS];
} tf_tally;

tf_census tf_take_census(const tf_world *world, int group);
void tf_add_to_tally(tf_tally *tally, tf_census census);

/** If a census is due, adds it for each group that is studied. `tallies` has one for every group.
 */
void tf_tally_groups(tf_tally *tallies, const tf_world *world);

tf_census tf_tally_mean(const tf_tally *tally);

/** Whether records and plots report on the group. */
static inline bool tf_is_studied(const tf_level *level, int group)
{
    return tf_is_wildlife(&level->agents.items[group]);
}

#endif
