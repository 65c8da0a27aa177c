/* An order made from plain structs does just what the same order written in YAML does. */
#include "engine/geometry/contour.h"
#include "engine/sim/commands.h"
#include "formats/level/names.h"
#include "formats/replay/replay_writer.h"
#include "support/trial.h"

#define LEVEL                                                                                      \
    SQUARE "plants: {}\n"                                                                          \
           "planets: [{name: 'the: gate', at: [500, 500], radius: 40}, {at: [800, 200], radius: "  \
           "30},\n"                                                                                \
           "          {name: rock, count: 3, radius: 10}]\n"                                       \
           "zones: [{name: pen, at: [200, 800], radius: 90}]\n"                                    \
           "agents: [{name: lead, at: [100, 100]}, {name: wing, count: 3, leader: lead},\n"        \
           "         {at: [900, 900]}, {name: birds, count: 4, goal: flock}]\n"

enum {
    LEAD,
    WING,
    UNNAMED,
    BIRDS
};

static trial *typed, *written;

static void begin(const char *more)
{
    typed = trial_start(LEVEL "%s", more);
    written = trial_start(LEVEL "%s", more);
}

static void end(void)
{
    tf_text a = {0};
    tf_text b = {0};
    tf_text_add_replay(&a, typed->sim);
    tf_text_add_replay(&b, written->sim);
    assert_string_equal(a.items, b.items);
    TF_RELEASE(a);
    TF_RELEASE(b);
    trial_end(typed);
    trial_end(written);
}

static void assert_same_terms(const tf_term *a, const tf_term *b, int count)
{
    for (int i = 0; i < count; i++) {
        assert_string_equal(a[i].name, b[i].name);
        assert_string_equal(a[i].argument, b[i].argument);
        assert_int_equal(a[i].parent, b[i].parent);
        assert_memory_equal(a[i].numbers, b[i].numbers, sizeof a[i].numbers);
        assert_memory_equal(a[i].conditions, b[i].conditions, sizeof a[i].conditions);
    }
}

static void compare(tf_order order, const char *yaml)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    require(tf_sim_give(typed->sim, order, diagnostics), "%s", tf_diagnostics_text(diagnostics));
    tf_diagnostics_destroy(diagnostics);
    trial_give(written, "%s", yaml);
    const tf_goal_tree *a = &TF_LAST(typed->sim->orders).order.tree;
    const tf_goal_tree *b = &TF_LAST(written->sim->orders).order.tree;
    require(a->digest == b->digest, "the trees differ for %s", yaml);
    assert_int_equal(a->watched_count, b->watched_count);
    assert_same_terms(a->nodes, b->nodes, a->node_count);
    assert_same_terms(a->conditions, b->conditions, a->condition_count);
    for (int tick = 0; tick < 20; tick++) {
        trial_step(typed);
        trial_step(written);
        require(tf_sim_hash(typed->sim) == tf_sim_hash(written->sim), "the hashes differ for %s",
                yaml);
    }
}

static tf_target agent(int group, int number)
{
    return tf_agent_target(typed->level, (tf_agent_id){group, number});
}

static tf_spec agent_spec(int group, int number)
{
    return tf_target_spec(agent(group, number));
}

static tf_spec planet_spec(int planet)
{
    return tf_target_spec(tf_planet_target(typed->level, planet));
}

static void compare_goal(tf_spec goal, const char *yaml)
{
    char order[400];
    snprintf(order, sizeof order, "{agent: wing-2, goal: %s}", yaml);
    compare(tf_goal_order(agent(WING, 2), &goal, false), order);
}

static tf_spec somewhere(void)
{
    return tf_point_spec(tf_vec(300.04, 250.26), 1);
}

TEST(goals_take_every_kind_of_value)
{
    begin("");
    compare_goal(tf_word_spec("return"), "return");
    compare_goal(tf_word_spec("dig"), "dig");
    compare_goal(TF_TERM("go_to", somewhere()), "{go_to: [300.0, 250.3]}");
    compare_goal(TF_TERM("steer", tf_number_spec(-44.7, 0)), "{steer: -45}");
    compare_goal(TF_TERM("chase", agent_spec(LEAD, 1)), "{chase: lead}");
    compare_goal(TF_TERM("chase", agent_spec(UNNAMED, 1)), "{chase: agent-5}");
    compare_goal(TF_TERM("flee", agent_spec(BIRDS, 0)), "{flee: birds}");
    compare_goal(TF_TERM("dig", planet_spec(0)), "{dig: \"the: gate\"}");
    compare_goal(TF_TERM("dig", planet_spec(1)), "{dig: planet-2}");
    compare_goal(TF_TERM("dig", planet_spec(3)), "{dig: rock-2}");
    compare_goal(TF_TERM("dig", tf_target_spec(tf_names_find(typed->level, "rock"))),
                 "{dig: rock}");
    compare_goal(
        TF_TERM("patrol", TF_LIST(somewhere(), tf_target_spec(tf_zone_target(typed->level, 0)))),
        "{patrol: [[300.0, 250.3], pen]}");
    end();
}

