#include "engine/world/fleets.h"

#include "base/angle.h"
#include "engine/world/world.h"

/* The room between neighbours: this share of a follower's radius, and at least this much. */
static const double GAP_IN_RADII = 1.25;
static const double MIN_GAP = 5;

enum {
    LONE_ROW = 8, /* up to this many make one half ring, which grows to fit them; more make rows */
    OPEN_WEDGE = 10,
    RING_ROW = 3, /* a ring stands this many rows out, to have room for others inside */
};

const tf_fleet *tf_fleet_led_by(const tf_fleets *fleets, int agent)
{
    int fleet = agent < fleets->by_leader.count ? fleets->by_leader.items[agent] : TF_NONE;
    return fleet == TF_NONE ? NULL : &fleets->list.items[fleet];
}

static double radius_that_holds(int count, double spacing)
{
    return spacing / (2 * tf_direction(90.0 / count).y);
}

static double row_radius(const tf_fleet *fleet, int row)
{
    return fleet->inner + row * fleet->spacing;
}

int tf_row_capacity(const tf_fleet *fleet, int row)
{
    double radius = row_radius(fleet, row);
    int count = (int)tf_min(TF_PI * radius / fleet->spacing, TF_MAX_AGENTS) + 1;
    while (count > 1 && radius_that_holds(count, fleet->spacing) > radius)
        count--;
    return count;
}

tf_vec2 tf_slot_offset(const tf_fleet *fleet, int row, int index, int count)
{
    return tf_scale(tf_direction(180.0 / count * index + 90 + 90.0 / count),
                    row_radius(fleet, row));
}

static void lay_in_half_rings(tf_fleet *fleet, tf_slot *slots)
{
    for (int placed = 0; placed < fleet->count; fleet->rows++) {
        int count = tf_min_int(tf_row_capacity(fleet, fleet->rows), fleet->count - placed);
        for (int i = 0; i < count; i++)
            slots[placed++].offset = tf_slot_offset(fleet, fleet->rows, i, count);
    }
}

/* A V while they are few, and else a filled triangle. */
static void lay_in_wedge(const tf_fleet *fleet, tf_slot *slots)
{
    for (int placed = 0, rank = 1; placed < fleet->count; rank++) {
        int count = fleet->count <= OPEN_WEDGE ? 2 : rank + 1;
        for (int i = 0; i < count && placed < fleet->count; i++)
            slots[placed++].offset =
                tf_vec(-fleet->inner - (rank - 1) * fleet->spacing,
                       rank * fleet->spacing * ((double)i / (count - 1) - 0.5));
    }
}

static void lay_in_rings(const tf_fleet *fleet, tf_slot *slots)
{
    for (int placed = 0, row = RING_ROW; placed < fleet->count; row++) {
        int count = tf_min_int(2 * tf_row_capacity(fleet, row), fleet->count - placed);
        for (int i = 0; i < count; i++)
            slots[placed++].offset =
                tf_scale(tf_direction(360.0 * (i + 0.5) / count), row_radius(fleet, row));
    }
}

/* A follower that leads a fleet of its own needs room for all of it. */
static void lay_out(tf_fleets *fleets, tf_fleet *fleet, const tf_world *world)
{
    const int *followers = &fleets->followers.items[fleet->first];
    tf_slot *slots = &fleets->slots.items[fleet->first];
    double widest = 0;
    double gap = MIN_GAP;
    for (int i = 0; i < fleet->count; i++) {
        const tf_fleet *own = tf_fleet_led_by(fleets, followers[i]);
        double radius = tf_traits(world, followers[i])->radius;
        widest = tf_max(widest, own ? own->reach : radius);
        gap = tf_max(gap, GAP_IN_RADII * radius);
        fleet->size += 1 + (own ? own->size : 0);
    }
    fleet->spacing = 2 * widest + gap;
    fleet->inner = tf_max(tf_traits(world, fleet->leader)->radius + widest + gap, fleet->spacing);
    if (fleet->count <= LONE_ROW)
        fleet->inner = tf_max(fleet->inner, radius_that_holds(fleet->count, fleet->spacing));
    lay_in_half_rings(fleet, slots);
    fleet->reach = row_radius(fleet, fleet->rows - 1) + widest;

    fleet->formation = tf_traits(world, fleet->leader)->formation;
    if (fleet->formation == TF_HALF_RING)
        return;
    for (int i = 0; fleet->formation == TF_COLUMN && i < fleet->count; i++)
        slots[i].offset = tf_vec(-fleet->inner - i * fleet->spacing, 0);
    if (fleet->formation != TF_COLUMN)
        (fleet->formation == TF_WEDGE ? lay_in_wedge : lay_in_rings)(fleet, slots);
    fleet->reach = tf_length(slots[fleet->count - 1].offset) + widest;
}

