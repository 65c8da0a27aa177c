/* The published benchmarks are not ours to ship: TRIFLEET_MOVINGAI names a folder that has them. */
#include <glob.h>

#include "support/programs.h"

#define HEADER "type octile\nheight 3\nwidth 4\nmap\n"

static json_t *answers_to(const char *map, const char *scenario, bool plain)
{
    outcome result = trifleet("path", map, "--scen", scenario, "--json", plain ? "--plain" : NULL);
    assert_int_equal(result.status, 0);
    return parse_lines(result.out);
}

TEST(a_diagonal_needs_both_sides_free_and_water_is_apart)
{
    write_file("a.map", "type octile\r\nheight 3\r\nwidth 4\r\nmap\r\n.@.W\r\n..TW\r\nG.SW");
    write_file("a.scen",
               "version 1.0\n0 my maps/a.map 4 3 0 0 1 1 2\n\n0\ta\t4\t3\t0\t1\t1\t2\t1.41\n"
               "0 a 4 3 0 0 2 0 0\n0 a 4 3 2 2 3 2 0\n0 a 4 3 1 1 1 1 0");
    json_t *answers = answers_to("a.map", "a.scen", false);
    assert_int_equal(json_array_size(answers), 5);
    assert_near(number_at(json_array_get(answers, 0), "graph_length"), 2, 1e-9);
    assert_near(number_at(json_array_get(answers, 1), "graph_length"), sqrt(2), 1e-9);
    for (int i = 0; i < 5; i++)
        assert_int_equal(json_is_true(json_object_get(json_array_get(answers, i), "found")),
                         i != 2 && i != 3);
}

TEST(faults_in_a_map_or_its_queries_name_their_line)
{
    static const char *const cases[][3] = {
        {HEADER "....\n...\n....\n", "", "b.map:6:4: error: this row has 3 cells"},
        {HEADER "....\n.?..\n....\n", "", "b.map:6:2: error: a cell is one of"},
        {HEADER "....\n", "", "b.map:5:1: error: the map has fewer"},
        {"height 99999\n", "", "b.map:1:8: error: expected a whole number"},
        {"hello\n", "", "b.map:1:1: error: a map begins with"},
        {HEADER "....\n....\n....\n", "version 1\n0 b 4 3 0 0 4 0 4\n", "b.scen:2:13: error:"},
        {HEADER "....\n....\n....\n", "0 b 9 9 0 0 1 0 1\n", "is for a map of 9 x 9"},
        {HEADER "....\n....\n....\n", "0 b 4\n", "b.scen:1:1: error: a query is"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        write_file("b.map", cases[i][0]);
        write_file("b.scen", cases[i][1]);
        outcome result = trifleet("path", "b.map", "--scen", "b.scen");
        assert_int_equal(result.status, 1);
        assert_contains(result.err, cases[i][2]);
    }
}

/* The lengths are read here with no help from the product. A 0 between two cells means no route. */
static size_t check_against_published(const json_t *answers, const char *scenario)
{
    size_t row = 0;
    char *text = strdup(read_file(scenario));
    char *lines = NULL;
    strtok_r(text, "\r\n", &lines);
    for (char *line = NULL; (line = strtok_r(NULL, "\r\n", &lines)); row++) {
        double fields[9] = {0};
        char *words = NULL;
        for (int i = 0; i < 9; i++)
            fields[i] = strtod(strtok_r(i ? NULL : line, " \t", &words), NULL);
        bool has_route = fields[8] > 0 || (fields[4] == fields[6] && fields[5] == fields[7]);
        const json_t *answer = json_array_get(answers, row);
        assert_int_equal(json_is_true(json_object_get(answer, "found")), has_route);
        assert_near(number_at(answer, "graph_length"), fields[8], 0.006);
    }
    free(text);
    assert_int_equal(row, json_array_size(answers));
    return row;
}

TEST(every_published_optimal_length_is_met)
{
    const char *folder = getenv("TRIFLEET_MOVINGAI");
    if (!folder || !*folder)
        skip();
    char path[2048];
    glob_t maps = {0};
    snprintf(path, sizeof path, "%s/*.map", folder);
    assert_int_equal(glob(path, 0, NULL, &maps), 0);
    size_t queries = 0;
    for (size_t i = 0; i < maps.gl_pathc; i++) {
        snprintf(path, sizeof path, "%s.scen", maps.gl_pathv[i]);
        check_against_published(answers_to(maps.gl_pathv[i], path, true), path);
        queries += check_against_published(answers_to(maps.gl_pathv[i], path, false), path);
    }
    print_message("%zu queries on %zu maps\n", queries, maps.gl_pathc);
    globfree(&maps);
}

RUN_TESTS(T(a_diagonal_needs_both_sides_free_and_water_is_apart),
          T(faults_in_a_map_or_its_queries_name_their_line),
          T(every_published_optimal_length_is_met))
