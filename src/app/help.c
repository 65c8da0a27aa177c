#include <string.h>

#include "app/panels.h"

static const double COLUMN_WIDTH = 460;
static const double KEY_WIDTH = 118;
static const double KEY_GAP = 3;
static const double PADDING = 26;
static const double ROW_HEIGHT = 19.5;
static const double HEADING_HEIGHT = 31;
static const double TITLE_HEIGHT = 30;

typedef struct help_row {
    const char *keys; /* prompts, with a bar between keycaps; NULL for a heading */
    const char *text; /* NULL for the end of a column */
} help_row;

#define KEY(name) "{key:" #name "}"
#define PAIR(first, second) KEY(first) "|" KEY(second)
#define CLUSTER(stem, end)                                                                         \
    PAIR(stem##_up##end, stem##_left##end) "|" PAIR(stem##_down##end, stem##_right##end)

/* clang-format off */
static const help_row PLAYING_LEFT[] = {
    {NULL, "FLYING"},
    {"Click", "Send the leader there"},
    {CLUSTER(steer, ), "Steer the leader"},
    {CLUSTER(steer, _2), "Steer it too"},
    {KEY(aim), "Move the pointer by those; then click"},
    {"Click a ship", "Select it; Shift adds, a drag takes many"},
    {KEY(select_fleet), "Select the whole fleet"},
    {KEY(select_next), "Select the next ship"},
    {KEY(cancel), "Select nothing; then the menu"},
    {NULL, "ORDERS, FOR THE SELECTED OR ELSE ONE IDLE FOLLOWER"},
    {KEY(seek), "Seek: fly to the pointer and back"},
    {KEY(scout), "Scout: look for a stranger, from the pointer"},
    {KEY(dig), "Dig: destroy the planet at the pointer"},
    {KEY(post), "Post: fly to the pointer and stay"},
    {KEY(chase), "Chase the stranger at the pointer"},
    {KEY(formation), "The next formation"},
    {"Shift", "Queue the order after the others"},
    {"Right click", "Seek, scout or dig, by what is there"},
    {KEY(recall), "Recall the selected, or else everyone"},
    {NULL, "TIME"},
    {KEY(pause), "Pause"},
    {KEY(fast_forward), "Fast-forward"},
    {PAIR(step_back, step_on), "Step one tick back, or on"},
    {KEY(rewind), "Rewind five seconds"},
    {PAIR(first_tick, last_tick), "Go to the first tick, or the latest"},
    {PAIR(slower, faster), "Slower, faster"},
    {KEY(restart), "Restart"},
    {0},
};

static const help_row PLAYING_RIGHT[] = {
    {NULL, "DEBUGGING THE SHIP IN THE PANEL, AND THE LEVEL"},
    {"Click a goal", "Set a breakpoint; with Shift, for any ship"},
    {PAIR(search, flood_fill), "Replay its last A* search, or the flood fill"},
    {KEY(follow), "Follow it with the camera"},
    {KEY(find), "Filter the event log by text"},
    {KEY(edit), "Edit this level"},
    {KEY(keep_tick), "When the file is saved, stay at this tick"},
    {NULL, "OVERLAY"},
    {KEY(overlay), "The whole overlay"},
    {KEY(goals), "Goals beside each ship"},
    {KEY(tree), "The selected ship's goal tree"},
    {KEY(graph), "The navigation graph"},
    {KEY(paths), "Routes"},
    {KEY(los), "Shadows and lines of sight"},
    {KEY(forces), "Feelers and forces"},
    {KEY(panic), "Panic radius"},
    {KEY(field), "The Laplace field"},
    {KEY(lab), "The lab: sliders, tools and plots"},
    {KEY(time), "Where the time of a frame goes"},
    {KEY(timeline), "The timeline; drag on it to rewind"},
    {0},
};

static const help_row EDITING_LEFT[] = {
    {NULL, "PLACING: CLICK, OR DRAG TO SIZE; SHIFT KEEPS THE TOOL"},
    {KEY(place_circle), "A circle"},
    {KEY(place_ellipse), "An ellipse"},
    {KEY(place_box), "A box"},
    {KEY(place_triangle), "A triangle"},
    {KEY(place_agent), "An agent"},
    {KEY(place_zone), "A zone"},
    {KEY(snap), "Snap to round numbers"},
    {NULL, "SELECTING"},
    {"Click", "Select; Shift adds, a drag takes many"},
    {KEY(pick_all), "Select everything"},
    {KEY(pick_next), "Select the next, even an empty group"},
    {KEY(cancel), "Select nothing, and show the level's keys"},
    {NULL, "CHANGING THE SELECTION"},
    {"Drag", "Move it; by a handle, resize or turn it"},
    {CLUSTER(nudge, ), "Move it a step"},
    {PAIR(turn_left, turn_right), "Turn it"},
    {PAIR(shrink, grow), "Shrink it, grow it"},
    {KEY(duplicate), "Duplicate it"},
    {KEY(delete), "Delete it"},
    {KEY(undo), "Undo"},
    {KEY(redo), "Redo"},
    {0},
};

static const help_row EDITING_RIGHT[] = {
    {NULL, "TRYING IT OUT"},
    {KEY(save), "Save"},
    {KEY(edit), "Play it, saved or not; again to come back"},
    {KEY(overlay), "The whole overlay"},
    {KEY(graph), "The graph, red where it cannot get to"},
    {KEY(paths), "First routes"},
    {KEY(los), "What the selected agent sees"},
    {KEY(goals), "Goals and names"},
    {0},
};

/* At the foot of the right column. */
static const help_row WINDOW[] = {
    {NULL, "WINDOW"},
    {"Right drag", "Pan"},
    {PAIR(zoom_out, zoom_in) "|Wheel", "Zoom out, zoom in"},
    {KEY(map), "Show the whole world"},
    {KEY(fullscreen), "Full screen"},
    {KEY(screenshot), "Save a screenshot"},
    {KEY(export), "Save the populations as CSV and PNG"},
    {KEY(help), "This help"},
    {KEY(quit), "Quit"},
    {0},
};
/* clang-format on */

static double height_of(const help_row *rows)
{
    double height = 0;
    for (; rows->text; rows++)
        height += rows->keys ? ROW_HEIGHT : HEADING_HEIGHT;
    return height;
}

/* Returns their width. */
static double draw_keycaps(tf_view *view, tf_vec2 at, const char *keys)
{
    tf_text prompt = {0};
    double width = 0;
    for (size_t length = 0; *keys; keys += length + (keys[length] == '|')) {
        length = strcspn(keys, "|");
        tf_text_clear(&prompt);
        tf_text_add_bytes(&prompt, keys, (int)length);
        tf_text *label = tf_view_text(view);
        tf_text_add_prompt(label, &view->preferences.keys, prompt.items);
        width += tf_keycap(view, tf_vec(at.x + width, at.y), label->items) + KEY_GAP;
    }
    TF_RELEASE(prompt);
    return width;
}

static void draw_rows(tf_view *view, const help_row *rows, tf_vec2 at)
{
    for (at.y -= ROW_HEIGHT / 2; rows->text; rows++) {
        at.y += rows->keys ? ROW_HEIGHT : HEADING_HEIGHT;
        if (!rows->keys) {
            tf_write(&view->canvas, at, TF_HEADING_TEXT, rows->text);
            continue;
        }
        double indent = tf_max(KEY_WIDTH, draw_keycaps(view, at, rows->keys) + KEY_GAP);
        tf_write_within(&view->canvas, tf_vec(at.x + indent, at.y), TF_BODY_TEXT,
                        COLUMN_WIDTH - indent - 10, rows->text);
    }
}

void tf_draw_help(tf_view *view)
{
    tf_canvas *canvas = &view->canvas;
    const help_row *left = view->editor.is_open ? EDITING_LEFT : PLAYING_LEFT;
    const help_row *right = view->editor.is_open ? EDITING_RIGHT : PLAYING_RIGHT;
    tf_vec2 size = tf_vec(2 * (COLUMN_WIDTH + PADDING),
                          tf_max(height_of(left), height_of(right) + height_of(WINDOW)) +
                              TITLE_HEIGHT + PADDING);
    tf_vec2 corner = tf_scale(tf_sub(canvas->size, size), 0.5);
    tf_paint_rect(canvas, canvas->clip, tf_fade(TF_VOID, 0.6));
    tf_paint_plate(canvas, (tf_rect){corner.x, corner.y, size.x, size.y}, 10, TF_PANEL, TF_BORDER);
    tf_hotspot_add(view, canvas->clip, (tf_action){.verb = TF_DO_HELP});

    tf_vec2 at = tf_add(corner, tf_vec(PADDING, PADDING));
    tf_write(canvas, at, TF_TITLE_TEXT, "Keys");
    tf_text *note = tf_view_text(view);
    tf_text_add_prompt(note, &view->preferences.keys,
                       "Settings changes them. {key:help}, {key:cancel} or a click closes this");
    tf_write_right(canvas, tf_vec(corner.x + size.x - PADDING, at.y), TF_NOTE_TEXT, note->items);
    at.y += 6;
    draw_rows(view, left, at);
    draw_rows(view, right, tf_vec(at.x + COLUMN_WIDTH, at.y));
    draw_rows(view, WINDOW, tf_vec(at.x + COLUMN_WIDTH, at.y + height_of(right)));
}