TEST(goals_nest_and_hold_conditions)
{
    begin("");
    tf_spec pen = tf_keyed_spec("zone", tf_target_spec(tf_zone_target(typed->level, 0)));
    tf_spec near = TF_TERM("near", tf_keyed_spec("to", agent_spec(BIRDS, 3)),
                           tf_keyed_spec("within", tf_number_spec(50, 0)));
    tf_spec when = TF_TERM("any", TF_LIST(near, TF_TERM("inside", pen),
                                          TF_TERM("not", TF_TERM("sees", agent_spec(LEAD, 0)))));
    tf_spec scout =
        TF_TERM("sequence", TF_LIST(TF_TERM("go_to", somewhere()),
                                    TF_TERM("wander_till_los", agent_spec(UNNAMED, 1))));
    compare_goal(TF_TERM("until", tf_keyed_spec("when", when), tf_keyed_spec("do", scout)),
                 "{until: {when: {any: [{near: {to: birds-3, within: 50}}, {inside: {zone: pen}}, "
                 "{not: {sees: lead}}]}, "
                 "do: {sequence: [{go_to: [300.0, 250.3]}, {wander_till_los: agent-5}]}}}");
    end();
}

static void compare_named_goals(void)
{
    compare_goal(TF_TERM("seek", somewhere()), "{seek: [300.0, 250.3]}");
    compare_goal(TF_TERM("post", somewhere()), "{post: [300.0, 250.3]}");
    compare_goal(TF_TERM("destroy_terrain", planet_spec(2)), "{destroy_terrain: rock-1}");
    compare_goal(TF_TERM("wander_till_los", agent_spec(BIRDS, 1)), "{wander_till_los: birds-1}");
    compare_goal(TF_TERM("steer", tf_number_spec(90, 0)), "{steer: 90}");
}

TEST(named_goals_are_those_that_the_level_sees)
{
    begin("");
    compare_named_goals();
    end();
    begin("goals:\n"
          "  seek: {params: [spot], do: {repeat: {flee: $spot}}}\n"
          "  steer: {params: [time], do: {wait: $time}}\n");
    compare_named_goals();
    assert_string_equal(TF_LAST(typed->sim->orders).order.tree.nodes[0].syntax->name, "wait");
    end();
}

TEST(queues_formations_and_settings)
{
    begin("");
    compare(tf_goal_order(agent(WING, 0), &TF_TERM("post", somewhere()), true),
            "{agent: wing, goal: {post: [300.0, 250.3]}, queue: true}");
    compare(tf_formation_order(agent(LEAD, 1), TF_WEDGE), "{agent: lead, formation: wedge}");
    compare(tf_set_order(
                (tf_adjustment){BIRDS, offsetof(tf_agent_group, flock.cohesion), .value = 2.5}),
            "set: \"agents.birds.flock.cohesion=2.5\"");
    compare(tf_set_order((tf_adjustment){BIRDS, offsetof(tf_agent_group, flock.avoid), true,
                                         .value = TF_AVOID_TANGENT}),
            "set: \"agents.birds.flock.avoid=tangent\"");
    compare(
        tf_set_order((tf_adjustment){UNNAMED, offsetof(tf_agent_group, max_speed), .value = 70}),
        "set: \"agents.2.max_speed=70\"");
    compare(
        tf_set_order((tf_adjustment){TF_PLANTS, offsetof(tf_plants, regrow), .value = INFINITY}),
        "set: \"plants.regrow=never\"");
    compare(
        tf_set_order((tf_adjustment){TF_NONE, offsetof(tf_world_settings, tick_rate), .value = 40}),
        "set: \"world.tick_rate=40\"");
    end();
}

TEST(adding_and_removing_agents)
{
    begin("");
    compare(tf_add_agents_order(typed->level, WING, 1), "{add: wing}");
    tf_order many = tf_add_agents_order(typed->level, BIRDS, 5);
    many.is_placed = true;
    many.at = tf_vec(700, 700.5);
    many.spread = 60;
    compare(many, "{add: birds, at: [700.0, 700.5], spread: 60.0, count: 5}");
    compare_goal(TF_TERM("wander_till_los", agent_spec(BIRDS, 7)), "{wander_till_los: birds-7}");
    compare(tf_remove_order(agent(BIRDS, 6)), "remove: birds-6");
    compare(tf_remove_order(agent(WING, 0)), "remove: wing");
    end();
}

static void compare_planet(tf_shape_def shape, const char *yaml)
{
    tf_planet_group planet = tf_default_planet(shape);
    compare(tf_add_planet_order(&planet), yaml);
}