/* Each gets the slot that it claims, if that exists and is free. The others fill up the rest. */
static void hand_out_slots(tf_fleets *fleets, const tf_fleet *fleet, const tf_world *world)
{
    const int *followers = &fleets->followers.items[fleet->first];
    tf_slot *slots = &fleets->slots.items[fleet->first];
    tf_ints unplaced = {0};
    for (int i = 0; i < fleet->count; i++)
        slots[i].holder = TF_NONE;
    for (int i = 0; i < fleet->count; i++) {
        int claim = tf_mind_of(world, followers[i])->intent.slot_number - 1;
        if (claim >= 0 && claim < fleet->count && slots[claim].holder == TF_NONE)
            slots[claim].holder = followers[i];
        else
            TF_PUSH(unplaced, followers[i]);
    }
    for (int i = 0, next = 0; next < unplaced.count; i++)
        if (slots[i].holder == TF_NONE)
            slots[i].holder = unplaced.items[next++];
    TF_RELEASE(unplaced);
}

/* Followers as linked lists: the first of each leader, and the next after each follower. */
typedef struct follower_links {
    int *first, *next;
} follower_links;

static void add_fleet(tf_fleets *fleets, follower_links links, int leader)
{
    if (links.first[leader] == TF_NONE)
        return;
    tf_fleet fleet = {.leader = leader, .first = fleets->followers.count};
    for (int agent = links.first[leader]; agent != TF_NONE; agent = links.next[agent])
        TF_PUSH(fleets->followers, agent);
    fleet.count = fleets->followers.count - fleet.first;
    fleets->by_leader.items[leader] = TF_PUSH(fleets->list, fleet);
}

void tf_fleets_form(tf_fleets *fleets, const tf_world *world)
{
    int count = world->agents.count;
    const int *leaders = world->agents.leader;
    follower_links links = {TF_NEW(int, count), TF_NEW(int, count)};
    fleets->list.count = fleets->followers.count = 0;
    TF_RESIZE(fleets->by_leader, count);
    for (int agent = 0; agent < count; agent++)
        links.first[agent] = fleets->by_leader.items[agent] = TF_NONE;
    for (int agent = count - 1; agent >= 0; agent--) {
        if (leaders[agent] != TF_NONE && tf_is_alive(world, agent)) {
            links.next[agent] = links.first[leaders[agent]];
            links.first[leaders[agent]] = agent;
        }
    }
    for (int agent = 0; agent < count; agent++)
        if (leaders[agent] == TF_NONE)
            add_fleet(fleets, links, agent);
    for (int i = 0; i < fleets->followers.count; i++)
        add_fleet(fleets, links, fleets->followers.items[i]);
    TF_RESIZE(fleets->slots, fleets->followers.count);
    for (int i = fleets->list.count - 1; i >= 0; i--) {
        lay_out(fleets, &fleets->list.items[i], world);
        hand_out_slots(fleets, &fleets->list.items[i], world);
    }
    free(links.first);
    free(links.next);
}

typedef struct place_in_line {
    double astern;
    int agent;
} place_in_line;

static int foremost_first(const void *a, const void *b)
{
    const place_in_line *p = a;
    const place_in_line *q = b;
    return p->astern != q->astern ? (p->astern > q->astern ? 1 : -1) : p->agent - q->agent;
}

/* For slots in a line, sorting gives the least sum of squared distances. */
static void line_up(tf_world *world, const tf_fleet *fleet)
{
    const tf_agents *agents = &world->agents;
    place_in_line *line = TF_NEW(place_in_line, fleet->count);
    for (int i = 0; i < fleet->count; i++) {
        int agent = world->fleets.followers.items[fleet->first + i];
        tf_vec2 to_leader = tf_offset(tf_world_bounds(world), agents->position[agent],
                                      agents->position[fleet->leader]);
        line[i] = (place_in_line){tf_dot(to_leader, agents->heading[fleet->leader]), agent};
    }
    qsort(line, (size_t)fleet->count, sizeof *line, foremost_first);
    for (int i = 0; i < fleet->count; i++) {
        tf_intent *intent = &tf_mutable_mind(world, line[i].agent)->intent;
        intent->slot_number = i + 1;
        intent->slot = tf_advance(agents->position[fleet->leader], agents->heading[fleet->leader],
                                  -fleet->inner - i * fleet->spacing);
    }
    free(line);
}

void tf_fleets_reshape(tf_world *world)
{
    for (int i = 0; i < world->fleets.list.count; i++) {
        const tf_fleet *fleet = &world->fleets.list.items[i];
        if (fleet->formation != TF_COLUMN &&
            tf_traits(world, fleet->leader)->formation == TF_COLUMN)
            line_up(world, fleet);
    }
    tf_fleets_form(&world->fleets, world);
}

void tf_fleets_release(tf_fleets *fleets)
{
    TF_RELEASE(fleets->list);
    TF_RELEASE(fleets->followers);
    TF_RELEASE(fleets->slots);
    TF_RELEASE(fleets->by_leader);
}
