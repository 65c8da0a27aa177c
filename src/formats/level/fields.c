#include "formats/level/fields.h"

#include <limits.h>
#include <math.h>

#include "engine/defs/planets.h"
#include "engine/defs/warnings.h"

/* clang-format off */
#define SECTION(noun, fields) {noun, fields, TF_COUNT_OF(fields), 0}
#define SECTION_WITH_ONE_OF(noun, fields, which) {noun, fields, TF_COUNT_OF(fields), which}
#define ANYWHERE {-TF_FARTHEST, TF_FARTHEST}
#define LENGTH {0.01, TF_FARTHEST}
#define AMOUNT {0, TF_FARTHEST}
#define ONE_TURN {-180, 180}
#define EITHER_WAY {-300, 300}
#define SUGGEST(...) .suggestions = (const char *const[]){__VA_ARGS__, NULL}

#define WORLD(field) offsetof(tf_world_settings, field)
static const char *const EDGES[] = {"walls", "wrap", NULL};
static const char *const WORLD_SHAPES[] = {"rectangle", "ellipse", "triangle", NULL};
static const char *const PLANNERS[] = {"exact", "grid", NULL};
static const tf_field WORLD_FIELDS[] = {
    {"size", TF_FIELD_PAIR, WORLD(size), {1, TF_FARTHEST}, .required = true,
     .help = "Width and height: `[W, H]`."},
    {"planner", TF_FIELD_CHOICE, WORLD(planner), .choices = PLANNERS, .live = true,
     .help = "How routes are found: the shortest way, along tangents and arcs, or by A* over the lattice."},
    {"grid", TF_FIELD_NUMBER, WORLD(grid), LENGTH, 30,
     .help = "The distance between nodes of the lattice, which lie at multiples of it. The grid planner searches them, and `seek` draws its targets from them."},
    {"tick_rate", TF_FIELD_NUMBER, WORLD(tick_rate), {1, 10000}, 60, .live = true,
     .help = "Ticks in a second."},
    {"avoid_every", TF_FIELD_WHOLE, WORLD(avoid_every), {1, 60}, 1,
     .help = "Ticks between a ship's looks at its neighbours, its route and its slot. More is quicker, and lets ships touch more."},
    {"edges", TF_FIELD_CHOICE, WORLD(edges), .choices = EDGES,
     .help = "`wrap` makes a rectangular world a torus: bodies, sight and routes cross its edges."},
    {"shape", TF_FIELD_CHOICE, WORLD(shape), .choices = WORLD_SHAPES,
     .help = "Its outline, inscribed in `size`. A triangle's apex is at the top centre."},
    {"field_grid", TF_FIELD_NUMBER, WORLD(field_grid), LENGTH, INFINITY, .endless = "automatic",
     .help = "Spacing of the Laplace field's nodes."},
};
const tf_section TF_WORLD_SECTION = SECTION("the world", WORLD_FIELDS);

static const tf_field ORBIT_FIELDS[] = {
    {"around", TF_FIELD_PAIR, offsetof(tf_orbit, around), ANYWHERE, .required = true,
     .help = "The point that it circles."},
    {"period", TF_FIELD_NUMBER, offsetof(tf_orbit, period), ANYWHERE, 1, .required = true, .in_seconds = true, .usual = {-60, 60},
     .help = "Seconds for one turn clockwise; negative for the other way."},
};
static const tf_section ORBIT_SECTION = SECTION("an orbit", ORBIT_FIELDS);

static const tf_field FLOW_FIELDS[] = {
    {"speed", TF_FIELD_NUMBER, offsetof(tf_flow, speed), AMOUNT, 40,
     .help = "The greatest speed of the flow."},
    {"eddy", TF_FIELD_NUMBER, offsetof(tf_flow, eddy), {1, TF_FARTHEST}, 500,
     .help = "The width of each square eddy. Adjacent eddies rotate in opposite directions."},
};
static const tf_section FLOW_SECTION = SECTION("a flow", FLOW_FIELDS);

