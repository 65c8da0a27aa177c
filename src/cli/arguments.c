#include "cli/arguments.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/number.h"
#include "base/suggest.h"
#include "cli/printing.h"
#include "engine/sim/sim.h"

typedef enum value_type {
    FLAG,
    TEXT,
    TEXTS,
    SETTING,
    SEED,
    WHOLE,
    NUMBER,
    POINT,
    POINTS,
    SIZE,
} value_type;

typedef struct option {
    const char *name, *value_name;
    value_type type;
    size_t offset;
    const char *help;
    tf_range allowed;
} option;

#define AT(id) offsetof(tf_arguments, id)
/* clang-format off */
static const option OPTIONS[] = {
    {"--ticks", "N", WHOLE, AT(ticks), "simulate this many ticks", {0, INT_MAX - 1}},
    {"--seed", "S", SEED, AT(seed), .help = "use this seed in place of the level's"},
    {"--set", "KEY=VALUE", SETTING, AT(settings), .help = "change a value, as in agents.wing.count=12; may be repeated"},
    {"--vary", "KEY=A,B,C", SETTING, AT(varied), .help = "try each value; if repeated, every combination"},
    {"--seeds", "1-20", TEXT, AT(seeds), .help = "try each of these seeds, such as 1-20 or 1,5,7-9"},
    {"--shard", "I/N", TEXT, AT(shard), .help = "make only the Ith of N parts of the study, counting from 1"},
    {"--orders", "FILE", TEXT, AT(orders), .help = "play the orders in a file, such as a recording"},
    {"--record", "FILE", TEXT, AT(record), .help = "save the orders on exit"},
    {"--agent", "NAME", TEXT, AT(agent), .help = "whose goals to explain"},
    {"--break", "A:GOAL:EVENT", TEXTS, AT(breaks), .help = "stop there, as in wing-2:go_to:failed; * means any; may be repeated"},
    {"--trace", "FILE", TEXT, AT(trace), .help = "write the goals in the Chrome trace format, for Perfetto"},
    {"--threads", "N", WHOLE, AT(threads), "use this many threads; the result is the same", {1, TF_MAX_THREADS}},
    {"--every", "K", WHOLE, AT(every), "print the state at tick 0 and at every Kth tick", {1, INT_MAX}},
    {"--mean-from", "TICK", WHOLE, AT(mean_from), "average the measures of flocks and species from this tick on", {0, INT_MAX}},
    {"--no-events", "", FLAG, AT(no_events), .help = "leave events out"},
    {"-o", "FILE", TEXT, AT(output), .help = "the file to write"},
    {"--size", "WxH", SIZE, AT(size), "the size in pixels", {16, 8192}},
    {"--overlay", "LAYERS", TEXT, AT(overlay), .help = "all, none, or some of goals,tree,graph,paths,los,forces,panic,field,timeline,lab,time"},
    {"--select", "NAME", TEXT, AT(select), .help = "select this agent and show its goal tree"},
    {"--search", "STEP", WHOLE, AT(search), "show the selected agent's last A* search after this many steps", {0, INT_MAX}},
    {"--flood", "STEP", WHOLE, AT(flood), "show the flood fill after this many nodes", {0, INT_MAX}},
    {"--pointer", "X,Y", POINT, AT(pointer), "draw as if the mouse were at this pixel", {0, 8192}},
    {"--paused", "", FLAG, AT(paused), .help = "start paused"},
    {"--from", "X,Y", POINT, AT(from), "where the route starts", {-TF_FARTHEST, TF_FARTHEST}},
    {"--to", "X,Y", POINT, AT(to), "where it ends", {-TF_FARTHEST, TF_FARTHEST}},
    {"--at", "X,Y", POINTS, AT(places), "a point to ask about; may be repeated", {-TF_FARTHEST, TF_FARTHEST}},
    {"--radius", "R", NUMBER, AT(radius), "the size of the body; 8 by default", {0, TF_FARTHEST}},
    {"--scen", "FILE.scen", TEXT, AT(scen), .help = "answer these Moving AI queries on FILE.map"},
    {"--plain", "", FLAG, AT(plain), .help = "keep to plain A*"},
    {"--keep-tick", "", FLAG, AT(keep_tick),
     .help = "when the file is saved, run the new level on to the same tick"},
    {"--force", "", FLAG, AT(force), .help = "replace the output file, whatever is in it"},
    {"--markdown", "", FLAG, AT(markdown), .help = "print the keys as tables, for people"},
    {"--json", "", FLAG, AT(json), .help = "print JSON Lines"},
    {"--help", "", FLAG, AT(help), .help = "print this help"},
};
/* clang-format on */

static bool takes(const tf_command *command, const option *o)
{
    char padded[32];
    snprintf(padded, sizeof padded, " %s ", o->name);
    return o->offset == AT(help) || strstr(command->options, padded);
}

void tf_print_options(const tf_command *command)
{
    const int width = 19;
    for (int i = 0; i < TF_COUNT_OF(OPTIONS); i++)
        if (takes(command, &OPTIONS[i]))
            printf("  %s %-*s %s\n", OPTIONS[i].name, width - (int)strlen(OPTIONS[i].name),
                   OPTIONS[i].value_name, OPTIONS[i].help);
}

static bool takes_fractions(const option *o)
{
    return o->type == NUMBER || o->type == POINT || o->type == POINTS;
}

