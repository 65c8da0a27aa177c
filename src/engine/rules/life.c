#include "engine/rules/life.h"

#include "engine/rules/feeding.h"
#include "engine/rules/spawning.h"
#include "engine/world/agent_pool.h"
#include "engine/world/ecology.h"
#include "engine/world/perception.h"

static const double UNITS_IN_A_MOVE = 100;
/* The young appear within this many radii of their parent. */
static const double NEST = 3;
/* What rounding may leave of a wait that is over, in seconds. */
static const double TIME_ROUNDING = 1e-9;

static double draw_from(tf_world *world, int agent, tf_range range)
{
    return range.low == range.high
               ? range.low
               : tf_random_range(&world->agents.random[agent], range.low, range.high);
}

static tf_vitals *begin_life(tf_world *world, int agent)
{
    const tf_life *life = &tf_traits(world, agent)->life;
    TF_RESIZE(world->ecology.vitals, world->agents.count);
    tf_vitals *vitals = &world->ecology.vitals.items[agent];
    *vitals = (tf_vitals){.lifespan = draw_from(world, agent, life->lifespan),
                          .breed_cooldown = life->breed_every,
                          .meal = TF_NOBODY,
                          .meal_tick = TF_NONE};
    return vitals;
}

void tf_init_vitals(tf_world *world, int agent)
{
    if (!world->level->has_food_chain)
        return;
    const tf_agent_group *traits = tf_traits(world, agent);
    tf_vitals *vitals = begin_life(world, agent);
    vitals->energy = traits->lives ? draw_from(world, agent, traits->life.energy) : 0;
    tf_ledger_of(world, agent)->of[TF_BROUGHT] += vitals->energy;
}

void tf_begin_food_chain(tf_world *world)
{
    tf_ecology *ecology = &world->ecology;
    if (!world->level->has_food_chain)
        return;
    tf_plant_grid_sow(&ecology->plant_grid, world->level, &world->terrain);
    ecology->plants.sown = tf_plant_grid_energy(&ecology->plant_grid);
    for (int group = 0; group < world->groups.count; group++)
        TF_PUSH(ecology->ledgers, (tf_ledger){.extinct_tick = TF_NONE, .limited_tick = TF_NONE});
    TF_EACH_AGENT(world, agent)
        tf_init_vitals(world, agent);
}

static tf_subject species_of(const tf_event *event)
{
    return (tf_subject){event->agent, TF_NONE, {event->id.group, 0}};
}

static void announce_extinctions(tf_world *world)
{
    for (int i = world->events.count - 1; i >= 0; i--) {
        tf_event event = world->events.items[i];
        int group = event.id.group;
        if (event.type != TF_AGENT_DIED || !tf_group_traits(world, group)->lives ||
            world->groups.items[group].members.count > 0 ||
            world->ecology.ledgers.items[group].extinct_tick == event.tick)
            continue;
        world->ecology.ledgers.items[group].extinct_tick = event.tick;
        event.type = TF_SPECIES_EXTINCT;
        event.reason = tf_because(TF_REASON_LAST_OF_KIND, species_of(&event));
        TF_PUSH(world->events, event);
    }
}

static double count_down(double seconds, double dt)
{
    return seconds - dt > TIME_ROUNDING ? seconds - dt : 0;
}

