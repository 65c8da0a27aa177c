#include "app/lab/tunables.h"

#include "engine/sim/orders.h"

/* The radius of an obstacle that is clicked and not dragged, as a share of the world's inradius. */
static const double CLICKED_SIZE = 0.12;
static const double MIN_OBSTACLE = 2;

static bool is_hunted(const tf_agent_group *group)
{
    return group->is_hunted;
}

static bool pursues(const tf_agent_group *group)
{
    return group->prey_count > 0 || group->grazes;
}

static bool grazes(const tf_agent_group *group)
{
    return group->grazes;
}

static bool kills(const tf_agent_group *group)
{
    return group->eaten_count > 0;
}

static bool has_seven_forces(const tf_agent_group *group)
{
    return group->flock.model == TF_SEVEN_FORCES;
}

static bool cruises(const tf_agent_group *group)
{
    return !has_seven_forces(group);
}

#define KEY(id) #id, offsetof(tf_agent_group, id)
static const tf_tunable TUNABLES[] = {
    {"Separation", KEY(flock.separation), {0, 10}, .page = TF_PAGE_FLOCK},
    {"Alignment", KEY(flock.alignment), {0, 10}, .page = TF_PAGE_FLOCK},
    {"Cohesion", KEY(flock.cohesion), {0, 10}, .page = TF_PAGE_FLOCK},
    {"Avoidance", KEY(flock.avoidance), {0, 10}, .page = TF_PAGE_FLOCK},
    {"Fear", KEY(flock.fear), {0, 10}, TF_PAGE_FLOCK, .applies = is_hunted},
    {"Pursuit", KEY(flock.pursuit), {0, 10}, TF_PAGE_FLOCK, .applies = pursues},
    {"Thrust", KEY(flock.thrust), {0, 10}, TF_PAGE_FLOCK, .applies = has_seven_forces},
    {"Random", KEY(flock.randomness), {0, 10}, TF_PAGE_FLOCK, .applies = has_seven_forces},
    {"Radius", KEY(flock.radius), {5, 300}, .page = TF_PAGE_FLOCK},
    {"Speed", KEY(flock.speed), {0, 0}, TF_PAGE_FLOCK, .applies = cruises},
    {"Time step", .range = {2, 100}, TF_PAGE_FLOCK},
    {"Top speed", KEY(max_speed), .range = {0, 400}},
    {"Upkeep", KEY(life.upkeep), .range = {0, 10}},
    {"Move cost", KEY(life.move_cost), .range = {0, 10}},
    {"Efficiency", KEY(life.efficiency), .range = {0, 1}},
    {"Bite", KEY(life.bite), {0, 100}, .applies = grazes},
    {"Digest", KEY(life.digest), {0, 30}, .applies = kills},
    {"Breed every", KEY(life.breed_every), {0, 60}, .applies = tf_breeds},
    {"Regrow", "regrow", offsetof(tf_plants, regrow), {1, 300}, .applies = grazes, true},
};

tf_lab_page tf_lab_page_shown(const tf_app *app)
{
    const tf_agent_group *traits = tf_group_traits(app->session.world, app->selection.group);
    if (traits->lives && traits->flocks)
        return app->lab->page;
    return traits->lives ? TF_PAGE_LIFE : TF_PAGE_FLOCK;
}

const tf_tunable *tf_tunable_at(int index)
{
    return index < TF_COUNT_OF(TUNABLES) ? &TUNABLES[index] : NULL;
}

/* `value`, unless an order for the next tick sets that key. */
static double with_coming_orders(const tf_app *app, int group, size_t offset, double value)
{
    const tf_sim *sim = app->session.history->sim;
    tf_coming_orders coming = tf_orders_coming(sim);
    for (int i = coming.first; i < coming.end; i++) {
        const tf_order *order = &sim->orders.items[i].order;
        if (order->kind == TF_ORDER_SET &&
            tf_adjust_same_key(order->adjustment, (tf_adjustment){group, (int)offset, .value = 0}))
            value = order->adjustment.value;
    }
    return value;
}

double tf_tunable_value(const tf_app *app, const tf_tunable *tunable)
{
    if (!tunable->key)
        return 1000 / with_coming_orders(app, TF_NONE, offsetof(tf_world_settings, tick_rate),
                                         1 / app->session.world->dt);
    if (tunable->is_of_plants) {
        const void *value =
            (const char *)&app->session.world->ecology.plant_grid.traits + tunable->offset;
        return with_coming_orders(app, TF_PLANTS, tunable->offset, *(const double *)value);
    }
    const void *value =
        (const char *)tf_group_traits(app->session.world, app->selection.group) + tunable->offset;
    return with_coming_orders(app, app->selection.group, tunable->offset, *(const double *)value);
}

static double span_of(const tf_app *app, const tf_tunable *tunable)
{
    double high = tunable->range.high > 0
                      ? tunable->range.high
                      : tf_group_traits(app->session.world, app->selection.group)->max_speed;
    return high - tunable->range.low;
}

double tf_tunable_share(const tf_app *app, const tf_tunable *tunable)
{
    double span = span_of(app, tunable);
    return span > 0
               ? sqrt(tf_clamp((tf_tunable_value(app, tunable) - tunable->range.low) / span, 0, 1))
               : 0;
}

double tf_tunable_value_at(const tf_app *app, const tf_tunable *tunable, int step)
{
    double share = (double)step / TF_TUNABLE_STEPS;
    double value = tunable->range.low + span_of(app, tunable) * share * share;
    double parts = value < 1 ? 100 : 10;
    return value < 10 ? round(value * parts) / parts : round(value);
}

int tf_chosen_avoidance(const tf_app *app)
{
    int now = tf_group_traits(app->session.world, app->selection.group)->flock.avoid;
    return (int)with_coming_orders(app, app->selection.group, offsetof(tf_agent_group, flock.avoid),
                                   now);
}

tf_tool tf_tool_in_hand(const tf_app *app)
{
    return tf_is_shown(app, TF_PANEL_LAB) ? app->lab->tool : TF_TOOL_NONE;
}

tf_shape_def tf_obstacle_for(const tf_app *app, tf_disc gesture)
{
    const tf_bounds *bounds = tf_world_bounds(app->session.world);
    tf_vec2 at = tf_to_world(&app->camera, gesture.centre);
    double inradius = tf_bounds_inradius(bounds);
    double size = gesture.radius > 0 ? gesture.radius / app->camera.zoom : CLICKED_SIZE * inradius;
    size = tf_clamp(size, MIN_OBSTACLE, inradius);
    tf_vec2 along = gesture.radius > 0 ? tf_sub(app->ui->pointer, gesture.centre) : tf_vec(1, 0);
    double angle = round(atan2(along.y, along.x) * 180 / TF_PI);
    return tf_fit_shape((tf_shape_kind)app->lab->tool_subject, at, tf_vec(size, size / 2), angle);
}
