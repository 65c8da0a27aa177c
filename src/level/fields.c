#include "level/fields.h"

#include <limits.h>
#include <math.h>

/* clang-format off */
#define SECTION(noun, fields) {noun, fields, TF_COUNT_OF(fields)}
#define ANYWHERE {-TF_FARTHEST, TF_FARTHEST}
#define LENGTH {0.01, TF_FARTHEST}
#define AMOUNT {0, TF_FARTHEST}

#define WORLD(member) offsetof(tf_world_settings, member)
static const char *const EDGES[] = {"walls", NULL};
static const char *const WORLD_SHAPES[] = {"rectangle", NULL};
static const tf_field WORLD_FIELDS[] = {
    {"size", TF_FIELD_PAIR, WORLD(size), {1, TF_FARTHEST}, .required = true,
     .help = "Width and height."},
    {"grid", TF_FIELD_NUMBER, WORLD(grid), LENGTH, 30,
     .help = "Spacing of the navigation nodes."},
    {"tick_rate", TF_FIELD_NUMBER, WORLD(tick_rate), {1, 10000}, 60,
     .help = "Ticks in a second."},
    {"edges", TF_FIELD_CHOICE, WORLD(edges), .choices = EDGES,
     .help = "What a body meets at the edge."},
    {"shape", TF_FIELD_CHOICE, WORLD(shape), .choices = WORLD_SHAPES,
     .help = "The outline of the world."},
};
static const tf_section WORLD_SECTION = SECTION("the world", WORLD_FIELDS);

#define PLANET(member) offsetof(tf_planet_group, member)
static const tf_field PLANET_FIELDS[] = {
    {"name", TF_FIELD_TEXT, PLANET(entry.name),
     .help = "What goals and orders call it."},
    {"at", TF_FIELD_PAIR, PLANET(entry.at), ANYWHERE,
     .help = "Its centre. Without this it is scattered from the seed, clear of placed agents."},
    {"count", TF_FIELD_WHOLE, PLANET(entry.count), {0, TF_MOST_PLANETS}, 1,
     .help = "Makes a group of scattered planets."},
    {"radius", TF_FIELD_RANGE, PLANET(radius), LENGTH, .required = true,
     .help = "A radius, or the least and greatest to draw one from."},
    {"destructible", TF_FIELD_FLAG, PLANET(destructible), .fallback = true,
     .help = "Whether it can be dug."},
    {"dig_time", TF_FIELD_NUMBER, PLANET(dig_time), AMOUNT, 3,
     .help = "Seconds of digging that destroy it."},
    {"diggers", TF_FIELD_WHOLE, PLANET(diggers), {1, TF_MOST_AGENTS}, 1,
     .help = "How many must dig at once."},
    {"regrow", TF_FIELD_NUMBER, PLANET(regrow), AMOUNT, INFINITY, .endless = "never",
     .help = "Seconds after its destruction at which it returns, once no body is in the way."},
    {"color", TF_FIELD_COLOR, PLANET(entry.color), .fallback = TF_NO_COLOR,
     .help = "Its colour."},
    {.key = "ellipse", .type = TF_FIELD_RESERVED},
    {.key = "rectangle", .type = TF_FIELD_RESERVED},
    {.key = "triangle", .type = TF_FIELD_RESERVED},
    {.key = "angle", .type = TF_FIELD_RESERVED},
    {.key = "motion", .type = TF_FIELD_RESERVED},
};
const tf_section TF_PLANET_SECTION = SECTION("a planet", PLANET_FIELDS);

#define WANDER(member) offsetof(tf_wander_circle, member)
static const tf_field WANDER_FIELDS[] = {
    {"radius", TF_FIELD_NUMBER, WANDER(radius), AMOUNT, 35,
     .help = "The size of the circle held ahead."},
    {"distance", TF_FIELD_NUMBER, WANDER(distance), AMOUNT, 80,
     .help = "How far ahead its centre is."},
    {"drift", TF_FIELD_NUMBER, WANDER(drift), {0, 3600}, 120,
     .help = "Degrees that the sought point typically drifts round it in a second."},
};
static const tf_section WANDER_SECTION = SECTION("\"wander\"", WANDER_FIELDS);

