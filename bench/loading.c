/* The tables of docs/editing.md: how loading grows with the number of listed planets, beside
 * libyaml's own loader, and how loading and starting grow with each other input. */
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <yaml.h>

#include "engine/sim/sim.h"
#include "measuring.h"

enum {
    TRIES = 5
};

/* Unlike the time of day, this leaves out what other programs take. */
static double processor_milliseconds(void)
{
    return 1000.0 * (double)clock() / CLOCKS_PER_SEC;
}

static double time_to_load(const char *text)
{
    double began = processor_milliseconds();
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *level = tf_level_parse("listed", text, NULL, diagnostics);
    tf_sim *sim = level ? tf_sim_create(level, diagnostics) : NULL;
    double taken = processor_milliseconds() - began;
    if (!sim)
        exit(EXIT_FAILURE);
    end_shipped(sim);
    tf_diagnostics_destroy(diagnostics);
    return taken;
}

static double time_for_libyaml(const char *text)
{
    double began = processor_milliseconds();
    yaml_parser_t parser;
    yaml_document_t document;
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, strlen(text));
    if (!yaml_parser_load(&parser, &document))
        exit(EXIT_FAILURE);
    double taken = processor_milliseconds() - began;
    yaml_document_delete(&document);
    yaml_parser_delete(&parser);
    return taken;
}

static void add_world(tf_text *text, int count, double room_for_each, const char *edges)
{
    double side = ceil(sqrt(count) + 1) * room_for_each;
    tf_text_format(text, "world: {size: [%.0f, %.0f], grid: 100, edges: %s}\n", side, side, edges);
}

/* In `head` and `entry`, # stands for the count or the entry's index, ! for the count less that
 * index, and @ for a place of the entry's own. */
typedef struct input {
    const char *name;
    int count;
    double room_for_each;
    const char *head, *entry;
    const char *second_head, *second_entry;
} input;

static void add_filled_in(tf_text *text, const char *pattern, int index, int count)
{
    int columns = (int)ceil(sqrt(count));
    for (; pattern && *pattern; pattern++) {
        if (*pattern == '#' || *pattern == '!')
            tf_text_format(text, "%d", *pattern == '#' ? index : count - index);
        else if (*pattern == '@')
            tf_text_format(text, "[%d, %d]", index % columns * 100 + 50,
                           index / columns * 100 + 50);
        else
            tf_text_add_bytes(text, pattern, 1);
    }
}

static void add_section(tf_text *text, const char *head, const char *entry, int count)
{
    add_filled_in(text, head, count, count);
    for (int i = 0; entry && i < count; i++)
        add_filled_in(text, entry, i, count);
}

static double time_for(const input *in, int count)
{
    tf_text text = {0};
    add_world(&text, count, in->room_for_each, strstr(in->head, "flock") ? "wrap" : "walls");
    add_section(&text, in->head, in->entry, count);
    add_section(&text, in->second_head, in->second_entry, count);
    double taken[3];
    for (int i = 0; i < TF_COUNT_OF(taken); i++)
        taken[i] = time_to_load(text.items);
    TF_RELEASE(text);
    return median_of(taken, TF_COUNT_OF(taken));
}

static void print_growth(void)
{
    static const input inputs[] = {
        {"listed planets", 100000, 100, "planets:\n", .entry = "- {at: @, radius: 20}\n"},
        {"scattered planets", 100000, 316, .head = "planets: [{count: #, radius: 20}]"},
        {"scattered planets, too many for their room", 100000, 60,
         .head = "planets: [{count: #, radius: 20}]"},
        {"boids", 1000000, 20, .head = "agents: [{count: #, radius: 2, goal: flock}]"},
        {"scattered agents", 200000, 100, .head = "agents: [{count: #, goal: wander}]"},
        {"listed agents", 100000, 100, "agents:\n", .entry = "- {at: @, goal: wander}\n"},
        {"groups", 50000, 200, "agents:\n", .entry = "- {name: g#, count: 3, goal: flock}\n"},
        {"zones", 100000, 100, "zones:\n", .entry = "- {name: z#, at: @, radius: 20}\n"},
        {"orders, latest first", 100000, 10, "agents: [{name: a}]\norders:\n",
         .entry = "- {tick: !, agent: a, goal: rest}\n"},
        {"orders for a group of as many", 50000, 100,
         "agents: [{name: a, count: #, goal: rest}]\norders:\n",
         .entry = "- {tick: !, agent: a, goal: rest}\n"},
        {"orders that add an agent", 50000, 100, "agents: [{name: a, count: 1}]\norders:\n",
         .entry = "- {add: a}\n"},
        {"orders that each set a key of another agent", 50000, 100, "agents:\n", "- {name: a#}\n",
         "orders:\n", "- {set: agents.a#.max_speed=5}\n"},
        {"named goals", 10000, 100, "goals:\n", "  g#: {wait: #}\n", "agents:\n", "- {goal: g#}\n"},
        {"triggers", 1000, 100, "agents: [{name: a, player: true}]\ntriggers:\n",
         .entry = "- {when: {after: #}, orders: [{agent: a, goal: rest}]}\n"},
    };
    puts("\n<!-- table: growth -->\n| Input | Count | ms | Against a tenth as many | Against the "
         "first row |\n| --- | --- | --- | --- | --- |");
    double first = 0;
    for (int i = 0; i < TF_COUNT_OF(inputs); i++) {
        double taken = time_for(&inputs[i], inputs[i].count);
        first = i == 0 ? taken : first;
        printf("| %s | %d | %.0f | %.1f × | %.2f × |\n", inputs[i].name, inputs[i].count, taken,
               taken / time_for(&inputs[i], inputs[i].count / 10), taken / first);
    }
}

int main(void)
{
    puts("<!-- table: loading -->\n| Planets | ms | µs for each | Against libyaml's tree loader "
         "alone |\n| --- | --- | --- | --- |");
    for (int planets = 1000; planets <= 100000; planets *= 10) {
        tf_text text = {0};
        tf_text_add(&text, "world: {size: [32000, 32000]}\nagents: [{at: [10, 10]}]\nplanets:\n");
        for (int i = 0; i < planets; i++)
            tf_text_format(&text, "  - {name: p%d, at: [%d, %d], radius: 20}\n", i,
                           i % 317 * 100 + 50, i / 317 * 100 + 50);
        double ours[TRIES];
        double theirs[TRIES];
        for (int i = 0; i < TRIES; i++) {
            ours[i] = time_to_load(text.items);
            theirs[i] = time_for_libyaml(text.items);
        }
        double taken = median_of(ours, TRIES);
        printf("| %d | %.1f | %.1f | %.1f × |\n", planets, taken, 1000 * taken / planets,
               taken / median_of(theirs, TRIES));
        TF_RELEASE(text);
    }
    print_growth();
    return 0;
}
