#include "formats/level/tour.h"

#include "formats/level/fields.h"
#include "formats/level/names.h"

enum {
    MAX_STEPS = 99
};

void tf_read_tour(tf_reader *reader, tf_level *level, const tf_yaml *root)
{
    const tf_yaml *list = tf_find_list(reader, root, "tour");
    if (list->count > MAX_STEPS)
        tf_error(reader->diagnostics, list->items[MAX_STEPS].value->place,
                 "this brings the tour past the limit of %d steps", MAX_STEPS);
    level->tour_length = tf_min_int(list->count, MAX_STEPS);
    level->tour = TF_ARENA_NEW(reader->arena, tf_tour_step, level->tour_length);
    for (int i = 0; i < level->tour_length; i++) {
        tf_tour_step *step = &level->tour[i];
        step->say = "";
        tf_read_section(reader, &TF_TOUR_SECTION, list->items[i].value, step);
        const tf_yaml *of = tf_yaml_find(list->items[i].value, "of");
        if (of)
            step->of = tf_read_agent_name(reader, of, "of");
    }
}