/* The simulation must keep its own copy of the corners. */
static void compare_contour(double width, const char *yaml)
{
    const tf_vec2 corners[] = {{700, 50}, {790, 50}, {740, 70.25}, {700, 140}};
    tf_arena arena = {0};
    tf_contour_fault fault;
    compare_planet((tf_shape_def){width > 0 ? TF_WALL : TF_POLYGON, .angle = 30,
                                  .contour = tf_make_contour(&arena, (tf_point_list){corners, 4},
                                                             width, &fault)},
                   yaml);
    tf_arena_release(&arena);
}

TEST(adding_and_removing_planets)
{
    begin("");
    tf_vec2 half = {30, 15};
    compare_planet(tf_round_shape(tf_fit_shape(TF_CIRCLE, tf_vec(300.04, 599.96), half, 20), 1),
                   "add: {at: [300.0, 600.0], radius: 30.0}");
    compare_planet(tf_fit_shape(TF_ELLIPSE, tf_vec(400, 700), half, 0),
                   "add: {at: [400.0, 700.0], ellipse: [30.0, 15.0], angle: 0}");
    compare_planet(tf_fit_shape(TF_RECTANGLE, tf_vec(600, 700), half, 20),
                   "add: {at: [600.0, 700.0], rectangle: [60.0, 30.0], angle: 20}");
    compare_planet((tf_shape_def){TF_TRIANGLE, .corners = {{600, 50}, {650, 50}, {620, 90.25}}},
                   "add: {triangle: [[600.0, 50.0], [650.0, 50.0], [620.0, 90.25]]}");
    tf_planet_group moon = tf_default_planet((tf_shape_def){TF_CIRCLE, {500, 400}, .radius = 9});
    moon.radius.high = 12;
    moon.motion = (tf_motion){TF_ORBITING, .orbit = {{500, 500}, 8}};
    moon.destructible = false;
    moon.diggers = 2;
    moon.regrow = 4;
    moon.entry.color = 0x00ff80;
    compare(
        tf_add_planet_order(&moon),
        "add: {at: [500.0, 400.0], radius: [9.0, 12.0], motion: {orbit: {around: [500.0, 500.0], "
        "period: 8}}, destructible: false, diggers: 2, regrow: 4, color: \"#00ff80\"}");
    compare_goal(TF_TERM("destroy_terrain", planet_spec(5)), "{destroy_terrain: planet-6}");
    compare(tf_remove_order(tf_planet_target(typed->level, 6)), "remove: planet-7");
    compare_contour(0, "add: {polygon: [[700.0, 50.0], [790.0, 50.0], [740.0, 70.25], [700.0, "
                       "140.0]], angle: 30}");
    compare_contour(7.5, "add: {wall: {through: [[700.0, 50.0], [790.0, 50.0], [740.0, 70.25], "
                         "[700.0, 140.0]], width: 7.5}, angle: 30}");
    compare_goal(TF_TERM("destroy_terrain", planet_spec(9)), "{destroy_terrain: planet-10}");
    end();
}

static void assert_refused(tf_order order, const char *why)
{
    tf_diagnostics *diagnostics = tf_diagnostics_create();
    assert_false(tf_sim_give(typed->sim, order, diagnostics));
    assert_contains(tf_diagnostics_text(diagnostics), why);
    assert_int_equal(typed->sim->orders.count, 0);
    tf_diagnostics_destroy(diagnostics);
}

static void assert_goal_refused(tf_spec goal, const char *why)
{
    assert_refused(tf_goal_order(agent(LEAD, 0), &goal, false), why);
}

TEST(an_order_that_does_not_fit_the_level_is_refused)
{
    begin("goals: {post: rest, seek: {params: [whom], do: {search: $whom}}}\n");
    assert_goal_refused(tf_word_spec("snik"), "there is no goal \"snik\"");
    assert_goal_refused(tf_word_spec("go_to"), "go_to is written like this");
    assert_goal_refused(TF_TERM("rest", somewhere()), "rest is written like this");
    assert_goal_refused(TF_TERM("dig", agent_spec(WING, 1)), "dig is written like this");
    assert_goal_refused(TF_TERM("wait", tf_number_spec(-1, 0)), "wait is written like this");
    assert_goal_refused(TF_TERM("go_to", tf_point_spec(tf_vec(NAN, 0), 0)), "too far away");
    assert_goal_refused(TF_TERM("dig", planet_spec(5)), "no such planet");
    assert_goal_refused(TF_TERM("post", somewhere()), "post takes no value");
    assert_goal_refused(TF_TERM("seek", somewhere()), "must be the name of an agent");
    assert_refused(tf_remove_order(agent(WING, 4)), "no such agent");
    assert_refused(tf_formation_order(agent(LEAD, 0), TF_FORMATIONS), "no such formation");
    assert_refused(tf_add_agents_order(typed->level, LEAD, 1), "can be added to");
    end();
}

RUN_TESTS(T(goals_take_every_kind_of_value), T(goals_nest_and_hold_conditions),
          T(named_goals_are_those_that_the_level_sees), T(queues_formations_and_settings),
          T(adding_and_removing_agents), T(adding_and_removing_planets),
          T(an_order_that_does_not_fit_the_level_is_refused))
