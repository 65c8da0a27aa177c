#include "debug/series.h"

#include "base/csv.h"

enum {
    BIRDS_FOR_EACH_INTERVAL = 5000
};

tf_series tf_series_begin(const tf_level *level, size_t budget)
{
    tf_series series = {.interval = TF_CENSUS_INTERVAL, .budget = budget};
    for (int group = 0; group < level->agents.count; group++)
        if (tf_is_studied(level, group))
            TF_PUSH(series.groups, group);
    /* A census of a great flock takes as long as many ticks, so there are fewer of them. */
    int birds = 0;
    for (int i = 0; i < series.groups.count; i++)
        birds += level->agents.items[series.groups.items[i]].entry.count;
    series.interval *= 1 + birds / BIRDS_FOR_EACH_INTERVAL;
    series.columns = series.groups.count + level->plants.grow;
    return series;
}

void tf_series_release(tf_series *series)
{
    TF_RELEASE(series->groups);
    TF_RELEASE(series->censuses);
}

static void keep_samples(tf_series *series, int count)
{
    series->count = count;
    series->censuses.count = count * series->columns;
}

static void thin(tf_series *series)
{
    int columns = series->columns;
    keep_samples(series, (series->count + 1) / 2);
    for (int i = 0; i < series->censuses.count; i++)
        series->censuses.items[i] = series->censuses.items[i + i / columns * columns];
    series->interval *= 2;
}

void tf_series_note(tf_series *series, const tf_world *world)
{
    if (world->clock.tick % series->interval != 0)
        return;
    for (int column = 0; column < series->groups.count; column++)
        TF_PUSH(series->censuses, tf_take_census(world, series->groups.items[column]));
    if (series->columns > series->groups.count)
        TF_PUSH(series->censuses,
                (tf_census){.of[TF_POPULATION] = tf_plant_grid_energy(&world->ecology.plant_grid)});
    series->count++;
    if ((size_t)series->censuses.count * sizeof(tf_census) > series->budget && series->count > 2)
        thin(series);
}

void tf_series_truncate(tf_series *series, int tick)
{
    keep_samples(series, tf_min_int(series->count, tick / series->interval + 1));
}

int tf_series_column(const tf_series *series, int group)
{
    for (int column = 0; column < series->groups.count; column++)
        if (series->groups.items[column] == group)
            return column;
    return group == TF_PLANTS && series->columns > series->groups.count ? series->groups.count
                                                                        : TF_NONE;
}

const char *tf_series_name(const tf_series *series, const tf_level *level, int column)
{
    return column < series->groups.count
               ? level->agents.items[series->groups.items[column]].entry.name
               : "plants";
}

void tf_text_add_series(tf_text *csv, const tf_series *series, const tf_world *world)
{
    tf_text_add(csv, "tick,seconds");
    for (int column = 0; column < series->columns; column++)
        tf_csv_text(csv, tf_series_name(series, world->level, column));
    for (int sample = 0; sample <= world->clock.tick / series->interval; sample++) {
        tf_text_format(csv, "\n%d", sample * series->interval);
        tf_csv_number(csv,
                      round(1e6 * tf_seconds_between(world, 0, sample * series->interval)) / 1e6);
        for (int column = 0; column < series->columns; column++)
            tf_csv_number(csv, tf_series_value(series, sample, column, TF_POPULATION));
    }
    tf_text_add(csv, "\n");
}