#define MOTION(field) offsetof(tf_motion, field)
static const tf_field MOTION_FIELDS[] = {
    {"velocity", TF_FIELD_PAIR, MOTION(velocity), ANYWHERE, .one_of = true, .usual = EITHER_WAY,
     .help = "Moves in a straight line, in units a second."},
    {"orbit", TF_FIELD_SECTION, MOTION(orbit), .section = &ORBIT_SECTION, .one_of = true,
     .help = "Circles a point."},
    {"brownian", TF_FIELD_NUMBER, MOTION(brownian), AMOUNT, .one_of = true,
     .help = "Takes random steps at this speed."},
    {"flow", TF_FIELD_SECTION, MOTION(flow), .section = &FLOW_SECTION, .one_of = true,
     .help = "Is carried by a field of eddies."},
};
static const tf_section MOTION_SECTION = SECTION_WITH_ONE_OF("a motion", MOTION_FIELDS, MOTION(kind));

static const tf_field WALL_FIELDS[] = {
    {"through", TF_FIELD_POINTS, offsetof(tf_wall_line, through), ANYWHERE, .required = true,
     .help = "Two or more points of its centre line, in world coordinates. It may cross itself, or "
             "end where it began."},
    {"width", TF_FIELD_NUMBER, offsetof(tf_wall_line, width), LENGTH, 10, .required = true,
     .help = "Its thickness."},
};
static const tf_section WALL_SECTION = SECTION("a wall", WALL_FIELDS);

static const tf_field YIELDS_FIELDS[] = {
    {"group", TF_FIELD_APART, .required = true,
     .help = "The group that gains members. It needs a `count`, which may be 0."},
    {"count", TF_FIELD_WHOLE, offsetof(tf_yields, count), {0, TF_MAX_AGENTS}, 1,
     .help = "How many are left behind."},
};
static const tf_section YIELDS_SECTION = SECTION("\"yields\"", YIELDS_FIELDS);

#define PLANET(field) offsetof(tf_planet_group, field)
#define AS_WRITTEN(help) help
#define AS_FOR_A_PLANET(help) "As for a planet."
/* The table of shapes: the key of each kind after the circle, in the order of `tf_shape_kind`. The
 * wall comes last, and is for planets only. */
#define SHAPE_FIELDS(HELP) \
    {"ellipse", TF_FIELD_PAIR, PLANET(size), LENGTH, .one_of = true, \
     .help = HELP("An ellipse's horizontal and vertical radii.")}, \
    {"rectangle", TF_FIELD_PAIR, PLANET(size), LENGTH, .one_of = true, \
     .help = HELP("A rectangle's width and height.")}, \
    {"triangle", TF_FIELD_CORNERS, PLANET(corners), ANYWHERE, .one_of = true, \
     .help = HELP("A triangle's three corners, in world coordinates. They must not lie on one line.")}, \
    {"polygon", TF_FIELD_POINTS, PLANET(line.through), ANYWHERE, .one_of = true, \
     .help = HELP("Three or more corners, in world coordinates and in either direction. It may be " \
                  "concave, but must not cross or touch itself.")}
static const tf_field PLANET_FIELDS[] = {
    {"name", TF_FIELD_TEXT, PLANET(entry.name),
     SUGGEST("rock", "moon", "gate", "tower", "wall", "vault"),
     .help = "The name that goals and orders use. Defaults to planet-N."},
    {"at", TF_FIELD_PAIR, PLANET(entry.at), ANYWHERE,
     .help = "Its centre. Defaults to a random position, clear of agents that have `at` and, if "
             "there is room, of other planets."},
    {"count", TF_FIELD_WHOLE, PLANET(entry.count), {0, TF_MAX_PLANETS}, 1, .has_no_default = true, .group = "Shape",
     .help = "Makes a group of this many planets, at random positions."},
    {"radius", TF_FIELD_RANGE, PLANET(radius), LENGTH, .one_of = true,
     .help = "A circle's radius, or `[MIN, MAX]` for a random one."},
    SHAPE_FIELDS(AS_WRITTEN),
    {"wall", TF_FIELD_SECTION, PLANET(line), .section = &WALL_SECTION, .one_of = true,
     .help = "A thick line with round joints and ends."},
    {"angle", TF_FIELD_RANGE, PLANET(angle), ANYWHERE, .usual = ONE_TURN,
     .help = "Its rotation about its centre in degrees, or `[MIN, MAX]` for a random one."},
    {"motion", TF_FIELD_SECTION, PLANET(motion), .section = &MOTION_SECTION, .group = "Motion",
     .help = "How it moves. It bounces off walls and wraps on a torus."},
    {"destructible", TF_FIELD_FLAG, PLANET(destructible), .fallback = true, .group = "Digging",
     .help = "Whether it can be dug."},
    {"dig_time", TF_FIELD_NUMBER, PLANET(dig_time), AMOUNT, TF_DEFAULT_DIG_TIME, .in_seconds = true,
     .help = "Seconds of digging needed to destroy it. Extra diggers add no speed. Progress is "
             "kept if digging stops."},
    {"diggers", TF_FIELD_WHOLE, PLANET(diggers), {1, TF_MAX_AGENTS}, 1,
     .help = "How many agents must dig at once."},
    {"regrow", TF_FIELD_NUMBER, PLANET(regrow), AMOUNT, INFINITY, .endless = "never", .in_seconds = true,
     .help = "Seconds until it reappears after being destroyed. It waits until no body is in the "
             "way."},
    {"yields", TF_FIELD_SECTION, PLANET(yields), .section = &YIELDS_SECTION,
     .help = "The agents that it leaves behind each time that it is dug away."},
    {"color", TF_FIELD_COLOR, PLANET(entry.color), .fallback = TF_NO_COLOR, .group = "Look",
     .help = "A CSS colour name, or a quoted hex colour such as `\"#f80\"` or `\"#ff8800\"`."},
};
const tf_section TF_PLANET_SECTION = SECTION_WITH_ONE_OF("a planet", PLANET_FIELDS, PLANET(shape));