static void grow_older(tf_world *world, int agent)
{
    const tf_life *life = &tf_traits(world, agent)->life;
    tf_vitals *vitals = &world->ecology.vitals.items[agent];
    tf_ledger *ledger = tf_ledger_of(world, agent);
    double speed = tf_is_carried(world, agent) ? 0 : tf_length(world->agents.velocity[agent]);
    double rate = life->upkeep + life->move_cost * speed / UNITS_IN_A_MOVE;
    double spent = tf_min(vitals->energy, rate * world->dt);
    vitals->energy -= spent;
    vitals->age += world->dt;
    vitals->digesting = count_down(vitals->digesting, world->dt);
    vitals->breed_cooldown = count_down(vitals->breed_cooldown, world->dt);
    ledger->of[TF_SPENT] += spent;
    ledger->of[TF_SECONDS_LIVED] += world->dt;
    if (vitals->energy <= 0)
        tf_die(world, agent, TF_STARVED,
               tf_because_of_amount(TF_REASON_STARVED, TF_NOBODY, vitals->age));
    else if (vitals->age >= vitals->lifespan - TIME_ROUNDING)
        tf_die(world, agent, TF_DIED_OLD,
               tf_because_of_amount(TF_REASON_OLD_AGE, TF_NOBODY, vitals->age));
}

static void announce_limit(tf_world *world, int parent)
{
    tf_ledger *ledger = tf_ledger_of(world, parent);
    if (ledger->limited_tick != TF_NONE)
        return;
    ledger->limited_tick = world->clock.tick;
    tf_emit_event(world, TF_SPECIES_LIMITED, parent, (tf_reason){0});
    tf_event *event = &TF_LAST(world->events);
    event->reason = (tf_reason){.code = TF_REASON_AT_LIMIT,
                                .subject = species_of(event),
                                .count = world->groups.items[event->id.group].members.count};
}

static void have_young(tf_world *world, int parent)
{
    const tf_agent_group *traits = tf_traits(world, parent);
    int group = world->agents.id[parent].group;
    tf_disc nest = {world->agents.position[parent], NEST * traits->radius};
    int young = world->groups.items[group].members.count < traits->life.limit
                    ? tf_add_agent(world, group, &nest)
                    : TF_NONE;
    if (young == TF_NONE) {
        announce_limit(world, parent);
        return;
    }
    /* A nest may reach through a thin wall, which nothing that is born there may cross. */
    if (!tf_terrain_clear(&world->terrain, nest.centre,
                          tf_copy_nearest_agent(world, parent, world->agents.position[young]), 0))
        tf_world_put(world, young, tf_route_origin(world, parent));
    world->agents.velocity[young] = world->agents.velocity[parent];
    world->agents.heading[young] = world->agents.heading[parent];

    tf_vitals *new_vitals = begin_life(world, young);
    tf_vitals *vitals = &world->ecology.vitals.items[parent];
    new_vitals->energy = vitals->energy /= 2;
    vitals->breed_cooldown = traits->life.breed_every;
    tf_ledger_of(world, parent)->of[TF_BIRTHS]++;
    tf_emit_event(world, TF_AGENT_BORN, young,
                  tf_because(TF_REASON_YOUNG_OF, tf_agent_subject(world, parent)));
}

static void breed(tf_world *world, int group)
{
    const tf_agent_group *traits = tf_group_traits(world, group);
    const tf_ints *members = &world->groups.items[group].members;
    for (int i = 0, adults = members->count; tf_breeds(traits) && i < adults; i++) {
        const tf_vitals *vitals = &world->ecology.vitals.items[members->items[i]];
        if (vitals->energy >= traits->life.breed_at && vitals->breed_cooldown == 0)
            have_young(world, members->items[i]);
    }
}

void tf_advance_food_chain(tf_world *world)
{
    if (!world->level->has_food_chain)
        return;
    int before = world->population;
    TF_EACH_AGENT(world, agent)
        if (tf_traits(world, agent)->lives)
            grow_older(world, agent);
    world->ecology.plants.grown +=
        tf_plant_grid_grow(&world->ecology.plant_grid, &world->terrain, world->dt);
    tf_graze_plants(world);
    tf_kill_prey(world);
    if (world->population < before) {
        tf_agent_pool_update(world);
        announce_extinctions(world);
    }

    before = world->population;
    for (int group = 0; group < world->groups.count; group++)
        breed(world, group);
    if (world->population > before)
        tf_agent_pool_update(world);
}
