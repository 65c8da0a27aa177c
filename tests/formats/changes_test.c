#include <glob.h>

#include "debug/run.h"
#include "formats/edit/arrange.h"
#include "formats/edit/draft.h"
#include "formats/edit/properties.h"
#include "platform/platform.h"
#include "support/programs.h"

typedef struct desk {
    tf_draft draft;
    tf_run run;
    tf_arena arena;
    tf_diagnostics *diagnostics;
} desk;

static desk open_desk(const char *text)
{
    desk d = {.diagnostics = tf_diagnostics_create()};
    write_file("level.yaml", text);
    assert_true(tf_draft_open(&d.draft, "level.yaml", d.diagnostics));
    d.run = tf_run_begin("level.yaml", d.draft.text.items, NULL, d.diagnostics);
    require(d.run.sim, "%s", tf_diagnostics_text(d.diagnostics));
    return d;
}

static void close_desk(desk *d)
{
    tf_run_end(&d->run);
    tf_draft_release(&d->draft);
    tf_arena_release(&d->arena);
    tf_diagnostics_destroy(d->diagnostics);
}

/* Saves the change and loads the file. False, with nothing changed, if the level would not load. */
static bool make(desk *d, tf_change *change)
{
    tf_text text = {0};
    require(tf_draft_word(&d->draft, tf_file_of(d->run.level)->document, tf_change_finish(change),
                          &text, d->diagnostics),
            "%s", tf_diagnostics_text(d->diagnostics));
    tf_draft_change(&d->draft, text.items);
    TF_RELEASE(text);
    assert_true(tf_draft_save(&d->draft, d->diagnostics));
    tf_run run =
        tf_run_begin("level.yaml", tf_source_read(&d->arena, "level.yaml", d->diagnostics)->text,
                     NULL, d->diagnostics);
    if (!run.sim)
        return !tf_draft_undo(&d->draft);
    tf_run_end(&d->run);
    d->run = run;
    return true;
}

/* Each line of `old` is in `text`, in order, except those that overlap `changed` or hold `word`.
 * One that merges what has changed keeps its own keys, and may gain others so as to stay as it was.
 */
static void assert_lines_kept(const char *old, const char *text, const tf_yaml *changed,
                              const char *word)
{
    const char *anchor = strstr(old, "- &"); /* no shipped level has two */
    bool has_anchor =
        anchor && changed->start > anchor - old && strchr(anchor, ':') - old > changed->start;
    for (const char *start = old; *start; start += strcspn(start, "\n") + 1) {
        char line[400];
        snprintf(line, sizeof line, "%.*s", (int)strcspn(start, "\n") + 1, start);
        bool is_touched =
            start - old <= changed->end && start - old + (int)strlen(line) > changed->start;
        if (is_touched || (word && strstr(line, word)))
            continue;
        const char *kept = line;
        if (has_anchor && strstr(line, "{<<: *")) {
            *strrchr(line, '}') = '\0';
            kept = strchr(line, ',');
        }
        text = strstr(text, kept);
        require(text, "this line is gone: %s", line);
        text += strlen(kept);
    }
}

enum {
    MOVE,
    RESIZE,
    RENAME,
    DUPLICATE,
    PLACE,
    DELETE,
    TURN,
    KINDS
};

static void apply(tf_change *change, int kind, tf_pick pick, const char *name)
{
    if (kind == MOVE)
        tf_move_entry(change, pick, pick, tf_vec(3, -2));
    else if (kind == RESIZE)
        tf_resize_entry(change, pick, tf_vec(23, 17));
    else if (kind == RENAME)
        tf_rename_entry(change, pick, name);
    else if (kind == DUPLICATE)
        tf_duplicate_entry(change, pick);
    else if (kind == PLACE)
        tf_place_planet(change, TF_ELLIPSE, tf_vec(300, 200), tf_vec(23, 17));
    else if (kind == DELETE)
        tf_delete_entries(change, &pick, 1);
    else
        tf_turn_entry(change, pick, tf_footprint_of(change->world, pick).shape.centre, 30);
}

