/* The table of docs/editing.md: how loading grows with the number of listed planets, beside
 * libyaml's own loader. */
#include <stdio.h>
#include <string.h>
#include <yaml.h>

#include "measuring.h"
#include "sim/sim.h"

enum {
    TRIES = 5
};

static double time_to_load(const char *text)
{
    double began = milliseconds();
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_level *level = tf_level_parse("listed", text, NULL, diagnostics);
    tf_sim *sim = level ? tf_sim_create(level, diagnostics) : NULL;
    double taken = milliseconds() - began;
    if (!sim)
        exit(EXIT_FAILURE);
    end_shipped(sim);
    tf_diagnostics_destroy(diagnostics);
    return taken;
}

static double time_for_libyaml(const char *text)
{
    double began = milliseconds();
    yaml_parser_t parser;
    yaml_document_t document;
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, strlen(text));
    if (!yaml_parser_load(&parser, &document))
        exit(EXIT_FAILURE);
    double taken = milliseconds() - began;
    yaml_document_delete(&document);
    yaml_parser_delete(&parser);
    return taken;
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
    return 0;
}
