/* What the goal tree shows round a node: the condition of its row above it, and remarks below. */
#include <string.h>

#include "app/debugger/panels.h"
#include "debug/explanation.h"
#include "debug/rejections.h"
#include "engine/goals/describe.h"
#include "ui/widgets.h"

static const double NUMBER_ROOM = 17;
static const double ROW_GAP = 3;

enum {
    NAMED_REJECTIONS = 2
};

#define DETAIL_TEXT ((tf_style){TF_SANS, 11, tf_fade(TF_MUTED, 0.85)})

/* What `finds` rejects at one node. The tree is laid out several times in a frame, and listing
 * goes through every candidate, so each list is kept until the next frame. */
typedef struct tf_kept_rejections {
    uint64_t stamp; /* of the tick, the agent and the node */
    tf_rejections_list list;
} tf_kept_rejections;

static tf_goal goal_in_focus(const tf_app *app, int node)
{
    return tf_goal_of(app->session.world, app->selection.focus, node);
}

void tf_forget_rejections(tf_app *app)
{
    for (int i = 0; i < app->debugger->rejections.count; i++)
        TF_RELEASE(app->debugger->rejections.items[i].list);
    TF_RELEASE(app->debugger->rejections);
}

static tf_rejections_list rejections_at(tf_app *app, const tf_goal *goal, bool of_row)
{
    const int facts[] = {goal->world->clock.tick, goal->agent, goal->node, of_row};
    tf_kept_rejections kept = {.stamp = tf_hash(0, facts, sizeof facts)};
    for (int i = 0; i < app->debugger->rejections.count; i++)
        if (app->debugger->rejections.items[i].stamp == kept.stamp)
            return app->debugger->rejections.items[i].list;
    if (of_row)
        tf_list_row_rejections(goal, tf_result_of_row(goal) == TF_ROW_HOLDS ? 0 : NAMED_REJECTIONS,
                               &kept.list);
    else
        tf_list_own_rejections(goal, NAMED_REJECTIONS, &kept.list);
    if (kept.list.count > 0)
        TF_PUSH(app->debugger->rejections, kept);
    return kept.list;
}

/* From the middle of the first line. Returns the height that it took. */
static double draw_rejections(tf_app *app, tf_rejections_list list, tf_vec2 at, double width)
{
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_add_rejections(text, app->session.world->level, &list);
    double height = 0;
    for (int start = 0; start < text->count;) {
        char *line = text->items + start;
        int length = (int)strcspn(line, "\n");
        line[length] = '\0';
        start += length + 1;
        tf_paint_disc(&app->ui->canvas, (tf_disc){tf_vec(at.x + 2, at.y + height), 1.3},
                      DETAIL_TEXT.color);
        height += tf_write_wrapped(&app->ui->canvas, tf_vec(at.x + 9, at.y + height), DETAIL_TEXT,
                                   width - 9, line);
    }
    return height;
}

static tf_color verdict_color(tf_row_result result)
{
    if (result == TF_ROW_HOLDS)
        return TF_GREEN;
    return result == TF_ROW_PASSED_OVER ? TF_RED : tf_mix(TF_AMBER, TF_MUTED, 0.45);
}

/* Reasons such as "row 2 takes priority" go by this number. */
static void draw_row_number(tf_app *app, int number, tf_row_result result, tf_vec2 centre)
{
    tf_color color = result == TF_ROW_UNTESTED ? TF_MUTED : verdict_color(result);
    tf_paint_rounded_rect(&app->ui->canvas, (tf_rect){centre.x - 7, centre.y - 7, 14, 14}, 4,
                          tf_fade(color, result == TF_ROW_HOLDS ? 0.9 : 0.16), TF_CLEAR);
    tf_write_centred(&app->ui->canvas, centre,
                     (tf_style){TF_BOLD, 10, result == TF_ROW_HOLDS ? TF_HULL : color},
                     tf_scratch_format(app->ui, "%d", number));
}

double tf_draw_guard(tf_app *app, int node, tf_rect place)
{
    tf_goal goal = goal_in_focus(app, node);
    int number = tf_row_number(&goal);
    if (number == 0)
        return 0;
    tf_canvas *canvas = &app->ui->canvas;
    tf_row_result result = tf_result_of_row(&goal);
    tf_vec2 at = tf_vec(place.x + NUMBER_ROOM, place.y + ROW_GAP + 8);
    draw_row_number(app, number, result, tf_vec(place.x + 5, at.y));

    tf_style style = TF_SMALL_CODE_TEXT(result == TF_ROW_UNTESTED ? TF_MUTED : TF_INK);
    tf_paragraph words = tf_paragraph_at(at, place.width - NUMBER_ROOM, style);
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_add_guard(text, &goal);
    tf_paragraph_add(canvas, &words, style, text->items);
    tf_text_add_verdict(tf_scratch_text(app->ui), &goal);
    if (text->count > 0) {
        style = (tf_style){TF_SANS, 12, verdict_color(result)};
        words.pen.x += 8;
        if (words.pen.x + tf_text_width(canvas, style, text->items) > words.width)
            tf_paragraph_break(&words);
        tf_paragraph_add(canvas, &words, style, text->items);
    }
    double height = words.pen.y + words.line_height;
    return ROW_GAP + height +
           draw_rejections(app, rejections_at(app, &goal, true), tf_vec(at.x, at.y + height),
                           words.width);
}

double tf_draw_remarks(tf_app *app, int node, tf_vec2 at, double width)
{
    tf_goal goal = goal_in_focus(app, node);
    double height = draw_rejections(app, rejections_at(app, &goal, false), at, width);
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_add_remarks(text, &goal);
    return height + tf_write_wrapped(&app->ui->canvas, tf_vec(at.x, at.y + height),
                                     (tf_style){TF_SANS, 12, tf_mix(TF_BLUE, TF_MUTED, 0.4)}, width,
                                     tf_text_string(text));
}

bool tf_has_guard(const tf_app *app, int node)
{
    tf_goal goal = goal_in_focus(app, node);
    return tf_row_number(&goal) > 0;
}