static bool read_number(const option *o, const char *text, size_t length, double *number)
{
    tf_text part = {0};
    size_t spaces = strspn(text, " ");
    tf_text_add_bytes(&part, text + spaces, (int)(length - spaces));
    bool ok = tf_parse_number(part.items, number) && *number >= o->allowed.low &&
              *number <= o->allowed.high && (takes_fractions(o) || *number == floor(*number));
    TF_RELEASE(part);
    return ok;
}

static bool read_two(const option *o, const char *text, const char *separators, tf_vec2 *pair)
{
    const char *second = strpbrk(text, separators);
    return second && read_number(o, text, (size_t)(second - text), &pair->x) &&
           read_number(o, second + 1, strlen(second + 1), &pair->y);
}

static bool store(const option *o, const char *text, void *value)
{
    double number = 0;
    uint64_t seed = 0;
    switch (o->type) {
    case FLAG:
        *(bool *)value = true;
        return true;
    case TEXT:
    case SEED:
        *(const char **)value = text;
        return o->type == TEXT ? *text != '\0' : tf_parse_unsigned(text, &seed);
    case TEXTS:
    case SETTING:
        TF_PUSH(*(tf_strings *)value, text);
        return o->type == TEXTS || (*text != '=' && strchr(text, '='));
    case WHOLE:
        if (!read_number(o, text, strlen(text), &number))
            return false;
        *(int *)value = (int)number;
        return true;
    case NUMBER:
        return read_number(o, text, strlen(text), value);
    case POINTS:
        TF_PUSH(*(tf_points *)value, TF_ZERO);
        return read_two(o, text, ",", &TF_LAST(*(tf_points *)value));
    case POINT:
    case SIZE:
        return read_two(o, text, o->type == POINT ? "," : "xX", value);
    }
    return false;
}

static void complain_of_value(const option *o, const char *text)
{
    const char *kind = takes_fractions(o) ? "numbers" : "whole numbers";
    if (o->allowed.high > 0)
        tf_print_error(0, "%s takes %s, in %s from %.0f to %.0f, not \"%s\"", o->name,
                       o->value_name, kind, o->allowed.low, o->allowed.high, text);
    else
        tf_print_error(0, "%s takes %s, not \"%s\"", o->name,
                       o->type == SEED ? "a whole number, 0 or more" : o->value_name, text);
}

static const option *find_option(const tf_command *command, const char *word)
{
    size_t length = strcspn(word, "=");
    if (strcmp(word, "-h") == 0)
        return find_option(command, "--help");
    tf_suggestion suggestion = {.typed = word};
    for (int i = 0; i < TF_COUNT_OF(OPTIONS); i++) {
        const option *o = &OPTIONS[i];
        if (!takes(command, o))
            continue;
        if (strlen(o->name) == length && strncmp(o->name, word, length) == 0)
            return o;
        tf_suggestion_offer(&suggestion, o->name);
    }
    tf_print_error(0, "%s has no option %s%s", *command->name ? command->name : "playing", word,
                   tf_suggestion_hint(&suggestion, "; see --help"));
    return NULL;
}

/* Steps `*words` over the option's value, if that is a word of its own. */
static bool read_option(const tf_command *command, char *const **words, tf_arguments *arguments)
{
    const option *o = find_option(command, **words);
    if (!o)
        return false;
    const char *attached = strchr(**words, '=');
    const char *text = attached ? attached + 1 : NULL;
    if (o->type != FLAG && !attached)
        text = *++*words;
    if ((o->type == FLAG) != (text == NULL)) {
        tf_print_error(0, "%s takes %s", o->name, o->type == FLAG ? "no value" : o->value_name);
        return false;
    }
    text = text ? text : "";
    if (store(o, text, (char *)arguments + o->offset))
        return true;
    complain_of_value(o, text);
    return false;
}

bool tf_parse_arguments(const tf_command *command, char *const *words, tf_arguments *arguments)
{
    *arguments = (tf_arguments){.ticks = TF_NONE,
                                .every = TF_NONE,
                                .mean_from = TF_NONE,
                                .threads = TF_NONE,
                                .search = TF_NONE,
                                .flood = TF_NONE,
                                .pointer = {NAN, NAN},
                                .size = {NAN, NAN},
                                .from = {NAN, NAN},
                                .to = {NAN, NAN},
                                .radius = NAN};
    for (bool options_ended = false; *words; words++) {
        if (options_ended || **words != '-')
            TF_PUSH(arguments->operands, *words);
        else if (strcmp(*words, "--") == 0)
            options_ended = true;
        else if (!read_option(command, &words, arguments))
            return false;
    }
    int count = arguments->operands.count;
    if (arguments->help || (count >= command->least_operands && count <= command->most_operands))
        return true;
    if (count > command->most_operands)
        tf_print_error(0, "\"%s\" is one word too many; usage: %s",
                       arguments->operands.items[command->most_operands], command->usage);
    else
        tf_print_error(0, "a level is needed; usage: %s", command->usage);
    return false;
}

void tf_arguments_release(tf_arguments *arguments)
{
    TF_RELEASE(arguments->operands);
    TF_RELEASE(arguments->settings);
    TF_RELEASE(arguments->breaks);
    TF_RELEASE(arguments->varied);
    TF_RELEASE(arguments->places);
}
