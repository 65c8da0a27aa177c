#include "formats/level/text_orders.h"

#include "base/diagnostics.h"
#include "formats/level/orders.h"

static bool give(tf_sim *sim, const tf_yaml *yaml, tf_diagnostics *diagnostics)
{
    int mark = tf_diagnostics_mark(diagnostics);
    tf_reader reader = tf_reader_for(&sim->world, &sim->arena, diagnostics);
    tf_order order = tf_read_written_order(&reader, yaml);
    if (tf_diagnostics_mark(diagnostics) != mark)
        return false;
    order.text = tf_spell_order(&sim->arena, yaml);
    return tf_schedule_for_next_tick(sim, order, diagnostics);
}

static const tf_yaml *parse(tf_sim *sim, const char *text, tf_diagnostics *diagnostics)
{
    return tf_yaml_parse(&sim->arena, tf_source_copy(&sim->arena, "order", text), diagnostics);
}

bool tf_give_order(tf_sim *sim, const char *text, tf_diagnostics *diagnostics)
{
    const tf_yaml *yaml = parse(sim, text, diagnostics);
    return yaml && give(sim, yaml, diagnostics);
}

static const tf_yaml *word(tf_sim *sim, const char *text)
{
    const tf_source *source = tf_source_copy(&sim->arena, "order", text);
    tf_yaml scalar = {
        .kind = TF_YAML_SCALAR, .place = tf_source_start(source), .text = source->text};
    return tf_arena_copy(&sim->arena, &scalar, 1, sizeof scalar);
}

bool tf_sim_order(tf_sim *sim, const char *name, const char *goal, tf_diagnostics *diagnostics)
{
    const tf_yaml_item items[] = {{word(sim, "agent"), word(sim, name)},
                                  {word(sim, "goal"), parse(sim, goal, diagnostics)}};
    tf_yaml order = {TF_YAML_MAPPING, items[0].value->place, "",
                     tf_arena_copy(&sim->arena, items, TF_COUNT_OF(items), sizeof *items),
                     .count = TF_COUNT_OF(items)};
    return items[1].value &&
           give(sim, tf_arena_copy(&sim->arena, &order, 1, sizeof order), diagnostics);
}