#define WANDER(field) offsetof(tf_wander_circle, field)
static const tf_field WANDER_FIELDS[] = {
    {"radius", TF_FIELD_NUMBER, WANDER(radius), AMOUNT, 35,
     .help = "The radius of the wander circle, which lies ahead of the agent."},
    {"distance", TF_FIELD_NUMBER, WANDER(distance), AMOUNT, 80,
     .help = "The distance from the agent to the circle's centre."},
    {"drift", TF_FIELD_NUMBER, WANDER(drift), {0, 3600}, 120,
     .help = "How far the target point typically moves round the circle in a second, in degrees."},
};
static const tf_section WANDER_SECTION = SECTION("\"wander\"", WANDER_FIELDS);

#define FLOCK(field) offsetof(tf_flock, field)
#define WEIGHT {0, 1000}
static const char *const MODELS[] = {"boids", "heading", "forces", NULL};
const char *const TF_AVOIDANCES[] = {"feelers", "line", "tangent", "field", "repel", NULL};
static const tf_field FLOCK_FIELDS[] = {
    {"model", TF_FIELD_CHOICE, FLOCK(model), .choices = MODELS,
     .help = "The flocking model."},
    {"radius", TF_FIELD_NUMBER, FLOCK(radius), LENGTH, 50, .live = true,
     .help = "The distance within which others are its neighbours."},
    {"speed", TF_FIELD_NUMBER, FLOCK(speed), AMOUNT, INFINITY, .live = true,
     .help = "Its cruising speed. Defaults to its starting speed, or else 3/4 of `max_speed`."},
    {"separation", TF_FIELD_NUMBER, FLOCK(separation), WEIGHT, 1, .live = true,
     .help = "The weight of keeping apart."},
    {"alignment", TF_FIELD_NUMBER, FLOCK(alignment), WEIGHT, 1, .live = true,
     .help = "The weight of matching its neighbours' velocity."},
    {"cohesion", TF_FIELD_NUMBER, FLOCK(cohesion), WEIGHT, 1, .live = true,
     .help = "The weight of steering towards its neighbours' centre."},
    {"avoid", TF_FIELD_CHOICE, FLOCK(avoid), .fallback = TF_NONE, .choices = TF_AVOIDANCES, .live = true,
     .help = "How it avoids planets. The default depends on `model`."},
    {"avoidance", TF_FIELD_NUMBER, FLOCK(avoidance), WEIGHT, 1, .live = true,
     .help = "The weight of avoiding planets."},
    {"obstacle_range", TF_FIELD_NUMBER, FLOCK(obstacle_range), LENGTH, 80, .live = true,
     .help = "The distance within which it avoids a planet or a wall."},
    {"fear", TF_FIELD_NUMBER, FLOCK(fear), WEIGHT, 1, .live = true,
     .help = "The weight of fleeing those that hunt it."},
    {"pursuit", TF_FIELD_NUMBER, FLOCK(pursuit), WEIGHT, 1, .live = true,
     .help = "The weight of chasing those that it hunts."},
    {"thrust", TF_FIELD_NUMBER, FLOCK(thrust), WEIGHT, 1, .live = true,
     .help = "In the forces model, the weight of driving forward."},
    {"randomness", TF_FIELD_NUMBER, FLOCK(randomness), WEIGHT, 1, .live = true,
     .help = "In the forces model, the weight of a push in a random direction."},
    {"spacing", TF_FIELD_NUMBER, FLOCK(spacing), AMOUNT, 30, .live = true,
     .help = "In the heading and forces models, the distance within which a neighbour is too near."},
    {"leader_range", TF_FIELD_NUMBER, FLOCK(leader_range), AMOUNT, 200, .live = true,
     .help = "The distance within which it follows its leader."},
};
static const tf_section FLOCK_SECTION = SECTION("\"flock\"", FLOCK_FIELDS);

