#include <glob.h>

#include "support/programs.h"

TEST(every_level_in_the_manual_passes_check_and_runs)
{
    glob_t pages = {0};
    int levels = 0;
    assert_int_equal(glob(SOURCE_ROOT "/docs/*.md", 0, NULL, &pages), 0);
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        const char *page = read_file(pages.gl_pathv[i]);
        for (; (page = strstr(page, "```yaml\n")); levels++) {
            page += strlen("```yaml\n");
            write_bytes("example.yaml", page, strcspn(page, "`"));
            outcome result = trifleet("run", "example.yaml");
            require(result.status == 0 && !*result.err, "%s: %s", pages.gl_pathv[i], result.err);
        }
    }
    assert_at_least(levels, 3);
    globfree(&pages);
}

RUN_TESTS(T(every_level_in_the_manual_passes_check_and_runs))
