#include "base/diagnostics.h"
#include "base/random.h"
#include "formats/edit/rewrite.h"
#include "formats/yaml/builder.h"
#include "formats/yaml/emit.h"
#include "support/programs.h"
#include "support/testing.h"

static const tf_yaml *parse(tf_arena *arena, const char *text)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    const tf_yaml *root = tf_yaml_parse(arena, tf_source_copy(arena, "a.yaml", text), diagnostics);
    require(root, "%s\n%s", text, tf_diagnostics_text(diagnostics));
    tf_diagnostics_destroy(diagnostics);
    return root;
}

/* The new text, or else the error. Valid until it is next called. */
static const char *rewritten(const tf_yaml *old, const tf_yaml *wanted)
{
    static tf_text text;
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    tf_text_clear(&text);
    tf_rewrite(old, wanted, false, &text, diagnostics);
    tf_text_add(&text, tf_diagnostics_text(diagnostics));
    tf_diagnostics_destroy(diagnostics);
    return text.items;
}

TEST(only_what_changes_is_rewritten)
{
    static const char *const cases[][3] = {
        {"# é\na:   1  # one\nb: 2", "{a: 5, b: 2}", "# é\na:   5  # one\nb: 2"},
        {"a: 'x'\nb: \"y\"\n", "{a: p, b: q}", "a: 'p'\nb: \"q\"\n"},
        {"a:\nb: {c, d: }\n", "{a: 1, b: {c: 2, d: 3}}", "a: 1\nb: {c: 2, d: 3 }\n"},
        {"a: |\n  x\n\n# next\nb: 1\n", "{a: y, b: 1}", "a: y\n\n# next\nb: 1\n"},
        {"a:\r\n  b: 1 # c\r\n\r\nd: 2\r\n", "{a: {b: 1, e: 3}, d: 2}",
         "a:\r\n  b: 1 # c\r\n  e: 3\r\n\r\nd: 2\r\n"},
        {"a:\n- x: 1\n  y: 2\n", "{a: [{y: 2}, {z: 3}]}", "a:\n- y: 2\n- {z: 3}\n"},
        {"a:\n  # above\n  - 1 # beside\n  - 2\n", "{a: [2]}", "a:\n  # above\n  - 2\n"},
        {"a: # all\n  - 1\n  # between\n  - 2\nb: 1\n", "{a: [], b: 1}",
         "a: [] # all\n  # between\nb: 1\n"},
        {"a: [] # none\n", "{a: [{x: 1}]}", "a: # none\n  - {x: 1}\n"},
        {"a: 1", "{a: 1, b: [{x: 1}]}", "a: 1\nb:\n  - {x: 1}"},
        {"{a: 1, b: 2, c: 3}", "{b: 2}", "{b: 2}"},
        {"{a: 1, b: 2}", "{a: 1, c: 3}", "{a: 1, c: 3}"},
        {"a: [\n  1, # one\n  2  # two\n]\n", "{a: [1, 2, 3]}",
         "a: [\n  1, # one\n  2,  # two\n  3\n]\n"},
        {"a: [\n  1, # one\n  2\n]\n", "{a: [1]}", "a: [\n  1 # one\n]\n"},
        {"a: [go_to: x, y]", "{a: [{go_to: z}, y]}", "a: [go_to: z, y]"},
        {"{\n\t\"a\": \"\\ud83d\\ude80\"\n}\n", "{a: x, b: .5, c: true}",
         "{\n\t\"a\": \"x\",\n\t\"b\": 0.5,\n\t\"c\": true\n}\n"},
        {"a: &r 5\nb: *r\n", "{a: 6, b: 5}", "a: &r 6\nb: 5\n"},
        {"a: &p\n  r: 5\nb:\n  <<: *p # like a\n  x: 1 # own\n",
         "{a: {r: 5, d: 9}, b: {r: 5, x: 1}}",
         "a: &p\n  r: 5\n  d: 9\nb:\n  <<: {r: 5} # like a\n  x: 1 # own\n"},
        {"a:\n  - 1 # one\n  - 2 # two\n", "{a: [0, 1, 2]}",
         "a:\n  - 0\n  - 1 # one\n  - 2 # two\n"},
        {"a:\n  - 1 # one\n  - 2 # two\n", "{a: x}", "a: x\n"},
        {"a: &r 5\nb: *r\n", "{a: 5, b: 6}", "a: &r 5\nb: 6\n"},
        {"a: &p {r: 5}\nb: {<<: *p, x: 1}\nc: {<<: *p}\n",
         "{a: {r: 6}, b: {r: 5, x: 1}, c: {r: 5}}",
         "a: &p {r: 6}\nb: {<<: *p, x: 1, r: 5}\nc: {<<: *p, r: 5}\n"},
        {"a: &p\n  r: 5\nb:\n  <<: *p\n", "{a: {r: 5}, b: {r: 7}}",
         "a: &p\n  r: 5\nb:\n  <<: *p\n  r: 7\n"},
        {"{\n \"a\": 1 /* x,\n y */ // z\n}", "{a: 1, b: 2}",
         "{\n \"a\": 1, /* x,\n y */ // z\n \"b\": 2\n}"},
        {"{\"a\": 1 /* x */}", "{a: 1, b: 2}", "{\"a\": 1, /* x */ \"b\": 2}"},
        {"{\n // above\n \"a\": 1, /* beside\n it */\n \"b\": 2 // kept\n}", "{b: 2}",
         "{\n // above\n \"b\": 2 // kept\n}"},
        {"{\"a\": [ // none yet\n]}", "{a: [1, 2]}", "{\"a\": [1, 2 // none yet\n]}"},
        {"a: [x, //y]", "{a: [x, z]}", "a: [x, z]"},
    };
    tf_arena arena = {0};
    for (int i = 0; i < TF_COUNT_OF(cases); i++)
        assert_string_equal(rewritten(parse(&arena, cases[i][0]), parse(&arena, cases[i][1])),
                            cases[i][2]);
    assert_contains(rewritten(parse(&arena, "a: &p {r: 5}\nb: *p"), parse(&arena, "b: {r: 5}")),
                    "would remove an &anchor");
    tf_arena_release(&arena);
}

