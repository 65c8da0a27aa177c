#include "engine/world/signals.h"

#include <string.h>

#include "engine/world/beliefs.h"
#include "engine/world/senses.h"

tf_signal tf_signal_named(const tf_term *term)
{
    tf_signal signal = {term->signal_id, .about.seen = TF_NOBODY};
    size_t length = strlen(term->signal);
    if (length >= sizeof signal.label) {
        length = sizeof signal.label - 1;
        while (((unsigned char)term->signal[length] & 0xC0U) == 0x80U) /* inside a character */
            length--;
    }
    memcpy(signal.label, term->signal, length);
    return signal;
}

void tf_send_signal(tf_world *world, int sender, tf_signal signal)
{
    signal.tick = world->clock.tick;
    signal.serial = world->signals.count;
    signal.sender = tf_agent_subject(world, sender);
    signal.from = world->agents.position[sender];
    TF_PUSH(world->signals, signal);
    world->may_hold_signals = true;
    tf_mind *mind = tf_mutable_mind(world, sender);
    for (int i = 0; i < mind->sent.count; i++) {
        if (mind->sent.items[i].name == signal.name) {
            mind->sent.items[i] = signal;
            return;
        }
    }
    TF_PUSH(mind->sent, signal);
    tf_reason_code code =
        tf_is_nobody(signal.about.seen) ? TF_REASON_SIGNAL : TF_REASON_SIGNAL_ABOUT;
    tf_emit_event(world, TF_SIGNAL_SENT, sender,
                  tf_because_of_signal(code, signal.about.seen, &signal));
}

/* Returns whether any is left. */
static bool expire(const tf_world *world, tf_mind *mind)
{
    int kept = 0;
    for (int i = 0; i < mind->heard.count; i++)
        if (tf_seconds_since(world, mind->heard.items[i].signal.tick + 1) < TF_SIGNAL_SECONDS)
            mind->heard.items[kept++] = mind->heard.items[i];
    mind->heard.count = kept;
    kept = 0;
    for (int i = 0; i < mind->sent.count; i++)
        if (tf_seconds_since(world, mind->sent.items[i].tick) < TF_SIGNAL_SECONDS)
            mind->sent.items[kept++] = mind->sent.items[i];
    mind->sent.count = kept;
    return mind->heard.count + mind->sent.count > 0;
}

static bool is_repeat(const tf_signal *a, const tf_signal *b)
{
    return tf_same_agent_id(a->sender.id, b->sender.id) &&
           tf_same_agent_id(a->about.seen.id, b->about.seen.id) &&
           a->about.seen.planet == b->about.seen.planet;
}

static void hear(tf_world *world, int agent, const tf_signal *signal, bool is_news)
{
    tf_mind *mind = tf_world_ensure_mind(world, agent);
    int held = 0;
    int needless = TF_NONE; /* the one that this repeats, or else the earliest */
    bool is_repeated = false;
    for (int i = mind->heard.count - 1; i >= 0 && !is_repeated; i--) {
        if (mind->heard.items[i].signal.name == signal->name) {
            held++;
            needless = i;
            is_repeated = is_repeat(&mind->heard.items[i].signal, signal);
        }
    }
    if (is_repeated || held == TF_MAX_RECEPTIONS)
        memmove(&mind->heard.items[needless], &mind->heard.items[needless + 1],
                (size_t)(--mind->heard.count - needless) * sizeof(tf_reception));
    TF_PUSH(mind->heard, (tf_reception){*signal, world->agents.position[agent]});
    if (signal->about.seen.agent != TF_NONE &&
        !tf_same_agent_id(signal->about.seen.id, world->agents.id[agent]))
        tf_learn_sighting(world, mind, signal->about);
    if (is_news)
        tf_emit_event(world, TF_SIGNAL_HEARD, agent,
                      tf_because_of_signal(TF_REASON_SIGNAL_FROM, signal->sender, signal));
}

static bool has_heard(const tf_mind *mind, uint64_t name)
{
    for (int i = 0; mind && i < mind->heard.count; i++)
        if (mind->heard.items[i].signal.name == name)
            return true;
    return false;
}

