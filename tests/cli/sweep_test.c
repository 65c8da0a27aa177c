#include <signal.h>
#include <time.h>

#include "support/pictures.h"
#include "support/programs.h"

#define STUDY                                                                                      \
    "sweep", "small.yaml", "--vary", "agents.foxes.count=0,3", "--vary", "plants.regrow=2,5,9",    \
        "--seeds", "1-3", "--ticks", "120"

static void write_level(void)
{
    write_file("small.yaml",
               "world: {size: [400, 300]}\nplants: {}\nagents:\n"
               "- {name: hares, count: 12, eats: plants, life: {bite: 90, breed_at: 70}, goal: "
               "{repeat: graze}}\n"
               "- {name: foxes, count: 2, eats: hares, life: {}, goal: {repeat: hunt}}\n");
}

static int count_lines(const char *text)
{
    int lines = 0;
    for (; *text; text++)
        lines += *text == '\n';
    return lines;
}

/* The cell of a row that is under `column`. No cell before it holds a comma. */
static const char *cell_of(const char *csv, int row, const char *column)
{
    const char *cell = csv;
    for (int i = 0; i < row; i++)
        cell = strchr(cell, '\n') + 1;
    for (const char *header = csv; header < strstr(csv, column); header++)
        if (*header == ',')
            cell = strchr(cell, ',') + 1;
    return cell;
}

TEST(a_row_is_what_run_gives_for_those_values)
{
    write_level();
    assert_int_equal(trifleet(STUDY, "-o", "all.csv").status, 0);
    const json_t *summary = last_of(parse_lines(
        trifleet("run", "small.yaml", "--set", "agents.foxes.count=3", "--set", "plants.regrow=5",
                 "--seed", "2", "--ticks", "120", "--json", "--no-events")
            .out));
    const char *csv = read_file("all.csv");
    assert_int_equal(count_lines(csv), 19);
    assert_memory_equal(cell_of(csv, 14, "agents.foxes"), "3,5,2,", 6);
    assert_memory_equal(cell_of(csv, 14, "hash"), string_at(summary, "hash"), 16);
    assert_near(strtod(cell_of(csv, 14, "hares.final"), NULL),
                number_at(json_object_get(summary, "populations"), "hares"), 0);
    assert_string_equal(trifleet(STUDY, "--threads", "1").out, csv);
}

TEST(shards_made_by_gnu_parallel_join_into_the_whole_study)
{
    write_level();
    outcome result = shell("set -e; export PARALLEL_HOME=$PWD; study='small.yaml --vary "
                           "plants.regrow=2,5 --seeds 1-5 --ticks 120'\n"
                           "parallel --will-cite \"'$0'\" sweep $study --shard {}/4 --threads 1 -o "
                           "part-{}.csv ::: 1 2 3 4\n"
                           "\"$0\" sweep $study | sort >whole; awk 'NR == 1 || FNR > 1' part-*.csv "
                           "| sort | cmp - whole; wc -l <part-4.csv");
    require(result.status == 0, "%s%s", result.out, result.err);
    assert_string_equal(result.out, "3\n");
    assert_int_equal(count_lines(read_file("whole")), 11);
}

TEST(an_interrupted_sweep_keeps_its_rows_and_carries_on)
{
    write_level();
    const char *const *words = WORDS(TRIFLEET, "sweep", "small.yaml", "--seeds", "1-150", "--ticks",
                                     "200", "-o", "long.csv");
    pid_t sweep = start_program("sweep", words);
    for (int waits = 0; count_lines(read_file("long.csv")) < 3 && waits < 60000; waits++)
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    kill(sweep, SIGTERM);
    assert_int_equal(wait_for_program(sweep), 128 + SIGTERM);
    assert_contains(read_file("sweep.err"), "the same command carries on");
    assert_between(count_lines(read_file("long.csv")), 3, 150);

    assert_int_equal(shell("printf '150,s12' >>long.csv").status,
                     0); /* as a power cut would leave it */
    assert_contains(run_program(words).err, "runs already");
    assert_string_equal(trifleet("sweep", "small.yaml", "--seeds", "1-150", "--ticks", "200").out,
                        read_file("long.csv"));
}

