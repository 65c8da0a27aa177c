/* The blackboard of the agent in focus: `$it`, what it holds, and its variables. */
#include "app/debugger/panels.h"
#include "debug/agent_facts.h"
#include "ui/widgets.h"

static const double ROW_HEIGHT = 19;
static const double GUTTER = 14;

#define CHANGE_TEXT ((tf_style){TF_SANS, 11, TF_MUTED})

/* Returns the height that it took. */
static double draw_variable(tf_app *app, int variable, tf_rect row)
{
    const tf_world *world = app->session.world;
    tf_canvas *canvas = &app->ui->canvas;
    const tf_variable *declared = &world->level->variables[variable];
    tf_variable_state state = tf_variable_of(world, app->selection.focus, variable);
    tf_vec2 at = tf_vec(row.x + GUTTER, row.y + ROW_HEIGHT / 2);
    tf_paragraph words = tf_paragraph_at(at, row.width - GUTTER, TF_SMALL_CODE_TEXT(TF_INK));
    tf_paragraph_add(canvas, &words, TF_SMALL_CODE_TEXT(TF_MUTED),
                     tf_scratch_format(app->ui, "%s ", declared->name));
    tf_text *text = tf_scratch_text(app->ui);
    tf_text_add_value(text, world->level, state.value);
    tf_paragraph_add(canvas, &words, TF_SMALL_CODE_TEXT(TF_INK), text->items);
    tf_text_set(text, declared->group == TF_NONE ? "shared · " : "");
    tf_text_add_last_change(text, world->level, &state);
    words.pen.x =
        tf_max(words.pen.x + 8, words.width - tf_text_width(canvas, CHANGE_TEXT, text->items) - 1);
    tf_paragraph_add(canvas, &words, CHANGE_TEXT, text->items);

    tf_rect plate = {row.x - 8, row.y, row.width + 14, ROW_HEIGHT + words.pen.y};
    tf_response response = tf_clickable(app->ui, TF_ID("variable", variable), plate);
    if (response.hovered)
        tf_paint_rounded_rect(canvas, plate, 5, tf_fade(TF_INK, 0.1), TF_CLEAR);
    tf_breakpoint_switch(
        app,
        tf_breakpoint_on_variable(world->level, variable, world->agents.id[app->selection.focus]),
        tf_vec(row.x + 4, at.y), response);
    return plate.height;
}

double tf_draw_variables(tf_app *app, tf_rect place)
{
    tf_ints variables = {0};
    tf_list_variables(app->session.world, app->selection.focus, &variables);
    tf_text *facts = tf_scratch_text(app->ui);
    tf_text_add_facts(facts, app->session.world, app->selection.focus, " · ");
    if (variables.count == 0 && facts->count == 0)
        return 0;
    tf_write(&app->ui->canvas, tf_vec(place.x, place.y + 16), TF_HEADING_TEXT, "BLACKBOARD");
    tf_rect row = {place.x, place.y + 25, place.width, ROW_HEIGHT};
    row.y += tf_write_wrapped(&app->ui->canvas, tf_vec(row.x + GUTTER, row.y + 8),
                              (tf_style){TF_SANS, 12, TF_INK}, row.width - GUTTER,
                              tf_text_string(facts));
    for (int i = 0; i < variables.count; i++)
        row.y += draw_variable(app, variables.items[i], row);
    TF_RELEASE(variables);
    return row.y - place.y;
}