#define LIFE(field) offsetof(tf_life, field)
static const tf_field LIFE_FIELDS[] = {
    {"energy", TF_FIELD_RANGE, LIFE(energy), LENGTH, 50,
     .help = "Each member's starting energy, or `[MIN, MAX]` for a random amount."},
    {"full", TF_FIELD_NUMBER, LIFE(full), LENGTH, 100,
     .help = "The energy at which it stops feeding."},
    {"upkeep", TF_FIELD_NUMBER, LIFE(upkeep), AMOUNT, 1, .live = true,
     .help = "The energy that it spends in a second, moving or not."},
    {"move_cost", TF_FIELD_NUMBER, LIFE(move_cost), AMOUNT, 1, .live = true,
     .help = "The energy that it spends on each 100 units that it flies."},
    {"bite", TF_FIELD_NUMBER, LIFE(bite), AMOUNT, 20, .live = true,
     .help = "The energy that it takes in a second from a full patch of plants."},
    {"efficiency", TF_FIELD_NUMBER, LIFE(efficiency), {0, 1}, 0.5, .live = true,
     .help = "The fraction of the energy in its food that it gains."},
    {"digest", TF_FIELD_NUMBER, LIFE(digest), AMOUNT, 1, .live = true, .in_seconds = true,
     .help = "The minimum seconds between kills."},
    {"breed_at", TF_FIELD_NUMBER, LIFE(breed_at), LENGTH, INFINITY, .endless = "never",
     .help = "The energy at which it breeds. The offspring gets half of the parent's energy."},
    {"breed_every", TF_FIELD_NUMBER, LIFE(breed_every), AMOUNT, 1, .live = true, .in_seconds = true,
     .help = "The minimum seconds between its births, and the minimum age for the first."},
    {"lifespan", TF_FIELD_RANGE, LIFE(lifespan), LENGTH, INFINITY, .endless = "unlimited", .in_seconds = true,
     .help = "Seconds until it dies of old age, or `[MIN, MAX]` for a random lifespan."},
    {"limit", TF_FIELD_WHOLE, LIFE(limit), {1, TF_MAX_AGENTS}, 10000,
     .help = "The population at which births stop, with a warning."},
};
static const tf_section LIFE_SECTION = SECTION("\"life\"", LIFE_FIELDS);

#define PLANTS(field) offsetof(tf_plants, field)
static const tf_field PLANTS_FIELDS[] = {
    {"patch", TF_FIELD_NUMBER, PLANTS(patch), LENGTH, 40,
     .help = "The width of each patch in the grid of plants."},
    {"energy", TF_FIELD_NUMBER, PLANTS(energy), LENGTH, 20,
     .help = "The energy in a full patch."},
    {"regrow", TF_FIELD_NUMBER, PLANTS(regrow), LENGTH, 30, .endless = "never", .live = true, .in_seconds = true,
     .help = "Seconds for an empty patch to regrow fully."},
    {"start", TF_FIELD_RANGE, PLANTS(start), {0, 1}, 1,
     .help = "How full each patch starts, from 0 to 1, or `[MIN, MAX]` for a random amount."},
    {"color", TF_FIELD_COLOR, PLANTS(color), .fallback = TF_NO_COLOR, .help = "Their colour."},
};
const tf_section TF_PLANTS_SECTION = SECTION("\"plants\"", PLANTS_FIELDS);

