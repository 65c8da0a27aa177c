/* Why a `best` runs the option that it does: each score, with the rules that fired. */
#include "app/debugger/panels.h"
#include "engine/goals/composite/best.h"
#include "engine/goals/describe.h"
#include "engine/goals/fuzzy.h"
#include "ui/widgets.h"

static const double ROW_HEIGHT = 21;
static const double BAR_WIDTH = 110;
static const double NUMBER_ROOM = 36;

#define RULE_TEXT ((tf_style){TF_SANS, 11, TF_MUTED})

/* The running `best` that the pointer is on, or else the innermost, of the active branch if that
 * has one. */
static int chooser_to_show(const tf_app *app)
{
    const tf_world *world = app->session.world;
    const tf_goal_tree *tree = tf_tree_of(world, app->selection.focus);
    int leaf = tf_active_leaf(world, app->selection.focus);
    int active = TF_NONE;
    int other = TF_NONE;
    for (int node = 0; tree && node < tree->node_count; node++) {
        if (!tree->nodes[node].rulebook ||
            tf_goal_state_of(world, app->selection.focus, node).status != TF_RUNNING)
            continue;
        if (node == app->debugger->tree.hovered)
            return node;
        *(node <= leaf && leaf < tree->nodes[node].end ? &active : &other) = node;
    }
    return active != TF_NONE ? active : other;
}

/* Returns the height that it took. */
static double draw_bar(tf_app *app, const tf_goal *option, double score, tf_rect row)
{
    tf_canvas *canvas = &app->ui->canvas;
    tf_status status = option->state->status;
    double middle = tf_rect_centre(row).y;
    double right = row.x + row.width;
    tf_rect bar = {right - NUMBER_ROOM - BAR_WIDTH, middle - 4, BAR_WIDTH, 8};
    tf_color color = status == TF_RUNNING ? tf_goal_color(option->tree, option->node) : TF_MUTED;
    tf_meter(app->ui, bar, score, tf_fade(color, status == TF_RUNNING ? 1 : 0.6));
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_format(text, "%.2f", score);
    tf_write_right(canvas, tf_vec(right, middle), TF_SMALL_CODE_TEXT(color), text->items);
    tf_status_sign(app->ui, tf_vec(row.x + 4, middle), status == TF_ABORTED ? TF_PENDING : status,
                   status == TF_FAILED ? TF_RED : color);
    tf_text_add_goal(tf_scratch_text(app->ui), app->session.world->level, option->tree,
                     option->node, NULL);
    tf_paragraph label =
        tf_paragraph_at(tf_vec(row.x + 16, middle), bar.x - row.x - 22, TF_SMALL_CODE_TEXT(TF_INK));
    tf_paragraph_add(canvas, &label, TF_SMALL_CODE_TEXT(status == TF_RUNNING ? color : TF_INK),
                     text->items);
    return ROW_HEIGHT + label.pen.y;
}

static double draw_fired_rules(tf_app *app, const tf_option *option, const tf_score *score,
                               tf_rect row)
{
    double height = 0;
    for (int i = 0; i < option->rule_count; i++) {
        if (score->strengths[i] <= 0)
            continue;
        tf_text *text = tf_scratch_text(app->ui);
        tf_text_format(text, "%s (%.2f)", option->rules[i].text, score->strengths[i]);
        height += tf_write_wrapped(&app->ui->canvas, tf_vec(row.x + 16, row.y + height + 5),
                                   RULE_TEXT, row.width - 16, text->items);
    }
    return height;
}

double tf_draw_scores(tf_app *app, tf_rect place)
{
    int chooser = chooser_to_show(app);
    if (chooser == TF_NONE)
        return 0;
    tf_goal goal = tf_goal_of(&app->session.history->sim->world, app->selection.focus, chooser);
    tf_readings readings = tf_take_readings(&goal);
    tf_write(&app->ui->canvas, tf_vec(place.x, place.y + 18), TF_HEADING_TEXT, "WHY THIS ONE");
    tf_rect row = {place.x, place.y + 28, place.width, ROW_HEIGHT};
    for (int i = 0, child = chooser + 1; child < goal.term->end;
         i++, child = goal.tree->nodes[child].end) {
        tf_goal option = tf_goal_at(&goal, child);
        tf_score score = tf_score_option(&readings, i);
        row.y += draw_bar(app, &option, score.value, row);
        double retry = tf_seconds_until_retry(&goal, child);
        if (retry > 0) {
            tf_text_format(tf_scratch_text(app->ui),
                           "it failed, and is passed over for another %.1f s", retry);
            row.y += tf_write_wrapped(&app->ui->canvas, tf_vec(row.x + 16, row.y + 5),
                                      (tf_style){TF_SANS, 11, TF_RED}, row.width - 16,
                                      app->ui->scratch.items);
        }
        row.y += draw_fired_rules(app, &readings.book->options[i], &score, row);
    }
    row.y += 6;
    for (int variable = 0; variable < readings.book->variable_count; variable++) {
        tf_text *text = tf_scratch_text(app->ui);
        tf_text_add_reading(text, &readings, variable);
        row.y += tf_write_wrapped(&app->ui->canvas, tf_vec(row.x, row.y + 6),
                                  (tf_style){TF_MONO, 11, TF_INK}, row.width, text->items);
    }
    return row.y - place.y;
}
