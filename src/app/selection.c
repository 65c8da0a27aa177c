#include "app/selection.h"

#include "app/app.h"
#include "engine/goals/describe.h"
#include "engine/world/agent_pool.h"
#include "formats/level/names.h"

void tf_update_selection(tf_app *app)
{
    const tf_world *world = app->session.world;
    int count = tf_max_int(world->agents.count, app->selection.occupants.count);
    TF_RESIZE(app->selection.occupants, count);
    TF_RESIZE(app->selection.selected, count);

    for (int agent = count - 1; agent >= 0; agent--) {
        tf_agent_id *occupant = &app->selection.occupants.items[agent];
        tf_subject known = {agent, TF_NONE, *occupant};
        if (!tf_is_present(world, known)) {
            *occupant = tf_is_alive(world, agent) ? world->agents.id[agent] : (tf_agent_id){0};
            app->selection.selected.items[agent] = false;
            if (agent == app->selection.focus) {
                app->selection.lost_focus = known;
                app->selection.focus = TF_NONE;
            }
        }
    }
    if (app->selection.focus == TF_NONE && tf_is_present(world, app->selection.lost_focus))
        app->selection.focus = app->selection.lost_focus.agent;
}

/* The agent of `world` that has the name of one in `old`; or `TF_NONE`. */
static int same_agent_in(const tf_world *world, const tf_world *old, int agent)
{
    tf_text name = {0};
    tf_text_add_agent(&name, old, agent);
    tf_reader reader = tf_reader_for(world, NULL, NULL);
    tf_members found = tf_members_of(world, tf_find_name(&reader, name.items));
    TF_RELEASE(name);
    return found.count == 1 ? found.agents[0] : TF_NONE;
}

static void carry_group(tf_app *app, const tf_world *old)
{
    const tf_level *level = app->session.world->level;
    const tf_ints *studied = &app->session.history->series.groups;
    tf_target same =
        tf_names_find(level, app->selection.group == TF_NONE
                                 ? ""
                                 : old->level->agents.items[app->selection.group].entry.name);
    app->selection.group = studied->count > 0 ? studied->items[0] : TF_NONE;
    if (same.kind == TF_TARGET_AGENTS && tf_is_studied(level, same.members.group))
        app->selection.group = same.members.group;
}

static void focus_on_first_thinker(tf_app *app)
{
    const tf_world *world = app->session.world;
    int *focus = &app->selection.focus;
    TF_EACH_AGENT(world, agent)
        if (*focus == TF_NONE && agent != app->session.player && tf_tree_of(world, agent))
            *focus = agent;
    if (*focus == TF_NONE)
        *focus = app->session.player;
}

void tf_carry_selection(tf_app *app, const tf_world *old)
{
    tf_selection *selection = &app->selection;
    const tf_world *world = app->session.world;
    int focus =
        old && selection->focus != TF_NONE ? same_agent_in(world, old, selection->focus) : TF_NONE;
    tf_ints selected = {0};
    for (int agent = 0; old && agent < old->agents.count; agent++)
        if (tf_is_alive(old, agent) && selection->selected.items[agent])
            TF_PUSH(selected, same_agent_in(world, old, agent));

    selection->focus = TF_NONE;
    selection->lost_focus = TF_NOBODY;
    tf_update_selection(app);
    tf_select_agent(app, TF_NONE);
    for (int i = 0; i < selected.count; i++)
        if (selected.items[i] != TF_NONE)
            selection->selected.items[selected.items[i]] = true;
    selection->focus = focus;
    focus_on_first_thinker(app);
    if (old)
        carry_group(app, old);
    TF_RELEASE(selected);
}

void tf_inspect_agent(tf_app *app, tf_subject agent)
{
    app->selection.focus = tf_is_present(app->session.world, agent) ? agent.agent : TF_NONE;
    app->selection.lost_focus = agent;
    if (!tf_is_shown(app, TF_PANEL_TREE)) {
        app->layers.on[TF_PANEL_TREE] = true;
        app->layers.hidden = false;
    }
}

void tf_select_agent(tf_app *app, int agent)
{
    for (int other = 0; other < app->selection.selected.count; other++)
        app->selection.selected.items[other] = other == agent;
    if (agent == TF_NONE)
        return;
    app->selection.focus = agent;
    if (tf_is_studied(app->session.world->level, app->session.world->agents.id[agent].group))
        app->selection.group = app->session.world->agents.id[agent].group;
}

bool tf_has_selection(const tf_app *app)
{
    TF_EACH_AGENT(app->session.world, agent)
        if (app->selection.selected.items[agent])
            return true;
    return false;
}

void tf_do_select_next(tf_app *app, int unused)
{
    (void)unused;
    int next = tf_next_agent(app->session.world, app->selection.focus);
    while (next != TF_NONE && tf_is_hidden(TF_SCENE(app), next))
        next = tf_next_agent(app->session.world, next);
    if (next == TF_NONE)
        next = tf_is_foggy(TF_SCENE(app)) ? app->session.player
                                          : tf_next_agent(app->session.world, TF_NONE);
    tf_select_agent(app, next);
}
