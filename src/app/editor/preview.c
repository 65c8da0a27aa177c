#include "app/editor/preview.h"

#include "formats/level/level_file.h"
#include "formats/level/planets.h"

/* The most that is loaded for each frame of a drag, which lets routes and warnings follow it. */
enum {
    MAX_LIVE_PLANETS = 200,
    MAX_LIVE_AGENTS = 1000,
    MAX_LIVE_BYTES = 20000
};

bool tf_needs_preview(const tf_editor *editor)
{
    const tf_level *level = editor->settled.level;
    return level->planet_count > MAX_LIVE_PLANETS || level->agent_count > MAX_LIVE_AGENTS ||
           editor->draft->text.count > MAX_LIVE_BYTES;
}

/* False if it is invalid, or has no place of its own. */
static bool read_ghost(tf_reader *reader, tf_entry_list roll, const tf_yaml *yaml,
                       tf_preview_shape *ghost)
{
    int mark = tf_diagnostics_mark(reader->diagnostics);
    if (roll == TF_AGENT_LIST) {
        tf_agent_group agents = {0};
        tf_read_section(reader, &TF_AGENT_SECTION, yaml, &agents);
        *ghost = (tf_preview_shape){tf_circle(agents.entry.at, agents.radius + agents.spread),
                                    agents.heading, agents.entry.color};
        return tf_yaml_find(yaml, "at") != NULL;
    }
    tf_planet_group group = {0};
    (roll == TF_ZONE_LIST ? tf_read_zone : tf_read_planet)(reader, yaml, &group);
    if (tf_diagnostics_mark(reader->diagnostics) != mark || !group.entry.is_placed)
        return false;
    *ghost = (tf_preview_shape){tf_planet_shape_with(&group, group.radius.high, group.angle.low),
                                INFINITY, group.entry.color};
    return true;
}

bool tf_preview(tf_editor *editor, tf_change *change)
{
    const tf_level *level = change->world->level;
    tf_arena arena = {0};
    tf_reader reader = {level, &arena, .diagnostics = tf_diagnostics_create()};
    int mark = tf_diagnostics_mark(reader.diagnostics);
    int old = editor->ghosts.count;
    for (tf_pick pick = {0}; pick.roll < TF_TRIGGER_LISTS; pick.roll++) {
        int known = tf_count_of(level, pick.roll);
        for (pick.index = 0; pick.index < change->entries[pick.roll].count; pick.index++) {
            const tf_yaml *yaml = *tf_written(change, pick);
            tf_preview_shape ghost;
            if ((pick.index >= known || yaml != tf_yaml_of(tf_entry_of(level, pick))) &&
                read_ghost(&reader, pick.roll, yaml, &ghost))
                TF_PUSH(editor->ghosts, ghost);
        }
    }
    bool ok = tf_diagnostics_mark(reader.diagnostics) == mark;
    if (ok) {
        editor->ghosts.count -= old;
        for (int i = 0; i < editor->ghosts.count; i++)
            editor->ghosts.items[i] = editor->ghosts.items[old + i];
        tf_arena_release(&editor->ghost_arena);
        editor->ghost_arena = arena;
        editor->gesture.has_preview = true;
    } else {
        editor->ghosts.count = old;
        tf_text_set(&editor->refusal, tf_finding_at(reader.diagnostics, true, 0).cause);
        tf_arena_release(&arena);
    }
    tf_diagnostics_destroy(reader.diagnostics);
    tf_change_finish(change);
    tf_arena_release(&editor->arena);
    return ok;
}