static void edit_at_random(desk *d, tf_random *random, int step)
{
    tf_pick pick = {.roll = d->run.level->planets.count > 0 ? tf_random_below(random, 2)
                                                            : TF_AGENT_LIST};
    int count = tf_count_of(d->run.level, pick.roll);
    pick.index = tf_random_below(random, count);
    int kind = tf_random_below(random, KINDS);
    tf_entry entry = *tf_entry_of(d->run.level, pick);
    tf_yaml span = kind == PLACE || kind == DUPLICATE ? (tf_yaml){.end = -1} : *tf_yaml_of(&entry);
    tf_footprint before = tf_footprint_of(&d->run.sim->world, pick);
    const char *old = tf_arena_string(&d->arena, d->draft.text.items);
    const char *old_name =
        kind == RENAME || kind == DELETE ? tf_arena_string(&d->arena, entry.name) : NULL;
    char name[64];
    snprintf(name, sizeof name, "it's: \"#%d\" ж, [x]", step);
    /* Deleting an agent takes its orders too, which the test of that covers. */
    if (kind == DELETE &&
        (count == 1 || (pick.roll == TF_AGENT_LIST && d->run.level->orders.count > 0)))
        return;

    tf_pick next = {pick.roll, (pick.index + 1) % count};
    double next_radius = tf_footprint_of(&d->run.sim->world, next).shape.radius;
    tf_change change = tf_change_begin(&d->run.sim->world, &d->arena);
    apply(&change, kind, pick, name);
    if (!make(d, &change)) {
        require(kind == DELETE, "%s", tf_diagnostics_text(d->diagnostics));
        return;
    }
    assert_lines_kept(old, read_file("level.yaml"), &span,
                      old_name && strchr(old_name, '#') ? "it's" : old_name);
    assert_int_equal(tf_count_of(d->run.level, pick.roll),
                     count + (kind == DUPLICATE) - (kind == DELETE) +
                         (kind == PLACE && pick.roll == TF_PLANET_LIST));
    if (kind == DELETE || !before.exists)
        return;
    tf_footprint after = tf_footprint_of(&d->run.sim->world, pick);
    if (kind == MOVE && entry.is_placed)
        assert_at_most(tf_distance(after.shape.centre, tf_add(before.shape.centre, tf_vec(3, -2))),
                       1e-6);
    if (kind == RESIZE && count > 1 && pick.roll == TF_AGENT_LIST)
        assert_near(tf_footprint_of(&d->run.sim->world, next).shape.radius, next_radius, 0);
    if (kind == RESIZE)
        assert_near(tf_half_of(&after.shape).x, 23, 1);
    if (kind == TURN && (pick.roll == TF_AGENT_LIST || before.shape.kind != TF_CIRCLE))
        assert_near(remainder(after.angle - before.angle, 360), 30, 1e-6);
    if (kind == RENAME)
        assert_string_equal(tf_entry_of(d->run.level, pick)->name, name);
}

TEST(random_edits_to_every_shipped_level_load_keep_other_lines_and_undo)
{
    glob_t levels = {0};
    glob(SOURCE_ROOT "/levels/*.yaml", 0, NULL, &levels);
    glob(SOURCE_ROOT "/levels/*/*.yaml", GLOB_APPEND, NULL, &levels);
    assert_at_least(levels.gl_pathc, 16);
    for (size_t i = 0; i < levels.gl_pathc * seeds_to_try(1); i++) {
        char *original = strdup(read_file(levels.gl_pathv[i % levels.gl_pathc]));
        tf_random random = tf_random_stream(i, 0);
        desk d = open_desk(original);
        for (int step = 0; step < 20; step++)
            edit_at_random(&d, &random, step);
        char *edited = strdup(d.draft.text.items);
        int steps = d.draft.done;
        assert_at_least(steps, 5);
        while (tf_draft_undo(&d.draft))
            continue;
        assert_true(tf_draft_save(&d.draft, d.diagnostics));
        assert_string_equal(read_file("level.yaml"), original);
        while (steps-- > 0)
            tf_draft_redo(&d.draft);
        assert_string_equal(d.draft.text.items, edited);
        close_desk(&d);
        free(original);
        free(edited);
    }
    globfree(&levels);
}

#define WORLD "world: {size: [900, 600]}\n"

TEST(moving_a_planet_changes_only_its_two_numbers)
{
#define RUSSIAN(at)                                                                                \
    "\xef\xbb\xbf# Уровень\r\nworld: {size: [900, 600]}\r\nplanets:\r\n  - {name: Луна,  at: " at  \
    ", radius: 50}  # большая\r\n"
    desk d = open_desk(RUSSIAN("[ 100,200 ]"));
    tf_change change = tf_change_begin(&d.run.sim->world, &d.arena);
    tf_move_entry(&change, (tf_pick){0}, (tf_pick){0}, tf_vec(20.5, -130));
    assert_true(make(&d, &change));
    assert_string_equal(read_file("level.yaml"), RUSSIAN("[ 120.5,70 ]"));
    close_desk(&d);
}

TEST(resizing_one_of_two_that_share_an_anchor_leaves_the_other)
{
    static const char *const levels[] = {
        WORLD "planets:\n- {at: [100, 100], radius: &r 50}\n- {at: [400, 100], radius: *r}\n",
        WORLD "planets:\n- &p {at: [100, 100], radius: 50}\n- {<<: *p, at: [400, 100]}\n",
        WORLD "planets:\n- &p\n  radius: 50\n- *p\n"};
    for (int i = 0; i < 2 * TF_COUNT_OF(levels); i++) {
        desk d = open_desk(levels[i / 2]);
        tf_change change = tf_change_begin(&d.run.sim->world, &d.arena);
        tf_resize_entry(&change, (tf_pick){TF_PLANET_LIST, i % 2}, tf_vec(80, 80));
        assert_true(make(&d, &change));
        assert_near(d.run.level->planets.items[i % 2].radius.low, 80, 0);
        assert_near(d.run.level->planets.items[1 - i % 2].radius.low, 50, 0);
        close_desk(&d);
    }
}

