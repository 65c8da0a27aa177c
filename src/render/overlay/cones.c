/* View cones, for agents whose sight is limited in angle or in range. */
#include "engine/world/senses.h"
#include "render/fleet.h"
#include "render/on_screen.h"
#include "render/overlay/overlay.h"
#include "render/sight.h"

/* With more than this they would merge into a wash, so only those picked out are drawn. */
enum {
    MAX_CONES = 16,
    MAX_ALL_ROUND = 4,
};

typedef struct shortlist {
    int count; /* which may exceed the room */
    int agents[MAX_CONES];
} shortlist;

static void add_to(shortlist *list, int agent)
{
    if (list->count < MAX_CONES)
        list->agents[list->count] = agent;
    list->count++;
}

/* Fog and the threats' red light show these already. */
static bool is_lit_otherwise(const tf_scene *scene, int agent)
{
    return tf_is_threat(scene, agent) || (tf_is_foggy(scene) && tf_is_ours(scene, agent));
}

static void draw_cone(const tf_scene *scene, int agent, double strength)
{
    const tf_world *world = scene->world;
    tf_color color = tf_group_color(world->level, world->agents.id[agent].group);
    double fill = tf_sees_all_round(tf_traits(world, agent)) ? 0 : strength;
    tf_paint_outlined_sight(scene, agent, tf_fade(color, 0.22 * fill), tf_fade(color, 0.04 * fill),
                            tf_solid(tf_fade(color, 0.4 * strength), 1));
}

void tf_draw_view_cones(const tf_scene *scene)
{
    const tf_world *world = scene->world;
    /* In a game, rings round every ship would only hide what matters. */
    bool is_game = tf_is_mission(world->level) && scene->player != TF_NONE;
    shortlist picked = {0};
    shortlist cones = {0};
    shortlist rings = {0};
    TF_EACH_SEEN(scene, agent) {
        const tf_agent_group *traits = tf_traits(world, agent);
        bool is_ring = tf_sees_all_round(traits);
        if ((is_ring && (isinf(traits->sight) || is_game)) || is_lit_otherwise(scene, agent))
            continue;
        if (agent == scene->focus || agent == scene->player)
            draw_cone(scene, agent, 1);
        else if (scene->selected[agent])
            add_to(&picked, agent);
        else if (!tf_is_wildlife(traits))
            add_to(is_ring ? &rings : &cones, agent);
    }
    for (int i = 0; picked.count <= MAX_CONES && i < picked.count; i++)
        draw_cone(scene, picked.agents[i], 1);
    for (int i = 0; cones.count <= MAX_CONES && i < cones.count; i++)
        draw_cone(scene, cones.agents[i], tf_min(1, 1.6 / sqrt(cones.count)));
    for (int i = 0; rings.count <= MAX_ALL_ROUND && i < rings.count; i++)
        draw_cone(scene, rings.agents[i], 0.4);
}