#define AGENT(field) offsetof(tf_agent_group, field)
static const char *const LOOKS[] = {"triangle", "circle", NULL};
static const char *const KNOWINGS[] = {"all", "seen", NULL};
static const char *const BRAKINGS[] = {"late", "early", NULL};
const char *const TF_FORMATION_NAMES[] = {"half_ring", "wedge", "column", "ring", NULL};
static const tf_field AGENT_FIELDS[] = {
    {"name", TF_FIELD_TEXT, AGENT(entry.name),
     SUGGEST("leader", "wing", "scout", "guard", "miners", "ore", "cargo", "hunters", "prey", "boids"),
     .help = "The name that goals and orders use. Defaults to agent-N."},
    {"at", TF_FIELD_PAIR, AGENT(entry.at), ANYWHERE,
     .help = "Where it starts. Defaults to its formation slot, or else a random free point. It is "
             "moved, with a warning, if it does not fit."},
    {"count", TF_FIELD_WHOLE, AGENT(entry.count), {0, TF_MAX_AGENTS}, 1, .has_no_default = true,
     .help = "Makes a group, which may be empty. Its members are NAME-1, NAME-2 and so on."},
    {"player", TF_FIELD_FLAG, AGENT(player), .group = "Fleet",
     .help = "Marks the one agent that the player flies."},
    {"leader", TF_FIELD_APART,
     .help = "The agent that it follows, which may have a leader too. Given a group, leaders are "
             "assigned round-robin."},
    {"variables", TF_FIELD_APART, .holds = TF_HOLDS_VARIABLES, .group = "Mind",
     .help = "Variables that each member has of its own: a mapping of names to numbers, points or targets."},
    {"goal", TF_FIELD_APART, .holds = TF_HOLDS_GOAL,
     .help = "Its goal tree. With none, or once that ends, it follows its leader or rests."},
    {"spread", TF_FIELD_NUMBER, AGENT(spread), AMOUNT, .group = "Start",
     .help = "Scatters a group within this distance of `at`."},
    {"velocity", TF_FIELD_PAIR, AGENT(velocity), ANYWHERE, .usual = EITHER_WAY,
     .help = "Its velocity at the start, in units a second."},
    {"heading", TF_FIELD_NUMBER, AGENT(heading), {-360, 360}, INFINITY, .usual = ONE_TURN,
     .help = "The angle that it faces at the start. Defaults to the direction of its velocity, or "
             "its leader's heading."},
    {"radius", TF_FIELD_NUMBER, AGENT(radius), LENGTH, 8, .group = "Body",
     .help = "The size of its body."},
    {"look", TF_FIELD_CHOICE, AGENT(look), .choices = LOOKS,
     .help = "How it is drawn."},
    {"color", TF_FIELD_COLOR, AGENT(entry.color), .fallback = TF_NO_COLOR,
     .help = "Its colour."},
    {"max_speed", TF_FIELD_NUMBER, AGENT(max_speed), AMOUNT, 120, .live = true, .group = "Movement",
     .help = "Its top speed, in units a second."},
    {"max_force", TF_FIELD_NUMBER, AGENT(max_force), {0, 1e9}, 480,
     .help = "Its greatest acceleration; mass is 1."},
    {"turn_rate", TF_FIELD_NUMBER, AGENT(turn_rate), {1, TF_FARTHEST}, 540,
     .help = "How fast its nose can turn, in degrees a second."},
    {"braking", TF_FIELD_CHOICE, AGENT(braking), .choices = BRAKINGS,
     .help = "Whether it brakes as late as it can, or slows down over the whole trip."},
    {"sight", TF_FIELD_NUMBER, AGENT(sight), AMOUNT, INFINITY, .endless = "unlimited", .group = "Senses",
     .help = "How far it sees."},
    {"field_of_view", TF_FIELD_NUMBER, AGENT(field_of_view), {0, 360}, 360,
     .help = "The angle that it sees, in degrees, centred on its heading."},
    {"knows", TF_FIELD_CHOICE, AGENT(knows), .choices = KNOWINGS,
     .help = "With `seen`, it knows of an agent outside its fleet only where that was last seen or "
             "signalled."},
    {"panic", TF_FIELD_NUMBER, AGENT(panic), AMOUNT, 200,
     .help = "The `flee` goal runs from threats within this distance."},
    {"wander", TF_FIELD_SECTION, AGENT(wander), .section = &WANDER_SECTION, .group = "Movement",
     .help = "How it wanders."},
    {"flock", TF_FIELD_SECTION, AGENT(flock), .section = &FLOCK_SECTION,
     .help = "How it flocks, under the goal `flock`."},
    {"hunts", TF_FIELD_APART, .holds = TF_HOLDS_NAMES, .group = "Life",
     .help = "The group or groups that it chases while flocking. They flee from it."},
    {"eats", TF_FIELD_APART, .holds = TF_HOLDS_NAMES,
     .help = "`plants`, a group that it hunts and kills on contact, or a list of these. With "
             "no `life`, it is never full."},
    {"life", TF_FIELD_SECTION, AGENT(life), .section = &LIFE_SECTION,
     .help = "Makes it a species: its energy, breeding and old age."},
    {"recovery", TF_FIELD_NUMBER, AGENT(recovery), AMOUNT, .in_seconds = true,
     .help = "For an agent with no `life`, the minimum seconds between kills."},
    {"formation", TF_FIELD_CHOICE, AGENT(formation), .choices = TF_FORMATION_NAMES, .live = true, .group = "Fleet",
     .help = "How its followers fly."},
    {"solid", TF_FIELD_FLAG, AGENT(solid), .group = "Body",
     .help = "It never makes way, and nothing slips through it, so it can hold a door."},
    {"portable", TF_FIELD_FLAG, AGENT(portable),
     .help = "Another agent can `take` it, and carry it."},
    {"spawn_limit", TF_FIELD_WHOLE, AGENT(spawn_limit), {0, TF_MAX_AGENTS}, 1000, .group = "Life",
     .help = "The number of living members at which `spawn`, `yields` and repeating triggers add "
             "no more, with a warning."},
    {"stray", TF_FIELD_FLAG, AGENT(stray), .group = "Fleet",
     .help = "While it has no leader, it joins the first fleet to reach it: the player's, or one "
             "with `recruits`."},
    {"recruits", TF_FIELD_FLAG, AGENT(recruits),
     .help = "Lets strays join its fleet. They can always join the player's."},
};
const tf_section TF_AGENT_SECTION = SECTION("an agent", AGENT_FIELDS);