TEST(a_new_name_reaches_all_that_use_the_old_and_no_word_that_only_looks_like_it)
{
#define NAMED(n)                                                                                   \
    WORLD "name: wander\nagents:\n- {name: " n ", count: 2, goal: wander}\n- {leader: " n          \
          "-2, goal: {flee: " n "}}\n"                                                             \
          "orders: [{agent: " n ", goal: rest}, {set: agents." n ".max_speed=3}]\n"
    desk d = open_desk(NAMED("wander"));
    tf_change change = tf_change_begin(&d.run.sim->world, &d.arena);
    tf_rename_entry(&change, (tf_pick){TF_AGENT_LIST, 0}, "herd");
    assert_true(make(&d, &change));
    assert_string_equal(strstr(read_file("level.yaml"), "- {leader"),
                        "- {leader: herd-2, goal: {flee: herd}}\norders: [{agent: herd, goal: "
                        "rest}, {set: \"agents.herd.max_speed=3\"}]\n");
    assert_contains(read_file("level.yaml"),
                    "name: wander\nagents:\n- {name: herd, count: 2, goal: wander}");
    close_desk(&d);
}

TEST(deleting_an_agent_frees_its_followers_and_takes_its_orders)
{
    desk d = open_desk(WORLD "agents:\n- {name: a}\n- {name: b, leader: a}\norders:\n- {agent: a, "
                             "goal: rest}\n- {agent: b, goal: rest}\n");
    tf_change change = tf_change_begin(&d.run.sim->world, &d.arena);
    tf_delete_entries(&change, &(tf_pick){TF_AGENT_LIST, 0}, 1);
    assert_true(make(&d, &change));
    assert_string_equal(read_file("level.yaml"),
                        WORLD "agents:\n- {name: b}\norders:\n- {agent: b, goal: rest}\n");
    close_desk(&d);
}

TEST(a_made_up_name_does_not_pass_to_another_planet)
{
    desk d = open_desk(WORLD "planets: [{radius: 1}, {radius: 2}, {count: 2, radius: 3}]\nagents: "
                             "[{goal: {patrol: [planet-2, planet-4]}}]");
    tf_change change = tf_change_begin(&d.run.sim->world, &d.arena);
    tf_delete_entries(&change, &(tf_pick){0}, 1);
    assert_true(make(&d, &change));
    assert_string_equal(read_file("level.yaml"),
                        WORLD "planets: [{radius: 2, name: rock1}, {count: 2, radius: 3, name: "
                              "rock2}]\nagents: [{goal: {patrol: [rock1, rock2-2]}}]");
    close_desk(&d);
}

TEST(a_drag_keeps_the_form_of_a_point_and_the_comments_of_json)
{
    desk d = open_desk("{\"world\": {\"size\": [900, 900]}, \"planets\": [ // two\n"
                       "{\"at\": {\"y\": 50, /* left */ \"x\": 0x10}, \"radius\": 9},\n"
                       "{\"triangle\": [{\"x\": 9, \"y\": 9}, [90, 9], [40, 70]]}]}");
    tf_change change = tf_change_begin(&d.run.sim->world, &d.arena);
    for (tf_pick pick = {TF_PLANET_LIST, 0}; pick.index < 2; pick.index++)
        tf_move_entry(&change, pick, pick, tf_vec(0, 5));
    assert_true(make(&d, &change));
    assert_string_equal(read_file("level.yaml"),
                        "{\"world\": {\"size\": [900, 900]}, \"planets\": [ // two\n"
                        "{\"at\": {\"y\": 55, /* left */ \"x\": 0x10}, \"radius\": 9},\n"
                        "{\"triangle\": [{\"x\": 9, \"y\": 14}, [90, 14], [40, 75]]}]}");
    close_desk(&d);
}

TEST(a_point_may_be_typed_into_the_panel_in_either_form)
{
    static const char *const forms[] = {"3, 4", "[3, 4]", "x: 3, y: 4", "{x: 3, y: 4}"};
    desk d = open_desk("world: {size: [900, 900]}");
    for (int i = 0; i < TF_COUNT_OF(forms); i++) {
        const tf_yaml *point =
            tf_read_typed((tf_yaml_builder){.arena = &d.arena},
                          tf_find_field(&TF_AGENT_SECTION, "at"), forms[i], d.diagnostics);
        assert_string_equal(tf_coordinate_of(point, 1)->text, "4");
    }
    close_desk(&d);
}

RUN_TESTS(T(a_drag_keeps_the_form_of_a_point_and_the_comments_of_json),
          T(a_point_may_be_typed_into_the_panel_in_either_form),
          T(random_edits_to_every_shipped_level_load_keep_other_lines_and_undo),
          T(moving_a_planet_changes_only_its_two_numbers),
          T(resizing_one_of_two_that_share_an_anchor_leaves_the_other),
          T(a_new_name_reaches_all_that_use_the_old_and_no_word_that_only_looks_like_it),
          T(deleting_an_agent_frees_its_followers_and_takes_its_orders),
          T(a_made_up_name_does_not_pass_to_another_planet))
