/* Level files as people save them, and saving them back. */
#include <glob.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "platform/platform.h"
#include "support/programs.h"

#define WORLD "world: {size: [900, 600]}\n"

TEST(any_encoding_gives_the_same_names_and_is_kept_by_a_save)
{
    static const char *const cases[][2] = {
        {"UTF-16", "Żółw 🚀"},       {"UTF-16LE", "Луна"},       {"UTF-16BE", "月"},
        {"UTF-32", "café"},         {"CP1252", "Ärger à São"},  {"CP1252", "Größe — 5°"},
        {"CP1250", "Żółty książę"}, {"CP1251", "Большая Луна"}, {"CP1253", "Σελήνη Άρης"},
        {"CP932", "ひこうき 表"},   {"CP936", "月亮飞船"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        char text[200];
        snprintf(text, sizeof text, "seed: 1\r\n" WORLD "agents: [{name: %s}]\r\n", cases[i][1]);
        write_file("clean.yaml", text);
        outcome result =
            shell("iconv -f UTF-8 -t $1 clean.yaml >a.yaml; \"$0\" run clean.yaml --json >wanted\n"
                  "\"$0\" run a.yaml --json | diff - wanted; \"$0\" set a.yaml seed=2\n"
                  "sed s/1/2/ clean.yaml | iconv -f UTF-8 -t $1 | cmp - a.yaml",
                  cases[i][0]);
        require(result.status == 0, "%s: %s%s", cases[i][0], result.out, result.err);
        assert_int_equal(!!strstr(result.err, "was read as"), cases[i][0][0] == 'C');
    }
}

TEST(a_code_page_can_be_declared_and_takes_any_name)
{
    write_file("a.yaml", "# encoding: windows-1250\n" WORLD "agents: [{name: \xe8"
                         "ep}, {}]\n");
    assert_string_equal(trifleet("set", "a.yaml", "agents.1.name=月").err, "");
    assert_contains(trifleet("run", "a.yaml", "--json").out, "{\"čep\":1,\"月\":1}");
}

TEST(what_is_ambiguous_is_refused_with_its_cause)
{
    static const char *const cases[][2] = {
        {WORLD "agents:\n- radius: 1,5\n",
         "3:11: error: radius must be a number with a decimal point"},
        {WORLD "agents: [{radius: 1,5}]", "decimal point"},
        {WORLD "agents: [{at: [1,5, 2,5]}]", "decimal point"},
        {WORLD "agents: [{heading: −5}]", "plain hyphen"},
        {"world:\n\tsize: [9, 9]\n", "2:1: error: broken YAML: a tab cannot indent"},
        {WORLD "agents:\n  - name: a\n   sight: 600\n",
         "4:4: error: broken YAML: indented by 3, this line fits nowhere in the list that begins "
         "on line 3"},
        {"world:\n  size: [9, 9]\n grid: 1\n",
         "3:2: error: broken YAML: indented by 1, this line fits nowhere in the mapping"},
        {WORLD "agents:\n  - at: [1, 1]\n     sight: 600\n",
         "4:6: error: broken YAML: indented by 5"},
        {WORLD "agents:\n  - name: a\n  sight: 600\n", "4:3: error: broken YAML: indented by 2"},
        {WORLD "seed: 1\nSeed: 2\n", "3:1: error: the key \"Seed\" is already given on line 2"},
        {WORLD "name: “Maze”\n", "2:7: error: curly quotes"},
        {WORLD "name: “Maze: two”\n", "2:7: error: broken YAML: curly quotes"},
        {"{“world”: {“size”: [9, 9]}}", "curly quotes"},
        {"world:\n\xc2\xa0 size: [9, 9]\n", "no-break space"},
        {WORLD "# Луна \xff\n", "2:8: error: this is not UTF-8"},
        {"```yaml\n" WORLD "```\n", "fence"},
        {WORLD "// note\nseed: 1", "2:1: error: broken YAML: a comment in YAML begins with #"},
        {WORLD "allow: [unreachible]", "did you mean \"unreachable\"?"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        write_file("a.yaml", cases[i][0]);
        outcome result = trifleet("check", "a.yaml");
        assert_contains(result.err, cases[i][1]);
        assert_int_equal(result.status, 1);
    }
}

TEST(past_a_limit_the_refusal_names_it)
{
    static const char *const cases[][2] = {
        {"head -c 17000000 /dev/zero | tr '\\0' '#'", "limit of 16 MiB"},
        {"echo planets:; yes -- '- {radius: 1}' | head -100001",
         "100003:3: error: this brings the planets past the limit of 100000"},
        {"echo 'agents: [&a {count: 9000}'; yes ', *a' | head -200; echo ']'",
         "past the limit of 1000000"},
        {"echo 'a0: &a0 [1, 1]'; for i in $(seq 40); do echo \"a$i: &a$i [*a$((i-1)), "
         "*a$((i-1))]\"; done",
         "its aliases expand"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        write_file("a.yaml", WORLD);
        assert_contains(shell("sh -c \"$1\" >>a.yaml; \"$0\" check a.yaml", cases[i][0]).err,
                        cases[i][1]);
    }
}

TEST(set_changes_all_or_nothing_and_keeps_links_and_modes)
{
    write_file("real.yaml", WORLD "planets: [{name: gate, radius: 5}] # mine\n");
    shell("chmod 640 real.yaml; ln -s real.yaml link.yaml");
    outcome result = trifleet("set", "link.yaml", "seed=3", "planets.gate.radius=-1");
    assert_true(result.status == 1 && strstr(result.err, "radius must be from"));
    assert_int_equal(
        trifleet("set", "link.yaml", "planets.gate.radius=80", "name='a: \"b\" #c'").status, 0);
    assert_string_equal(read_file("real.yaml"), WORLD
                        "planets: [{name: gate, radius: 80}] # mine\nname: \"a: \\\"b\\\" #c\"\n");
    assert_string_equal(shell("stat -c %a real.yaml; readlink link.yaml").out, "640\nreal.yaml\n");
    assert_int_equal(trifleet("set", "missing.yaml", "seed=1").status, 1);
    assert_int_equal(trifleet("set", "real.yaml").status, 2);
}

/* Saves in a child that `hinder` has got at. Its status is 1 if the save failed and said so. */
static int save_hindered(void (*hinder)(void))
{
    fflush(NULL);
    pid_t child = fork();
    if (child == 0) {
        tf_text text = {0};
        tf_diagnostics *diagnostics = tf_diagnostics_create();
        tf_text_format(&text, "%9000s", "");
        hinder();
        _exit(!tf_save_file("kept/a.yaml", &text, diagnostics) &&
              strstr(tf_diagnostics_text(diagnostics), "it is as it was"));
    }
    return wait_for_program(child);
}

static void die_midway(void)
{
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4096, 4096});
    signal(SIGXFSZ, SIG_DFL);
}

static void run_out_of_room(void)
{
    die_midway();
    signal(SIGXFSZ, SIG_IGN);
}

static void lose_the_right_to_write(void)
{
    if (chmod("kept", 0555) != 0 || (getuid() == 0 && setuid(65534) != 0))
        _exit(2);
}

TEST(a_save_that_fails_leaves_the_old_file_whole)
{
    shell("chmod 755 .; mkdir kept");
    write_file("kept/a.yaml", WORLD);
    chmod("kept/a.yaml", 0666);
    assert_int_equal(save_hindered(run_out_of_room), 1);
    assert_string_equal(shell("ls -A kept").out, "a.yaml\n");
    assert_contains(shell("(ulimit -f 0; \"$0\" set kept/a.yaml seed=1 2>&1) | cat").out,
                    "it is as it was");
    assert_int_equal(save_hindered(die_midway), 128 + SIGXFSZ);
    assert_int_equal(save_hindered(lose_the_right_to_write), 1);
    chmod("kept", 0755);
    assert_string_equal(read_file("kept/a.yaml"), WORLD);
}

static void convert_to_json(const char *path)
{
    outcome result = shell("mkdir -p json; yq . \"$1\" >\"json/${1//\\//_}\"", path);
    require(result.status == 0, "%s", result.err);
}

/* Checks and removes all that were converted, in one run since the validator is slow to start. */
static outcome validate(void)
{
    outcome result =
        shell("set --; for file in json/*; do set -- \"$@\" -i \"$file\"; done\n"
              "jsonschema -o pretty \"$@\" schema.json || status=3; rm -r json; exit ${status:-0}");
    require(result.status == 0 || result.status == 3, "%s", result.err);
    return result;
}

TEST(every_shipped_level_passes_check_and_the_schema)
{
    trifleet("schema", "-o", "schema.json");
    require(shell("cmp schema.json \"$1\"", SOURCE_ROOT "/data/level.schema.json").status == 0,
            "run tools/make-reference");
    glob_t levels = {0};
    glob(SOURCE_ROOT "/levels/*.yaml", 0, NULL, &levels);
    glob(SOURCE_ROOT "/levels/*/*.yaml", GLOB_APPEND, NULL, &levels);
    assert_at_least(levels.gl_pathc, 16);
    for (size_t i = 0; i < levels.gl_pathc; i++) {
        assert_string_equal(trifleet("check", levels.gl_pathv[i]).err, "");
        assert_contains(read_file(levels.gl_pathv[i]), "../data/level.schema.json\n");
        convert_to_json(levels.gl_pathv[i]);
    }
    outcome result = validate();
    require(result.status == 0, "%s", result.err);
    globfree(&levels);
}

TEST(the_schema_refuses_what_the_loader_does)
{
    static const char *const cases[] = {
        "seed: 1",
        WORLD "planets: [{raduis: 5}]",
        WORLD "planets: [{radius: 5, ellipse: [1, 1]}]",
        WORLD "agents: [{radius: -1}]",
        WORLD "agents: [{look: square}]",
        WORLD "agents: [{goal: {repeat: {until: {wen: hungry}}}}]",
    };
    trifleet("schema", "-o", "schema.json");
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        write_file("a.yaml", cases[i]);
        convert_to_json("a.yaml");
        require(validate().status != 0 && trifleet("check", "a.yaml").status == 1, "%s", cases[i]);
    }
}