static const tf_field ORDER_FIELDS[] = {
    {"tick", TF_FIELD_WHOLE, offsetof(tf_order, tick), {0, INT_MAX},
     .help = "The tick at which the order is given."},
    {"agent", TF_FIELD_APART,
     .help = "The agent or group that it is for, or a variable that holds one."},
    {"goal", TF_FIELD_APART, .one_of = true, .holds = TF_HOLDS_GOAL,
     .help = "The goal that replaces the agent's current one."},
    {"set", TF_FIELD_APART, .one_of = true, .holds = TF_HOLDS_SETTING,
     .help = "KEY=VALUE, for a key that can change while the level runs; or `{NAME: VALUE}`, for variables."},
    {"add", TF_FIELD_APART, .one_of = true, .section = &TF_PLANET_SECTION, .holds = TF_HOLDS_NAME_OR_ENTRY,
     .help = "The group that gains members, a new planet, or `{NAME: NUMBER}` to add to variables."},
    {"remove", TF_FIELD_APART, .one_of = true,
     .help = "The agent, planet or group to remove. A removed leader's followers pass to another "
             "of its group, or else to its own leader."},
    {"formation", TF_FIELD_CHOICE, offsetof(tf_order, formation), .choices = TF_FORMATION_NAMES,
     .one_of = true,
     .help = "The new formation for the followers of `agent`, and of every other member of its "
             "group."},
    {"queue", TF_FIELD_FLAG, offsetof(tf_order, queue),
     .help = "Queues the goal, so that it starts after the agent's earlier goals have ended."},
    {"at", TF_FIELD_PAIR, offsetof(tf_order, at), ANYWHERE, .may_be_variable = true,
     .help = "Where the new members appear; it may be a variable or, in a trigger, `$it`. Defaults to random free points."},
    {"spread", TF_FIELD_NUMBER, offsetof(tf_order, spread), AMOUNT, INFINITY, .may_be_variable = true,
     .help = "Scatters the new members within this distance of `at`. The default is large enough "
             "for them to fit."},
    {"count", TF_FIELD_WHOLE, offsetof(tf_order, count), {0, TF_MAX_AGENTS}, 1, .may_be_variable = true,
     .help = "How many members are added. A variable adds them only up to the spawn limit."},
};
const tf_section TF_ORDER_SECTION = SECTION_WITH_ONE_OF("an order", ORDER_FIELDS, offsetof(tf_order, kind));

