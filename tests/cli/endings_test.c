/* Trouble from outside the program: each kind must end it cleanly, with the right status. */
#include <signal.h>
#include <time.h>

#include "support/display.h"

static const char FLOCK[] =
    "world: {size: [300, 300]}\nagents: [{name: birds, count: 3, goal: flock},"
    " {name: lead, goal: {repeat: {wait: 0.1}}}]\n";

TEST(a_closed_pipe_ends_a_run_quietly_and_its_files_are_whole)
{
    write_file("flock.yaml", FLOCK);
    outcome result = shell(
        "set -o pipefail; env --default-signal \"$0\" run flock.yaml --ticks 2000000000 --every 1 "
        "--trace trace.json --record replay.yaml | head -n 1");
    assert_int_equal(result.status, 128 + SIGPIPE);
    assert_string_equal(result.err, "");
    json_t *trace = json_load_file("trace.json", 0, NULL);
    assert_non_null(trace);
    json_decref(trace);
    assert_string_equal(trifleet("run", "flock.yaml", "--orders", "replay.yaml").err, "");

    result = shell("set -o pipefail; trap '' PIPE; \"$0\" run flock.yaml --ticks 2000000000 "
                   "--every 1 | head -n 1");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "cannot write the output: Broken pipe");
    result = shell("set -o pipefail; env --default-signal \"$0\" sweep flock.yaml --seeds 1-90000 "
                   "--ticks 1 | head -n 1");
    assert_int_equal(result.status, 128 + SIGPIPE);
}

TEST(ctrl_c_ends_a_run_with_its_summary_and_its_recording)
{
    write_file("flock.yaml", FLOCK);
    pid_t run =
        start_program("run", WORDS("env", "--default-signal", TRIFLEET, "run", "flock.yaml",
                                   "--ticks", "2000000000", "--json", "--record", "stopped.yaml"));
    while (!*read_file("run.out"))
        nanosleep(&(struct timespec){.tv_nsec = 1000000}, NULL);
    kill(run, SIGINT);
    assert_int_equal(wait_for_program(run), 128 + SIGINT);
    tf_text hash = {0};
    tf_text_add(&hash, string_at(last_of(parse_lines(read_file("run.out"))), "hash"));
    assert_contains(
        trifleet("run", "flock.yaml", "--orders", "stopped.yaml", "--no-events", "--json").out,
        hash.items);
    TF_RELEASE(hash);
}

TEST(a_full_disk_is_a_failure_that_names_the_cause)
{
    static const char *const commands[] = {"run flock.yaml >/dev/full",
                                           "check flock.yaml >/dev/full",
                                           "schema >/dev/full",
                                           "--help >/dev/full",
                                           "explain flock.yaml --agent lead >/dev/full",
                                           "plot flock.yaml >/dev/full",
                                           "probe flock.yaml --at 9,9 >/dev/full",
                                           "path flock.yaml --from 9,9 --to 99,99 >/dev/full",
                                           "sweep flock.yaml --ticks 1 >/dev/full",
                                           "sweep flock.yaml --ticks 1 -o full.csv",
                                           "run flock.yaml --record full.yaml",
                                           "run flock.yaml --trace full.json",
                                           "render flock.yaml --size 64x64 -o full.png",
                                           "plot flock.yaml -o full.png",
                                           "plot flock.yaml -o full.csv",
                                           "schema -o full.json",
                                           "skirmish --seed 1 --force -o full.yaml",
                                           "import tiny.map --force -o full.yaml"};
    write_file("flock.yaml", FLOCK);
    write_file("tiny.map", "type octile\nheight 1\nwidth 2\nmap\n.@\n");
    assert_int_equal(
        shell("for kind in csv yaml json png; do ln -s /dev/full full.$kind; done").status, 0);
    for (int i = 0; i < TF_COUNT_OF(commands); i++) {
        char script[200];
        snprintf(script, sizeof script, "\"$0\" %s", commands[i]);
        outcome result = shell(script);
        require(result.status == 1 && strstr(result.err, "No space left on device"),
                "%s: status %d, %s", commands[i], result.status, result.err);
    }
}

TEST(with_no_font_what_draws_says_so_and_the_rest_works)
{
    use_own_display();
    write_file("flock.yaml", FLOCK);
    write_file("fonts.conf",
               "<fontconfig><dir>/nonexistent</dir><cachedir>cache</cachedir></fontconfig>");
    static const char *const commands[] = {"render flock.yaml -o a.png", "plot flock.yaml -o a.png",
                                           "flock.yaml", "edit flock.yaml", "run flock.yaml"};
    for (int i = 0; i < TF_COUNT_OF(commands); i++) {
        char script[200];
        snprintf(script, sizeof script,
                 "FONTCONFIG_FILE=$PWD/fonts.conf " OUTSIDE_LEAKS " \"$0\" %s", commands[i]);
        outcome result = shell(script);
        bool draws = i < TF_COUNT_OF(commands) - 1;
        require(result.status == draws &&
                    draws == (strstr(result.err, "no font is installed") != NULL),
                "%s: status %d, %s", commands[i], result.status, result.err);
    }
}