#define AGENT(member) offsetof(tf_agent_group, member)
static const char *const LOOKS[] = {"triangle", "circle", NULL};
static const char *const BRAKINGS[] = {"late", "early", NULL};
static const tf_field AGENT_FIELDS[] = {
    {"name", TF_FIELD_TEXT, AGENT(entry.name),
     .help = "What goals and orders call it."},
    {"at", TF_FIELD_PAIR, AGENT(entry.at), ANYWHERE,
     .help = "Where it starts. Without this, in formation or else anywhere free."},
    {"count", TF_FIELD_WHOLE, AGENT(entry.count), {0, TF_MOST_AGENTS}, 1,
     .help = "Makes a group, whose members are NAME-1, NAME-2 and so on."},
    {"velocity", TF_FIELD_PAIR, AGENT(velocity), ANYWHERE,
     .help = "Its velocity at the start, in units a second."},
    {"heading", TF_FIELD_NUMBER, AGENT(heading), {-360, 360}, INFINITY,
     .help = "The angle it faces at the start. Without this, its velocity's or its leader's."},
    {"radius", TF_FIELD_NUMBER, AGENT(radius), LENGTH, 8,
     .help = "The size of its body."},
    {"max_speed", TF_FIELD_NUMBER, AGENT(max_speed), AMOUNT, 120,
     .help = "Its top speed, in units a second."},
    {"max_force", TF_FIELD_NUMBER, AGENT(max_force), {0, 1e9}, 480,
     .help = "Its greatest acceleration, in units a second squared."},
    {"turn_rate", TF_FIELD_NUMBER, AGENT(turn_rate), {1, TF_FARTHEST}, 540,
     .help = "How fast its nose can turn, in degrees a second."},
    {"braking", TF_FIELD_CHOICE, AGENT(braking), .choices = BRAKINGS,
     .help = "Brake as late as it can, or slow down all along a trip."},
    {"sight", TF_FIELD_NUMBER, AGENT(sight), AMOUNT, INFINITY, .endless = "unlimited",
     .help = "How far it sees."},
    {"panic", TF_FIELD_NUMBER, AGENT(panic), AMOUNT, 200,
     .help = "The distance within which `flee` runs."},
    {"wander", TF_FIELD_SECTION, AGENT(wander), .section = &WANDER_SECTION,
     .help = "How it wanders."},
    {"look", TF_FIELD_CHOICE, AGENT(look), .choices = LOOKS,
     .help = "How it is drawn."},
    {"color", TF_FIELD_COLOR, AGENT(entry.color), .fallback = TF_NO_COLOR,
     .help = "Its colour."},
    {"player", TF_FIELD_FLAG, AGENT(player),
     .help = "Marks the one agent that the player flies."},
    {"leader", TF_FIELD_APART,
     .help = "Whom it follows. Given a group, members take turns among its members."},
    {"goal", TF_FIELD_APART,
     .help = "Its goal tree. With none, or once that ends, it follows its leader or rests."},
    {.key = "flock", .type = TF_FIELD_RESERVED},
};
const tf_section TF_AGENT_SECTION = SECTION("an agent", AGENT_FIELDS);

static const tf_field ORDER_FIELDS[] = {
    {"tick", TF_FIELD_WHOLE, offsetof(tf_order, tick), {0, INT_MAX},
     .help = "When it is given."},
    {"agent", TF_FIELD_APART, .required = true,
     .help = "The agent or group that gets it."},
    {"goal", TF_FIELD_APART, .required = true,
     .help = "The goal that takes the place of the one it had."},
};
const tf_section TF_ORDER_SECTION = SECTION("an order", ORDER_FIELDS);

#define LEVEL(member) offsetof(tf_level, member)
static const tf_field LEVEL_FIELDS[] = {
    {"format", TF_FIELD_WHOLE, LEVEL(format), {1, TF_FORMAT}, TF_FORMAT,
     .help = "The version of the file format."},
    {"name", TF_FIELD_TEXT, LEVEL(name),
     .help = "The title."},
    {"description", TF_FIELD_TEXT, LEVEL(description),
     .help = "A line shown beside the title."},
    {"seed", TF_FIELD_SEED, LEVEL(seed),
     .help = "Decides everything that is random."},
    {"world", TF_FIELD_SECTION, LEVEL(world), .section = &WORLD_SECTION, .required = true,
     .help = "The space that it all happens in."},
    {"planets", TF_FIELD_APART, .help = "A list of planets."},
    {"agents", TF_FIELD_APART, .help = "A list of agents."},
    {"goals", TF_FIELD_APART, .help = "A mapping of names to goal trees."},
    {"orders", TF_FIELD_APART, .help = "A list of orders, given as the level runs."},
};
const tf_section TF_LEVEL_SECTION = SECTION("a level", LEVEL_FIELDS);
/* clang-format on */
