#include "cli/arguments.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/number.h"
#include "base/suggest.h"
#include "cli/output/printing.h"

static const tf_cli_option HELP = {"--help", "", TF_VALUE_FLAG, TF_SHARED(help),
                                   .help = "print this help"};

/* A command's options, and then `--help` at `option_count`. */
static const tf_cli_option *option_at(const tf_command *command, int index)
{
    return index < command->option_count ? &command->options[index] : &HELP;
}

static void *value_of(const tf_cli_option *o, tf_arguments *arguments)
{
    return (char *)(o->is_own ? arguments->own : arguments) + o->offset;
}

void tf_print_options(const tf_command *command)
{
    const int width = 19;
    for (int i = 0; i <= command->option_count; i++) {
        const tf_cli_option *o = option_at(command, i);
        printf("  %s %-*s %s\n", o->name, width - (int)strlen(o->name), o->value_name, o->help);
    }
}

static bool takes_fractions(const tf_cli_option *o)
{
    return o->type == TF_VALUE_NUMBER || o->type == TF_VALUE_POINT || o->type == TF_VALUE_POINTS;
}

static bool read_number(const tf_cli_option *o, const char *text, size_t length, double *number)
{
    tf_text part = {0};
    size_t spaces = strspn(text, " ");
    tf_text_add_bytes(&part, text + spaces, (int)(length - spaces));
    bool ok = tf_parse_number(part.items, number) && *number >= o->allowed.low &&
              *number <= o->allowed.high && (takes_fractions(o) || *number == floor(*number));
    TF_RELEASE(part);
    return ok;
}

static bool read_two(const tf_cli_option *o, const char *text, const char *separators,
                     tf_vec2 *pair)
{
    const char *second = strpbrk(text, separators);
    return second && read_number(o, text, (size_t)(second - text), &pair->x) &&
           read_number(o, second + 1, strlen(second + 1), &pair->y);
}

static bool store(const tf_cli_option *o, const char *text, void *value)
{
    double number = 0;
    uint64_t seed = 0;
    switch (o->type) {
    case TF_VALUE_FLAG:
        *(bool *)value = true;
        return true;
    case TF_VALUE_TEXT:
    case TF_VALUE_SEED:
        *(const char **)value = text;
        return o->type == TF_VALUE_TEXT ? *text != '\0' : tf_parse_unsigned(text, &seed);
    case TF_VALUE_TEXTS:
    case TF_VALUE_SETTING:
        TF_PUSH(*(tf_strings *)value, text);
        return o->type == TF_VALUE_TEXTS || (*text != '=' && strchr(text, '='));
    case TF_VALUE_WHOLE:
        if (!read_number(o, text, strlen(text), &number))
            return false;
        *(int *)value = (int)number;
        return true;
    case TF_VALUE_NUMBER:
        return read_number(o, text, strlen(text), value);
    case TF_VALUE_POINTS:
        TF_PUSH(*(tf_points *)value, TF_ZERO);
        return read_two(o, text, ",", &TF_LAST(*(tf_points *)value));
    case TF_VALUE_POINT:
    case TF_VALUE_SIZE:
        return read_two(o, text, o->type == TF_VALUE_POINT ? "," : "xX", value);
    }
    return false;
}

static void complain_of_value(const tf_cli_option *o, const char *text)
{
    const char *kind = takes_fractions(o) ? "numbers" : "whole numbers";
    if (o->allowed.high > 0)
        tf_print_error(0, "%s takes %s, in %s from %.0f to %.0f, not \"%s\"", o->name,
                       o->value_name, kind, o->allowed.low, o->allowed.high, text);
    else
        tf_print_error(0, "%s takes %s, not \"%s\"", o->name,
                       o->type == TF_VALUE_SEED ? "a whole number, 0 or more" : o->value_name,
                       text);
}

static const tf_cli_option *find_option(const tf_command *command, const char *word)
{
    size_t length = strcspn(word, "=");
    if (strcmp(word, "-h") == 0)
        return &HELP;
    tf_suggestion suggestion = {.typed = word};
    for (int i = 0; i <= command->option_count; i++) {
        const tf_cli_option *o = option_at(command, i);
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
    const tf_cli_option *o = find_option(command, **words);
    if (!o)
        return false;
    const char *attached = strchr(**words, '=');
    const char *text = attached ? attached + 1 : NULL;
    if (o->type != TF_VALUE_FLAG && !attached)
        text = *++*words;
    if ((o->type == TF_VALUE_FLAG) != (text == NULL)) {
        tf_print_error(0, "%s takes %s", o->name,
                       o->type == TF_VALUE_FLAG ? "no value" : o->value_name);
        return false;
    }
    text = text ? text : "";
    if (store(o, text, value_of(o, arguments)))
        return true;
    complain_of_value(o, text);
    return false;
}

static void mark_as_not_given(const tf_cli_option *o, void *value)
{
    if (o->type == TF_VALUE_WHOLE)
        *(int *)value = TF_NONE;
    else if (o->type == TF_VALUE_NUMBER)
        *(double *)value = NAN;
    else if (o->type == TF_VALUE_POINT || o->type == TF_VALUE_SIZE)
        *(tf_vec2 *)value = tf_vec(NAN, NAN);
}

bool tf_parse_arguments(const tf_command *command, char *const *words, tf_arguments *arguments)
{
    /* Shared code reads these even for a command that does not take them. */
    *arguments = (tf_arguments){.ticks = TF_NONE,
                                .mean_from = TF_NONE,
                                .threads = TF_NONE,
                                .search = TF_NONE,
                                .flood = TF_NONE,
                                .pointer = {NAN, NAN},
                                .size = {NAN, NAN},
                                .own = tf_allocate(1, command->own_size)};
    for (int i = 0; i < command->option_count; i++)
        mark_as_not_given(&command->options[i], value_of(&command->options[i], arguments));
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

void tf_arguments_release(const tf_command *command, tf_arguments *arguments)
{
    for (int i = 0; i < command->option_count; i++) {
        const tf_cli_option *o = &command->options[i];
        if (o->type == TF_VALUE_TEXTS || o->type == TF_VALUE_SETTING)
            free(((tf_strings *)value_of(o, arguments))->items);
        else if (o->type == TF_VALUE_POINTS)
            free(((tf_points *)value_of(o, arguments))->items);
    }
    TF_RELEASE(arguments->operands);
    free(arguments->own);
}