static const char *const WORDS[] = {"1",     "-2.5", "x",         "жук", "a: b", "#c",  "it's",
                                    "\"q\"", "",     "two words", "[",   "null", "- d", "*e"};

static const tf_yaml *random_value(tf_yaml_builder builder, tf_random *random, int depth)
{
    int kind = tf_random_below(random, depth > 0 ? 3 : 1);
    if (kind == 0)
        return tf_make_text(builder, WORDS[tf_random_below(random, TF_COUNT_OF(WORDS))]);
    tf_yaml_item items[4] = {0};
    int count = tf_random_below(random, 5);
    for (int i = 0; i < count; i++) {
        items[i].key = kind == 1 ? tf_make_word(builder, (char[]){(char)('a' + i), 0}) : NULL;
        items[i].value = random_value(builder, random, depth - 1);
    }
    return tf_make_collection(builder, kind == 1 ? TF_YAML_MAPPING : TF_YAML_LIST, items, count);
}

/* Block or flow, on one line or many, with comments and stray commas. */
static void write_in_any_style(tf_text *text, tf_random *random, const tf_yaml *yaml, int indent,
                               bool in_flow)
{
    int style = tf_random_below(random, in_flow ? 2 : 4);
    if (yaml->count == 0 || style == 0) {
        tf_emit(text, TF_PLAIN_YAML, yaml);
        return;
    }
    tf_text_add(text, style > 1 ? "" : yaml->kind == TF_YAML_LIST ? "[" : "{");
    for (int i = 0; i < yaml->count; i++) {
        const tf_yaml *key = yaml->items[i].key;
        tf_text_format(text, "%s\n%*s", tf_random_below(random, 3) ? "" : " # é, ]", indent, "");
        tf_text_format(text, "%s%s", key ? key->text : "", key ? ": " : style > 1 ? "- " : "");
        write_in_any_style(text, random, yaml->items[i].value, indent + 2, style == 1);
        if (style == 1 && (i + 1 < yaml->count || tf_random_below(random, 2)))
            tf_text_add(text, ",");
    }
    tf_text_add(text, style > 1 ? "" : yaml->kind == TF_YAML_LIST ? " ]" : " }");
}

static const tf_yaml *mutated(tf_yaml_builder builder, tf_random *random, const tf_yaml *yaml)
{
    if (tf_random_below(random, 8) == 0)
        return random_value(builder, random, 2);
    tf_items items = {0};
    for (int i = 0; i < yaml->count; i++)
        if (tf_random_below(random, 5) > 0)
            TF_PUSH(items, (tf_yaml_item){yaml->items[i].key,
                                          mutated(builder, random, yaml->items[i].value)});
    if (yaml->kind >= TF_YAML_LIST && tf_random_below(random, 4) == 0)
        TF_PUSH(items,
                (tf_yaml_item){yaml->kind == TF_YAML_LIST ? NULL : tf_make_word(builder, "new"),
                               random_value(builder, random, 2)});
    if (yaml->kind == TF_YAML_LIST && items.count > 1 && tf_random_below(random, 2)) {
        tf_yaml_item last = TF_LAST(items);
        memmove(items.items + 1, items.items, (items.count - 1) * sizeof last);
        items.items[0] = last;
    }
    yaml = tf_with_items(builder, yaml, items.items, items.count);
    TF_RELEASE(items);
    return yaml;
}