TEST(the_manual_has_the_table_of_fields)
{
    const char *manual = read_file(SOURCE_ROOT "/docs/levels.md");
    for (const char *table = trifleet("schema", "--markdown").out; table;
         table = strstr(table + 1, "<!--")) {
        const char *end = strstr(table + 1, "<!--");
        char *one = strndup(table, end ? (size_t)(end - table) : strlen(table));
        require(strstr(manual, one), "run tools/make-reference; the manual lacks\n%s", one);
        free(one);
    }
}

TEST(set_takes_text_as_typed_and_no_value_for_none)
{
    write_file("a.json",
               "{\"world\": {\"size\": [9, 9]}, \"planets\": [{\"radius\": 1, \"diggers\": 2}]}");
    assert_string_equal(trifleet("set", "a.json", "name=Level #2: \"go\"", "description=123",
                                 "planets.0.diggers=", "planets.0.radius=+.5",
                                 "planets.0.destructible=No")
                            .err,
                        "");
    assert_string_equal(read_file("a.json"),
                        "{\"world\": {\"size\": [9, 9]}, \"planets\": [{\"radius\": 0.5, "
                        "\"destructible\": false}], "
                        "\"name\": \"Level #2: \\\"go\\\"\", \"description\": \"123\"}");
    assert_contains(trifleet("set", "a.json", "seed=1 #2").err, "would be lost");
}