/* The signals of one name that an agent sees the senders of, nearest first. */
typedef struct audible {
    int count;
    int places[TF_MAX_SENDERS];
    double distances[TF_MAX_SENDERS];
} audible;

static void keep_if_audible(const tf_world *world, int agent, const tf_signal *signals, int place,
                            audible *found)
{
    const tf_signal *signal = &signals[place];
    double distance =
        tf_separation(tf_world_bounds(world), world->agents.position[agent], signal->from);
    int at = 0;
    while (at < found->count && (found->distances[at] < distance ||
                                 (found->distances[at] == distance && found->places[at] < place)))
        at++;
    if (at == TF_MAX_SENDERS || (at < found->count && found->places[at] == place) ||
        tf_same_agent_id(signal->sender.id, world->agents.id[agent]) ||
        !tf_sees_point(world, agent, signal->from))
        return;
    found->count += found->count < TF_MAX_SENDERS;
    for (int i = found->count - 1; i > at; i--) {
        found->places[i] = found->places[i - 1];
        found->distances[i] = found->distances[i - 1];
    }
    found->places[at] = place;
    found->distances[at] = distance;
}

static audible listen(const tf_world *world, int agent, const tf_signal *signals, int count)
{
    audible found = {0};
    tf_vec2 size = tf_world_bounds(world)->size;
    double farthest = tf_min(tf_traits(world, agent)->sight, tf_length(size));
    double reach = sqrt(size.x * size.y / count);
    do {
        reach = tf_min(2 * reach, farthest);
        tf_index_walk walk =
            tf_index_around(&world->signal_index, world->agents.position[agent], reach);
        for (int place; tf_index_next(&walk, &place);)
            keep_if_audible(world, agent, signals, place, &found);
    } while (reach < farthest &&
             (found.count < TF_MAX_SENDERS || found.distances[TF_MAX_SENDERS - 1] > reach));
    return found;
}

/* The signals all have one name. */
static void deliver(tf_world *world, tf_signal *signals, int count)
{
    tf_index *index = &world->signal_index;
    TF_RESIZE(index->boxes, count);
    for (int i = 0; i < count; i++) {
        if (tf_is_present(world, signals[i].sender))
            signals[i].from = world->agents.position[signals[i].sender.agent];
        index->boxes.items[i] = (tf_box){signals[i].from, signals[i].from};
    }
    index->period = world->agent_index.period;
    tf_index_build(index, 1);
    TF_EACH_AGENT(world, agent) {
        if (tf_is_swarming(world, agent))
            continue;
        audible found = listen(world, agent, signals, count);
        bool is_news = found.count > 0 && !has_heard(tf_mind_of(world, agent), signals->name);
        for (int i = found.count - 1; i >= 0; i--)
            hear(world, agent, &signals[found.places[i]], is_news && i == 0);
    }
}

/* Not by when their senders happened to think. */
static int by_name_and_sender(const void *a, const void *b)
{
    const tf_signal *one = a;
    const tf_signal *other = b;
    if (one->name != other->name)
        return one->name < other->name ? -1 : 1;
    int order = tf_compare_agent_ids(one->sender.id, other->sender.id);
    return order != 0 ? order : other->serial - one->serial;
}

void tf_deliver_signals(tf_world *world)
{
    if (!world->may_hold_signals)
        return;
    world->may_hold_signals = world->signals.count > 0;
    for (int i = 0; i < world->minds.count; i++)
        if (expire(world, &world->minds.items[i]))
            world->may_hold_signals = true;
    tf_signal *signals = world->signals.items;
    if (world->signals.count > 0)
        qsort(signals, (size_t)world->signals.count, sizeof *signals, by_name_and_sender);
    for (int first = 0, end = 0; first < world->signals.count; first = end) {
        while (end < world->signals.count && signals[end].name == signals[first].name)
            end++;
        deliver(world, &signals[first], end - first);
    }
    world->signals.count = 0;
}