TEST(a_file_of_anything_else_is_left_as_it_is)
{
    write_level();
    write_file("notes.csv", "my,notes\n");
    assert_contains(trifleet(STUDY, "-o", "notes.csv").err, "notes.csv:1:1: error");
    assert_string_equal(read_file("notes.csv"), "my,notes\n");
    trifleet("sweep", "small.yaml", "--ticks", "5", "-o", "five.csv");
    assert_contains(trifleet("sweep", "small.yaml", "--ticks", "6", "-o", "five.csv").err,
                    "five.csv:2:1: error");
    assert_int_equal(count_lines(read_file("five.csv")), 2);
}

TEST(wrong_studies_are_refused_before_any_run)
{
    write_level();
    assert_int_equal(trifleet(STUDY, "--shard", "0/4").status, 2);
    assert_int_equal(trifleet("sweep", "small.yaml", "--seeds", "9-1").status, 2);
    outcome result = trifleet("sweep", "small.yaml", "--vary", "plants.regrow=2,soon");
    assert_true(result.status == 1 && !*result.out);
    assert_contains(result.err, "regrow must be");
}

TEST(names_that_look_like_formulas_stay_text)
{
    write_file("odd.yaml", "world: {size: [400, 300]}\nagents: [{name: '=SUM(1,2)', life: {}}, "
                           "{name: '@x', life: {}}]\n");
    outcome result = trifleet("sweep", "odd.yaml", "--vary", "name=+cmd,-3", "--ticks", "1");
    assert_contains(result.out, ",\"'=SUM(1,2).final\",");
    assert_contains(result.out, ",'@x.final,");
    assert_contains(result.out, "\n'+cmd,");
    assert_contains(result.out, "\n-3,");
    assert_contains(trifleet("plot", "odd.yaml", "--ticks", "1").out, ",\"'=SUM(1,2)\",'@x\n");
}

TEST(only_a_terminal_gets_a_progress_bar)
{
    write_level();
    assert_string_equal(trifleet(STUDY).err, "");
    assert_contains(
        shell("script -qec \"'$0' sweep small.yaml --seeds 1-4 -o bar.csv\" /dev/null </dev/null")
            .out,
        " of 4 runs, ");
}

TEST(an_exploding_population_stops_at_its_limit_with_a_warning)
{
    write_file("boom.yaml",
               "world: {size: [400, 300]}\nagents:\n- name: yeast\n  count: 1\n"
               "  life: {energy: 1e6, full: 1e6, breed_at: 1, breed_every: 0.1, limit: 50}\n");
    outcome result = trifleet("run", "boom.yaml", "--ticks", "90", "--json", "--no-events");
    assert_near(
        number_at(json_object_get(last_of(parse_lines(result.out)), "populations"), "yeast"), 50,
        0);
    assert_contains(result.err,
                    "boom.yaml:5:72: warning: \"yeast\" reached its population limit of 50");
    assert_contains(trifleet("sweep", "boom.yaml").err, "stopped growing at its limit");
}

TEST(plot_gives_the_populations_of_run_as_csv_and_png)
{
    write_level();
    const json_t *summary = last_of(
        parse_lines(trifleet("run", "small.yaml", "--ticks", "200", "--json", "--no-events").out));
    const char *csv = trifleet("plot", "small.yaml", "--ticks", "200").out;
    assert_int_equal(count_lines(csv), 22);
    assert_near(strtod(cell_of(csv, 21, "hares"), NULL),
                number_at(json_object_get(summary, "populations"), "hares"), 0);
    trifleet("plot", "small.yaml", "--set", "plants.color='#00ff00'", "--size", "700x400", "-o",
             "plot.png");
    SDL_Surface *picture = load_picture("plot.png");
    assert_between(middle_of_green(picture).y, 250, 400); /* the plants are the lowest plot */
    SDL_FreeSurface(picture);
}

RUN_TESTS(T(a_row_is_what_run_gives_for_those_values),
          T(shards_made_by_gnu_parallel_join_into_the_whole_study),
          T(an_interrupted_sweep_keeps_its_rows_and_carries_on),
          T(a_file_of_anything_else_is_left_as_it_is), T(wrong_studies_are_refused_before_any_run),
          T(names_that_look_like_formulas_stay_text), T(only_a_terminal_gets_a_progress_bar),
          T(an_exploding_population_stops_at_its_limit_with_a_warning),
          T(plot_gives_the_populations_of_run_as_csv_and_png))