static const tf_field ZONE_FIELDS[] = {
    {"name", TF_FIELD_TEXT, PLANET(entry.name), .required = true,
     SUGGEST("home", "base", "exit", "refinery", "depot", "nest", "camp", "danger"),
     .help = "The name that conditions use. As a goal's target, it means the zone's centre, or a "
             "point well inside a concave one."},
    {"at", TF_FIELD_PAIR, PLANET(entry.at), ANYWHERE, .help = "Its centre."},
    {"radius", TF_FIELD_NUMBER, PLANET(radius.low), LENGTH, .one_of = true, .group = "Shape",
     .help = "A circle's radius."},
    SHAPE_FIELDS(AS_FOR_A_PLANET),
    {"angle", TF_FIELD_NUMBER, PLANET(angle.low), ANYWHERE, .usual = ONE_TURN, .help = "Its rotation in degrees."},
    {"color", TF_FIELD_COLOR, PLANET(entry.color), .fallback = TF_NO_COLOR, .group = "Look", .help = "Its colour."},
};
const tf_section TF_ZONE_SECTION = SECTION_WITH_ONE_OF("a zone", ZONE_FIELDS, PLANET(shape));

#define TRIGGER(field) offsetof(tf_trigger, field)
#define CONDITION_FIELDS \
    {"when", TF_FIELD_APART, .holds = TF_HOLDS_CONDITION, .required = true, \
     .help = "A condition, written as in goals."}, \
    {"of", TF_FIELD_APART, \
     .help = "The agent that `when` is tested for; in a group, any member may meet it. Defaults " \
             "to the player."}, \
    {"hold", TF_FIELD_NUMBER, TRIGGER(hold), AMOUNT, .in_seconds = true, \
     .help = "Seconds for which `when` must hold without a break."}
static const tf_field OBJECTIVE_FIELDS[] = {
    {"text", TF_FIELD_TEXT, TRIGGER(entry.name), .required = true,
     SUGGEST("Get there", "Hold out", "Bring it home", "Find them all"),
     .help = "What the player is to do."},
    CONDITION_FIELDS,
    {"mark", TF_FIELD_APART, .holds = TF_HOLDS_TARGET,
     .help = "What the objective's marker points to. Defaults to the first thing that `when` names."},
};
static const tf_field DEFEAT_FIELDS[] = {
    {"text", TF_FIELD_TEXT, TRIGGER(entry.name), .required = true,
     SUGGEST("Time is up", "You were seen", "The fleet is lost"),
     .help = "The message shown when the level is lost this way."},
    CONDITION_FIELDS,
};
static const tf_field TRIGGER_FIELDS[] = {
    {"say", TF_FIELD_TEXT, TRIGGER(entry.name), SUGGEST("Here we go", "Look out", "Well done"), .help = "A message to show."},
    CONDITION_FIELDS,
    {"repeat", TF_FIELD_FLAG, TRIGGER(repeat),
     .help = "It fires each time that `when` comes to hold, for each member of `of`, who is `$it` in "
             "its orders."},
    {"orders", TF_FIELD_APART, .section = &TF_ORDER_SECTION, .holds = TF_HOLDS_ENTRIES,
     .help = "A list of orders to give, with no `tick`."},
};
static const tf_section OBJECTIVE_SECTION = SECTION("an objective", OBJECTIVE_FIELDS);
static const tf_section DEFEAT_SECTION = SECTION("a defeat", DEFEAT_FIELDS);
static const tf_section TRIGGER_SECTION = SECTION("a trigger", TRIGGER_FIELDS);
const tf_section *const TF_TRIGGER_SECTIONS[] = {&OBJECTIVE_SECTION, &DEFEAT_SECTION, &TRIGGER_SECTION};

static const char *const TOUR_ACTIONS[] = {
    "next", "select", "failure", "flood_fill", "search", "order", "breakpoint", "rewind", "filter", NULL};
