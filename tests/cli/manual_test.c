/* The levels and the commands in the README and the manual, as they stand there. */
#include <glob.h>

#include "support/display.h"
#include <unistd.h>

/* tools/check-install follows these, which build and install. */
static const char *const BUILDING_PAGES[] = {"installing.md", "library.md", "adding-a-goal.md"};

static glob_t find_pages(void)
{
    glob_t pages = {0};
    assert_int_equal(glob(SOURCE_ROOT "/README.md", 0, NULL, &pages), 0);
    assert_int_equal(glob(SOURCE_ROOT "/docs/*.md", GLOB_APPEND, NULL, &pages), 0);
    return pages;
}

/* Moves `page` past the next block with that opening line, and puts its text in `block`. */
static bool next_block(const char **page, const char *fence, tf_text *block)
{
    const char *start = strstr(*page, fence);
    if (!start)
        return false;
    start += strlen(fence);
    *page = strstr(start, "```");
    tf_text_add_bytes(block, start, (int)(*page - start));
    return true;
}

TEST(every_level_in_the_manual_passes_check_and_runs)
{
    glob_t pages = find_pages();
    tf_text level = {0};
    int levels = 0;
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        for (const char *page = read_file(pages.gl_pathv[i]);
             next_block(&page, "```yaml\n", &level); levels++) {
            write_file("example.yaml", level.items);
            tf_text_clear(&level);
            outcome result = shell("\"$0\" check example.yaml && \"$0\" run example.yaml");
            require(result.status == 0 && !*result.err, "%s: %s", pages.gl_pathv[i], result.err);
        }
    }
    assert_at_least(levels, 7);
    TF_RELEASE(level);
    globfree(&pages);
}

static bool is_about_building(const char *path)
{
    for (int i = 0; i < TF_COUNT_OF(BUILDING_PAGES); i++)
        if (tf_ends_with(path, BUILDING_PAGES[i]))
            return true;
    return false;
}

TEST(every_command_in_the_manual_succeeds)
{
    glob_t pages = find_pages();
    tf_text text = {0};
    int blocks = 0;
    use_own_display();
    setenv("PROGRAM", TRIFLEET, 1);
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        const char *page = is_about_building(pages.gl_pathv[i]) ? "" : read_file(pages.gl_pathv[i]);
        const char *rest = page;
        tf_text_clear(&text);
        next_block(&rest, "```yaml\n", &text);
        write_file("first-level.yaml", tf_text_string(&text));
        tf_text_clear(&text);
        while (next_block(&page, "```sh\n", &text))
            blocks++;
        write_file("commands.sh", tf_text_string(&text));
        outcome result = shell(OUTSIDE_LEAKS " '" SOURCE_ROOT "/tests/cli/follow-page'");
        require(result.status == 0, "%s: %s", pages.gl_pathv[i], result.err);
    }
    assert_at_least(blocks, 15);
    TF_RELEASE(text);
    globfree(&pages);
}

TEST(every_link_in_the_manual_leads_to_a_file)
{
    glob_t pages = find_pages();
    tf_text path = {0};
    int links = 0;
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        const char *name = pages.gl_pathv[i];
        for (const char *link = read_file(name); (link = strstr(link, "](")); links++) {
            link += strlen("](");
            tf_text_clear(&path);
            tf_text_format(&path, "%.*s%.*s", (int)(strrchr(name, '/') + 1 - name), name,
                           (int)strcspn(link, "#)"), link);
            require(strncmp(link, "https:", strlen("https:")) == 0 || access(path.items, F_OK) == 0,
                    "%s links to %s", name, path.items);
        }
    }
    assert_at_least(links, 50);
    TF_RELEASE(path);
    globfree(&pages);
}

RUN_TESTS(T(every_level_in_the_manual_passes_check_and_runs),
          T(every_command_in_the_manual_succeeds), T(every_link_in_the_manual_leads_to_a_file))