TEST(any_change_to_any_layout_can_be_written)
{
    for (int seed = 0; seed < seeds_to_try(3000); seed++) {
        tf_random random = tf_random_stream((uint64_t)seed, 0);
        tf_arena arena = {0};
        tf_yaml_builder builder = {.arena = &arena};
        tf_text text = {0};
        tf_text_add(&text, "# head\nvalue: ");
        write_in_any_style(&text, &random, random_value(builder, &random, 3), 2, false);
        tf_text_add(&text, "\n# foot\n");
        const tf_yaml *old = parse(&arena, text.items);
        const tf_yaml *wanted =
            tf_with_key(builder, old, "value", mutated(builder, &random, old->items[0].value));
        const char *result = rewritten(old, wanted);
        require(strncmp(result, "# head\nvalue:", 13) == 0 && tf_ends_with(result, "\n# foot\n") &&
                    tf_yaml_equal(parse(&arena, result), wanted),
                "seed %d:\n%s\nbecame\n%s", seed, text.items, result);
        TF_RELEASE(text);
        tf_arena_release(&arena);
    }
}

static void add_any_comment(tf_text *text, tf_random *random)
{
    static const char *const gaps[] = {"",         "", " ", "\n\t", "/* é, ] */", " // \"a\": #\n",
                                       "/*\n,*/\n"};
    tf_text_add(text, gaps[tf_random_below(random, TF_COUNT_OF(gaps))]);
}

static void write_commented_json(tf_text *text, tf_random *random, const tf_yaml *yaml)
{
    add_any_comment(text, random);
    if (yaml->kind == TF_YAML_SCALAR)
        tf_text_add_quoted(text, yaml->text);
    else
        tf_text_add(text, yaml->kind == TF_YAML_LIST ? "[" : "{");
    for (int i = 0; i < yaml->count; i++) {
        tf_text_add(text, i ? "," : "");
        add_any_comment(text, random);
        if (yaml->items[i].key)
            tf_text_format(text, "\"%s\":", yaml->items[i].key->text);
        write_commented_json(text, random, yaml->items[i].value);
    }
    if (yaml->kind != TF_YAML_SCALAR) {
        add_any_comment(text, random);
        tf_text_add(text, yaml->kind == TF_YAML_LIST ? "]" : "}");
    }
    add_any_comment(text, random);
}

/* Changes every scalar and adds to every collection, but takes nothing out. */
static const tf_yaml *grown(tf_yaml_builder builder, const tf_yaml *yaml)
{
    const tf_yaml *word = tf_make_text(builder, "new");
    if (yaml->kind == TF_YAML_SCALAR)
        return word;
    tf_items items = {0};
    for (int i = 0; i < yaml->count; i++)
        TF_PUSH(items, (tf_yaml_item){yaml->items[i].key, grown(builder, yaml->items[i].value)});
    TF_PUSH(items, (tf_yaml_item){yaml->kind == TF_YAML_LIST ? NULL : word, word});
    yaml = tf_with_items(builder, yaml, items.items, items.count);
    TF_RELEASE(items);
    return yaml;
}

static int count_slashes(const char *text)
{
    int count = 0;
    for (; *text; text++)
        count += *text == '/';
    return count;
}

TEST(any_change_to_json_can_be_written_and_only_a_removal_takes_comments_along)
{
    for (int seed = 0; seed < seeds_to_try(3000); seed++) {
        tf_random random = tf_random_stream((uint64_t)seed, 0);
        tf_arena arena = {0};
        tf_yaml_builder builder = {.arena = &arena};
        tf_text text = {0};
        write_commented_json(
            &text, &random, tf_with_key(builder, NULL, "value", random_value(builder, &random, 3)));
        const tf_yaml *old = parse(&arena, text.items);
        const tf_yaml *value = old->items[0].value;
        bool only_adds = seed % 2;
        const tf_yaml *wanted =
            tf_with_key(builder, old, "value",
                        only_adds ? grown(builder, value) : mutated(builder, &random, value));
        const char *result = rewritten(old, wanted);
        require(!strstr(result, "error") && tf_yaml_equal(parse(&arena, result), wanted) &&
                    (!only_adds || count_slashes(result) == count_slashes(text.items)),
                "seed %d:\n%s\nbecame\n%s", seed, text.items, result);
        TF_RELEASE(text);
        tf_arena_release(&arena);
    }
}

RUN_TESTS(T(any_change_to_json_can_be_written_and_only_a_removal_takes_comments_along),
          T(only_what_changes_is_rewritten), T(any_change_to_any_layout_can_be_written))
