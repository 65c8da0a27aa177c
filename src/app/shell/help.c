/* The help screen. A command with `help` in its table is listed without a row here. */
#include <string.h>

#include "app/shell/hud.h"
#include "ui/widgets.h"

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
    int page;         /* if the text is empty, the row stands for the commands of this page */
} help_row;

#define KEY(name) "{key:" #name "}"
#define PAIR(first, second) KEY(first) "|" KEY(second)
#define CLUSTER(stem, end)                                                                         \
    PAIR(stem##_up##end, stem##_left##end) "|" PAIR(stem##_down##end, stem##_right##end)

/* clang-format off */
#define COMMANDS_OF(key_page) {.text = "", .page = (key_page)}

static const help_row PLAYING_LEFT[] = {
    {NULL, .text = "FLYING"},
    {"Click", .text = "Send the leader there"},
    {CLUSTER(steer, ), .text = "Steer the leader"},
    {CLUSTER(steer, _2), .text = "Steer it too"},
    {KEY(aim), .text = "Move the pointer by those; then click"},
    {"Click a ship", .text = "Select it; Shift adds, a drag takes many"},
    {KEY(select_fleet), .text = "Select the whole fleet"},
    {KEY(select_next), .text = "Select the next ship"},
    {KEY(cancel), .text = "Select nothing; then the menu"},
    {KEY(switch_planner), .text = "Switch between the exact and grid planners"},
    {KEY(planners), .text = "Compare their routes"},
    {NULL, .text = "ORDERS, FOR THE SELECTED OR ELSE ONE IDLE FOLLOWER"},
    {KEY(seek), .text = "Seek: fly to the pointer and back"},
    {KEY(scout), .text = "Scout: look for a stranger, from the pointer"},
    {KEY(dig), .text = "Dig: destroy the planet at the pointer"},
    {KEY(post), .text = "Post: fly to the pointer and stay"},
    {KEY(chase), .text = "Chase the stranger at the pointer"},
    {KEY(formation), .text = "The next formation"},
    {"Shift", .text = "Queue the order after the others"},
    {"Right click", .text = "Seek, scout or dig, by what is there"},
    COMMANDS_OF(TF_FLEET_KEYS),
    {NULL, .text = "TIME"},
    {KEY(pause), .text = "Pause"},
    {KEY(fast_forward), .text = "Fast-forward"},
    {PAIR(step_back, step_on), .text = "Step one tick back, or on"},
    {KEY(rewind), .text = "Rewind five seconds"},
    {PAIR(first_tick, last_tick), .text = "Go to the first tick, or the latest"},
    {PAIR(slower, faster), .text = "Slower, faster"},
    {KEY(restart), .text = "Restart"},
    {0},
};

static const help_row PLAYING_RIGHT[] = {
    {NULL, .text = "DEBUGGING THE SHIP IN THE PANEL, AND THE LEVEL"},
    {"Click a goal", .text = "Set a breakpoint; with Shift, for any ship"},
    {PAIR(search, flood_fill), .text = "Replay its last A* search, or the flood fill"},
    {KEY(follow), .text = "Follow it with the camera"},
    {KEY(find), .text = "Filter the event log by text"},
    {KEY(edit_tree), .text = "Edit its goal tree"},
    {KEY(edit), .text = "Edit this level"},
    {KEY(keep_tick), .text = "When the file is saved, stay at this tick"},
    {NULL, .text = "OVERLAY"},
    COMMANDS_OF(TF_DEBUGGER_KEYS),
    {0},
};

static const help_row EDITING_LEFT[] = {
    {NULL, .text = "PLACING: CLICK, OR DRAG TO SIZE; SHIFT KEEPS THE TOOL"},
    {KEY(place_circle), .text = "A circle"},
    {KEY(place_ellipse), .text = "An ellipse"},
    {KEY(place_box), .text = "A box"},
    {KEY(place_triangle), .text = "A triangle"},
    {KEY(place_agent), .text = "An agent"},
    {KEY(place_zone), .text = "A zone"},
    {KEY(snap), .text = "Snap to round numbers"},
    {NULL, .text = "SELECTING"},
    {"Click", .text = "Select; Shift adds, a drag takes many"},
    {KEY(pick_all), .text = "Select everything"},
    {KEY(pick_next), .text = "Select the next, even an empty group"},
    {KEY(objects), .text = "Search the list of objects"},
    {KEY(cancel), .text = "Select nothing, and show the level's keys"},
    {NULL, .text = "CHANGING THE SELECTION"},
    {"Drag", .text = "Move it; by a handle, resize or turn it"},
    {CLUSTER(nudge, ), .text = "Move it a step"},
    {PAIR(turn_left, turn_right), .text = "Turn it"},
    {PAIR(shrink, grow), .text = "Shrink it, grow it"},
    COMMANDS_OF(TF_EDITOR_KEYS),
    {0},
};

static const help_row EDITING_RIGHT[] = {
    {NULL, .text = "DRAWING: CLICK EACH CORNER"},
    {KEY(draw_polygon), .text = "A polygon"},
    {KEY(draw_wall), .text = "A wall"},
    {KEY(draw_zone), .text = "A zone that is a polygon"},
    {KEY(finish_outline), .text = "Finish; or click the first or last corner"},
    {"Drag a dot", .text = "Add a corner to the selection's edge"},
    {"Right click", .text = "Delete that corner"},
    {NULL, .text = "TRYING IT OUT"},
    {KEY(save), .text = "Save"},
    {KEY(edit), .text = "Play it, saved or not; again to come back"},
    {KEY(edit_tree), .text = "Edit the selected agent's goal tree"},
    {KEY(overlay), .text = "The whole overlay"},
    {KEY(graph), .text = "The graph, red where it cannot get to"},
    {KEY(paths), .text = "First routes"},
    {KEY(los), .text = "What the selected agent sees"},
    {KEY(goals), .text = "Goals and names"},
    {0},
};

static const help_row TREE_LEFT[] = {
    {NULL, .text = "MOVING ABOUT THE TREE"},
    {"Arrows", .text = "Move the focus, or the cursor in the world"},
    {"Enter|Click", .text = "Change what has the focus"},
    {"M|Right click", .text = "All that can be done to its node"},
    {"F", .text = "Fold or unfold it"},
    {"T", .text = "Choose another tree"},
    {NULL, .text = "CHANGING THE NODE"},
    {"A|I", .text = "Add one after it, or before it"},
    {"C", .text = "Change it to another kind"},
    {"W|U", .text = "Wrap it, unwrap it"},
    {"O", .text = "Switch it off, or on"},
    {"E", .text = "Extract it as a named goal"},
    {"Ctrl Arrows", .text = "Move it up, down, in or out; or drag it"},
    {"Ctrl C|Ctrl X", .text = "Copy it, or cut it, as YAML"},
    {"Ctrl V", .text = "Paste after it"},
    {"Ctrl D|Delete", .text = "Duplicate it, delete it"},
    {0},
};

static const help_row TREE_RIGHT[] = {
    {NULL, .text = "WAYPOINTS"},
    {"Drag", .text = "Move one; from a +, insert one"},
    {"Right click", .text = "Delete one"},
    {NULL, .text = "THE LEVEL"},
    {"Ctrl Z|Ctrl Y", .text = "Undo, redo"},
    {"Ctrl S", .text = "Save"},
    {KEY(edit_tree) "|Esc", .text = "Close the tree editor"},
    {0},
};

/* At the foot of the right column. */
static const help_row WINDOW[] = {
    {NULL, .text = "WINDOW"},
    {"Right drag", .text = "Pan"},
    {PAIR(zoom_out, zoom_in) "|Wheel", .text = "Zoom out, zoom in"},
    COMMANDS_OF(TF_TIME_KEYS),
    {0},
};
/* clang-format on */

/* Returns their width. */
static double draw_keycaps(tf_app *app, tf_vec2 at, const char *keys)
{
    tf_text prompt = {0};
    double width = 0;
    for (size_t length = 0; *keys; keys += length + (keys[length] == '|')) {
        length = strcspn(keys, "|");
        tf_text_clear(&prompt);
        tf_text_add_bytes(&prompt, keys, (int)length);
        tf_text *label = tf_prompt_text(app->ui, prompt.items);
        width += tf_keycap(app->ui, tf_vec(at.x + width, at.y), label->items) + KEY_GAP;
    }
    TF_RELEASE(prompt);
    return width;
}

static void draw_meaning(tf_app *app, tf_vec2 at, double keys_width, const char *text)
{
    double indent = tf_max(KEY_WIDTH, keys_width + KEY_GAP);
    tf_write_within(&app->ui->canvas, tf_vec(at.x + indent, at.y), TF_BODY_TEXT,
                    COLUMN_WIDTH - indent - 10, text);
}

static bool is_listed(const tf_ui_command *command, int page)
{
    return command->page == page && command->help;
}

static double height_of(const tf_keymap *keys, const help_row *rows)
{
    double height = 0;
    for (; rows->text; rows++) {
        if (*rows->text)
            height += rows->keys ? ROW_HEIGHT : HEADING_HEIGHT;
        for (int i = 0; !*rows->text && i < keys->count; i++)
            height += is_listed(&keys->commands[i], rows->page) ? ROW_HEIGHT : 0;
    }
    return height;
}

static void draw_commands(tf_app *app, int page, tf_vec2 *at)
{
    const tf_keymap *keys = app->ui->keys;
    for (int i = 0; i < keys->count; i++) {
        if (!is_listed(&keys->commands[i], page))
            continue;
        at->y += ROW_HEIGHT;
        draw_meaning(app, *at, tf_keycap(app->ui, *at, keys->labels[i]) + KEY_GAP,
                     keys->commands[i].help);
    }
}

static void draw_rows(tf_app *app, const help_row *rows, tf_vec2 at)
{
    for (at.y -= ROW_HEIGHT / 2; rows->text; rows++) {
        if (!*rows->text) {
            draw_commands(app, rows->page, &at);
        } else if (rows->keys) {
            at.y += ROW_HEIGHT;
            draw_meaning(app, at, draw_keycaps(app, at, rows->keys), rows->text);
        } else {
            at.y += HEADING_HEIGHT;
            tf_write(&app->ui->canvas, at, TF_HEADING_TEXT, rows->text);
        }
    }
}

void tf_draw_help(tf_app *app)
{
    tf_canvas *canvas = &app->ui->canvas;
    const help_row *left = app->mode.is_editing ? EDITING_LEFT : PLAYING_LEFT;
    const help_row *right = app->mode.is_editing ? EDITING_RIGHT : PLAYING_RIGHT;
    left = app->mode.edits_tree ? TREE_LEFT : left;
    right = app->mode.edits_tree ? TREE_RIGHT : right;
    tf_vec2 size =
        tf_vec(2 * (COLUMN_WIDTH + PADDING),
               tf_max(height_of(app->ui->keys, left),
                      height_of(app->ui->keys, right) + height_of(app->ui->keys, WINDOW)) +
                   TITLE_HEIGHT + PADDING);
    tf_vec2 corner = tf_scale(tf_sub(canvas->size, size), 0.5);
    tf_paint_rect(canvas, canvas->clip, tf_fade(TF_VOID, 0.6));
    tf_paint_rounded_rect(canvas, (tf_rect){corner.x, corner.y, size.x, size.y}, 10, TF_PANEL,
                          TF_BORDER);
    if (tf_clickable(app->ui, TF_ID("close_help"), canvas->clip).clicked)
        app->mode.help_open = false;

    tf_vec2 at = tf_add(corner, tf_vec(PADDING, PADDING));
    tf_write(canvas, at, TF_TITLE_TEXT, "Keys");
    tf_text *note = tf_prompt_text(
        app->ui, app->mode.edits_tree
                     ? "{key:help}, {key:cancel} or a click closes this"
                     : "Settings changes them. {key:help}, {key:cancel} or a click closes this");
    tf_write_right(canvas, tf_vec(corner.x + size.x - PADDING, at.y), TF_NOTE_TEXT, note->items);
    at.y += 6;
    draw_rows(app, left, at);
    draw_rows(app, right, tf_vec(at.x + COLUMN_WIDTH, at.y));
    draw_rows(app, WINDOW, tf_vec(at.x + COLUMN_WIDTH, at.y + height_of(app->ui->keys, right)));
}
