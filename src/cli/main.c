/* The program's entry point: it picks the command, parses its arguments and prints help. */
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "base/suggest.h"
#include "cli/arguments.h"
#include "cli/command_table.h"
#include "cli/output/printing.h"
#include "cli/shipped_levels.h"
#include "platform/platform.h"

/* The build writes `TF_COMMANDS(ROW)` from the table in meson.build. Playing has no name, so it is
 * not a row. */
#define DECLARE(command) extern const tf_command command;
#define ADDRESS_OF(command) &(command),
TF_COMMANDS(DECLARE)
DECLARE(TF_COMMAND_PLAY)
static const tf_command *const COMMANDS[] = {TF_COMMANDS(ADDRESS_OF) NULL};

static void print_help(const tf_command *command)
{
    printf("usage: %s\n\n%s\n\noptions:\n", command->usage, command->summary);
    tf_print_options(command);
    if (command == &TF_COMMAND_PLAY) {
        printf("  %-20s print the version\n\ncommands, each with a --help of its own:\n",
               "--version");
        for (const tf_command *const *other = COMMANDS; *other; other++)
            printf("  %-8s %s\n", (*other)->name, (*other)->summary);
    }
    tf_text names = {0};
    tf_text_add_shipped_levels(&names);
    printf("\nLEVEL is a file, or a shipped level: %s.\n", tf_text_string(&names));
    TF_RELEASE(names);
}

static int run_command(const tf_command *command, char *const *words)
{
    tf_arguments arguments;
    int status = tf_parse_arguments(command, words, &arguments) ? TF_EXIT_DONE : TF_EXIT_USAGE;
    if (status == TF_EXIT_DONE && arguments.help)
        print_help(command);
    else if (status == TF_EXIT_DONE)
        status = command->run(&arguments);
    tf_arguments_release(command, &arguments);
    return status;
}

static int dispatch(char *const *words)
{
    if (!*words)
        return run_command(&TF_COMMAND_PLAY, words);
    if (strcmp(*words, "help") == 0 && !tf_is_level(*words)) {
        print_help(&TF_COMMAND_PLAY);
        return TF_EXIT_DONE;
    }
    if (strcmp(*words, "--version") == 0) {
        puts("trifleet " TF_VERSION);
        return TF_EXIT_DONE;
    }
    tf_suggestion suggestion = {.typed = *words};
    for (const tf_command *const *command = COMMANDS; *command; command++) {
        if (strcmp(*words, (*command)->name) == 0)
            return run_command(*command, words + 1);
        tf_suggestion_offer(&suggestion, (*command)->name);
    }
    /* Playing takes one level, so a second word shows that the first was meant as a command. */
    if (words[0][0] != '-' && words[1] && words[1][0] != '-' && !tf_is_level(words[0]))
        return tf_print_error(TF_EXIT_USAGE, "there is no command \"%s\"%s", *words,
                              tf_suggestion_hint(&suggestion, "; see --help"));
    return run_command(&TF_COMMAND_PLAY, words);
}

int main(int argc, char **argv)
{
    int status = dispatch(tf_start_program(argc, argv));
    bool is_written = fflush(stdout) == 0 && !ferror(stdout);
    tf_yield_to_interruption();
    return is_written
               ? status
               : tf_print_error(TF_EXIT_FAILED, "cannot write the output: %s", strerror(errno));
}