TEST(set_keeps_the_comments_of_json_and_the_form_of_a_point)
{
    write_file(
        "a.json",
        "// encoding: windows-1250\n{\n  \"world\": {\"size\": [90, 90]}, // small\n"
        "  \"planets\": [{\"at\": {\"x\": 1, /* \xe8 */ \"y\": 2}, \"radius\": 1}] // one\n}\n");
    assert_string_equal(trifleet("set", "a.json", "planets.0.at.1=0x10", "planets.0.color=tan",
                                 "planets.0.regrow=2min", "seed=+5")
                            .err,
                        "");
    assert_string_equal(
        read_file("a.json"),
        "// encoding: windows-1250\n{\n  \"world\": {\"size\": [90, 90]}, // small\n"
        "  \"planets\": [{\"at\": {\"x\": 1, /* \xe8 */ \"y\": 16}, \"radius\": 1, "
        "\"color\": \"tan\", \"regrow\": \"2min\"}], // one\n  \"seed\": 5\n}\n");
}

RUN_TESTS(T(set_keeps_the_comments_of_json_and_the_form_of_a_point),
          T(any_encoding_gives_the_same_names_and_is_kept_by_a_save),
          T(a_code_page_can_be_declared_and_takes_any_name),
          T(what_is_ambiguous_is_refused_with_its_cause), T(past_a_limit_the_refusal_names_it),
          T(set_changes_all_or_nothing_and_keeps_links_and_modes),
          T(a_save_that_fails_leaves_the_old_file_whole),
          T(every_shipped_level_passes_check_and_the_schema),
          T(the_schema_refuses_what_the_loader_does), T(the_manual_has_the_table_of_fields),
          T(set_takes_text_as_typed_and_no_value_for_none))