static const tf_field TOUR_FIELDS[] = {
    {"say", TF_FIELD_TEXT, offsetof(tf_tour_step, say), .required = true,
     SUGGEST("Watch this ship", "Select it", "Rewind, and watch again"),
     .help = "The prompt."},
    {"until", TF_FIELD_CHOICE, offsetof(tf_tour_step, until), .choices = TOUR_ACTIONS,
     .help = "The action that completes this step."},
    {"of", TF_FIELD_APART,
     .help = "The agent or group that the step is about, which is marked in the world."},
};
const tf_section TF_TOUR_SECTION = SECTION("a step of a tour", TOUR_FIELDS);

#define LEVEL(field) offsetof(tf_level, field)
static const tf_field LEVEL_FIELDS[] = {
    {"format", TF_FIELD_WHOLE, offsetof(tf_level_file, format), {1, TF_FORMAT}, TF_FORMAT, .group = "File",
     .help = "The version of the file format."},
    {"name", TF_FIELD_TEXT, LEVEL(name), .group = "Title",
     SUGGEST("Miners", "Patrol", "Escort", "The maze", "Sandbox"),
     .help = "The title."},
    {"description", TF_FIELD_TEXT, LEVEL(description), SUGGEST("Reach the goal.", "Watch them work."),
     .help = "A line shown beside the title."},
    {"seed", TF_FIELD_SEED, LEVEL(seed), .group = "World", .usual = {0, 100},
     .help = "The seed of all random numbers."},
    {"world", TF_FIELD_SECTION, LEVEL(world), .section = &TF_WORLD_SECTION, .required = true,
     .help = "The world's size, shape and navigation grid."},
    {"plants", TF_FIELD_SECTION, LEVEL(plants), .section = &TF_PLANTS_SECTION,
     .help = "Plants that cover the world, and regrow where they are grazed."},
    {"planets", TF_FIELD_APART, .section = &TF_PLANET_SECTION, .holds = TF_HOLDS_ENTRIES,
     .help = "A list of planets."},
    {"agents", TF_FIELD_APART, .section = &TF_AGENT_SECTION, .holds = TF_HOLDS_ENTRIES,
     .help = "A list of agents."},
    {"variables", TF_FIELD_APART, .holds = TF_HOLDS_VARIABLES, .group = "Script",
     .help = "Variables that all agents share: a mapping of names to numbers, points or targets."},
    {"goals", TF_FIELD_APART, .holds = TF_HOLDS_NAMED_GOALS,
     .help = "A mapping of names to goal trees."},
    {"orders", TF_FIELD_APART, .section = &TF_ORDER_SECTION, .holds = TF_HOLDS_ENTRIES,
     .help = "A list of orders, given as the level runs."},
    {"zones", TF_FIELD_APART, .section = &TF_ZONE_SECTION, .holds = TF_HOLDS_ENTRIES,
     .help = "A list of named areas."},
    {"objectives", TF_FIELD_APART, .section = &OBJECTIVE_SECTION, .holds = TF_HOLDS_ENTRIES,
     .help = "A list of objectives, to be met in order. Meeting the last one wins the level."},
    {"defeats", TF_FIELD_APART, .section = &DEFEAT_SECTION, .holds = TF_HOLDS_ENTRIES,
     .help = "A list of ways to lose, besides losing the player's own ship."},
    {"triggers", TF_FIELD_APART, .section = &TRIGGER_SECTION, .holds = TF_HOLDS_ENTRIES,
     .help = "A list of triggers. Unless it repeats, each fires once, when its condition first holds."},
    {"tour", TF_FIELD_APART, .section = &TF_TOUR_SECTION, .holds = TF_HOLDS_ENTRIES,
     .help = "A list of prompts that teach the debugger, each shown until the player has followed it."},
    {"par", TF_FIELD_NUMBER, LEVEL(par), AMOUNT, INFINITY, .endless = "unlimited", .in_seconds = true, .group = "Rules",
     .help = "The par time in seconds. Winning within it earns a star."},
    {"fog", TF_FIELD_FLAG, LEVEL(fog),
     .help = "The player sees only those agents that the fleet sees."},
    {"allow", TF_FIELD_CHOICES, LEVEL(allowed), .choices = TF_WARNING_NAMES, .group = "File",
     .help = "A list of warnings to suppress for this level."},
    {"$schema", TF_FIELD_TEXT, offsetof(tf_level_file, schema), SUGGEST("level.schema.json"),
     .help = "In a JSON level, where text editors find the schema. The game does not read it."},
};
const tf_section TF_LEVEL_SECTION = SECTION("a level", LEVEL_FIELDS);
/* clang-format on */