TEST(with_an_unwritable_home_the_game_plays_and_ctrl_c_saves_its_recording)
{
    static const char script[] =
        "exec env -u XDG_CONFIG_HOME -u XDG_DATA_HOME -u XDG_STATE_HOME --default-signal "
        "HOME=$PWD/home " OUTSIDE_LEAKS " \"$0\" flock.yaml --set name=Begun --record played.yaml";
    use_own_display();
    write_file("flock.yaml", FLOCK);
    write_file("home", "Nothing can be made under a file, even by root.");
    pid_t game = start_program("game", WORDS("bash", "-c", script, TRIFLEET));
    xdotool("search", "--sync", "--name", "Begun"); /* the title comes with the first frame */
    kill(game, SIGINT);
    assert_int_equal(wait_for_program(game), 128 + SIGINT);
    assert_contains(read_file("played.yaml"), "checks:");
}

static void assert_printable(const char *command, const char *text)
{
    for (const char *rest = text; *rest;) {
        uint32_t character = tf_next_character(&rest);
        require(character == '\n' || (character != TF_BAD_CHARACTER && !tf_is_control(character)),
                "%s prints U+%04X in: %s", command, (unsigned)character, text);
    }
}

TEST(control_characters_never_reach_the_terminal)
{
    /* Every text of a level in turn, since one that is refused hides the others. */
    static const char triggers[] =
        "agents: [{name: a, player: true}]\ntriggers: [{say: $N, when: {after: 0}}]\n"
        "objectives: [{text: $N, when: {after: 0}}, {text: $N, when: {after: 99}}]\n"
        "defeats: [{text: $N, when: {after: 0.1}}]";
    static const char rules[] =
        "agents: [{name: a, goal: {best: {options: [{do: rest, rules: [otherwise low]}],"
        " variables: {$N: {input: speed, sets: {$N: {triangle: [0, 1, 2]}}}}}}}]";
    static const char *const levels[] = {
        "name: $N\ndescription: $N",
        "planets: [{name: $N, radius: 9}]\nagents: [{name: a, goal: dig}]",
        "agents: [{name: $N, count: 2, goal: flock}, {name: a, goal: {chase: $N}}]",
        "goals: {$N: {wait: 0}}\nagents: [{name: a, goal: $N}]",
        "zones: [{name: $N, at: [9, 9], radius: 9}]\nagents: [{name: a, goal: {go_to: $N}}]",
        triggers,
        rules,
        "$N: 1\n# $R"};
    static const char commands[] = "for c in check run 'run --every 9' 'run --json' 'explain "
                                   "--agent a' 'explain --agent a --json' plot "
                                   "'sweep --ticks 9'; do \"$0\" $c \"$R.yaml\" || true; done\n";
    static const char names[] =
        "N='\"x\\e[2J\\x9b\\a\\r\\x7f\"' R=$'x\\e[2J\\xc2\\x9b\\x9b\\a\\r\\x7f'\n";
    tf_text script = {0};
    for (int i = 0; i < TF_COUNT_OF(levels); i++) {
        tf_text_clear(&script);
        tf_text_format(&script, "%secho \"world: {size: [99, 99]}\n%s\" >\"$R.yaml\"\n%s", names,
                       levels[i], commands);
        outcome result = shell(script.items);
        assert_contains(result.out, ".yaml: ");
        assert_printable(levels[i], result.out);
        assert_printable(levels[i], result.err);
    }
    static const char *const words[] = {"$R $R",
                                        "run $R",
                                        "run demo --$R",
                                        "run demo --ticks $R",
                                        "run demo --set $R=1",
                                        "run demo --set name=$R",
                                        "run demo --break $R:$R:$R",
                                        "run demo --orders $R",
                                        "run demo --record $R/a",
                                        "run demo --trace $R/a",
                                        "explain demo --agent $R",
                                        "render demo --overlay $R -o a.png",
                                        "render demo --size 64x64 -o $R.png",
                                        "check --json $R",
                                        "set $R.yaml $R=$R",
                                        "import $R.map -o $R",
                                        "skirmish --seed 1 -o $R.2.yaml --record $R.3.yaml",
                                        "schema -o $R.json",
                                        "sweep demo --ticks 1 --vary name=$R,b",
                                        "sweep demo --ticks 1 --vary $R=1,2",
                                        "path $R.map --scen $R"};
    for (int i = 0; i < TF_COUNT_OF(words); i++) {
        tf_text_clear(&script);
        tf_text_format(&script, "%sset -f; \"$0\" %s 2>&1", names, words[i]);
        outcome result = shell(script.items);
        assert_in_range(result.status, 0, 2);
        assert_printable(words[i], result.out);
    }
    TF_RELEASE(script);
}

RUN_TESTS(T(a_closed_pipe_ends_a_run_quietly_and_its_files_are_whole),
          T(ctrl_c_ends_a_run_with_its_summary_and_its_recording),
          T(a_full_disk_is_a_failure_that_names_the_cause),
          T(with_no_font_what_draws_says_so_and_the_rest_works),
          T(with_an_unwritable_home_the_game_plays_and_ctrl_c_saves_its_recording),
          T(control_characters_never_reach_the_terminal))
