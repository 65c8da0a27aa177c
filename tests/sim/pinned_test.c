/* Each line of pinned-hashes.txt is a hash, and the arguments of the run that ends with it. A
 * change that is meant to alter behaviour records them again with tools/make-hashes. */
#include <glob.h>

#include "support/programs.h"

TEST(every_shipped_level_and_solution_ends_in_its_pinned_state)
{
    tf_text lines = {0};
    tf_text command = {0};
    tf_text_add(&lines, read_file(SOURCE_ROOT "/tests/pinned-hashes.txt"));
    for (char *hash = strtok(lines.items, "\n"); hash; hash = strtok(NULL, "\n")) {
        char *arguments = strchr(hash, ' ');
        *arguments++ = '\0';
        tf_text_clear(&command);
        tf_text_format(&command, "cd '%s' && \"$0\" run %s --no-events --json", SOURCE_ROOT,
                       arguments);
        const char *actual = string_at(last_of(parse_lines(shell(command.items).out)), "hash");
        require(strcmp(actual, hash) == 0, "run %s gives %s, not %s", arguments, actual, hash);
    }
    TF_RELEASE(lines);
    TF_RELEASE(command);
}

TEST(no_shipped_level_or_solution_is_left_out)
{
    const char *pinned = read_file(SOURCE_ROOT "/tests/pinned-hashes.txt");
    glob_t found;
    assert_int_equal(glob(SOURCE_ROOT "/levels/*.yaml", 0, NULL, &found), 0);
    assert_int_equal(glob(SOURCE_ROOT "/levels/*/*.yaml", GLOB_APPEND, NULL, &found), 0);
    assert_int_equal(glob(SOURCE_ROOT "/tests/solutions/*.yaml", GLOB_APPEND, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++)
        assert_contains(pinned, found.gl_pathv[i] + strlen(SOURCE_ROOT "/"));
    globfree(&found);
}

RUN_TESTS(T(every_shipped_level_and_solution_ends_in_its_pinned_state),
          T(no_shipped_level_or_solution_is_left_out))
