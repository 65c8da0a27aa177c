/* The pointer and the keys while playing: clicks, drags, sliders and the wheel. */
#include "app/lab/commands.h"
#include "app/lab/tunables.h"
#include "app/play/input.h"
#include "app/play/orders.h"
#include "app/shell/input.h"
#include "render/on_screen.h"

static const double CLICK_SLACK = 5; /* points that the pointer may move within a click */
static const double WHEEL_ZOOM = 1.15;

static void slide(tf_app *app, bool is_drag)
{
    const tf_hit_area *slider = &app->input.slider;
    double share = tf_clamp((app->ui->pointer.x - slider->rect.x) / slider->rect.width, 0, 1);
    int value = slider->first + (int)lround(share * (slider->last - slider->first));
    tf_deliver(app, (tf_widget_event){slider->id, value, is_drag});
}

void tf_drag_slider(tf_app *app)
{
    if (app->input.slider.slides)
        slide(app, true);
}

static void select_in_box(tf_app *app)
{
    if (!tf_shift_is_down())
        tf_select_agent(app, TF_NONE);
    for (int agent = app->selection.selected.count - 1; agent >= 0; agent--) {
        if (tf_is_alive(app->session.world, agent) && !tf_is_hidden(TF_SCENE(app), agent) &&
            tf_rect_contains(app->input.selection_box,
                             tf_agent_on_screen(TF_SCENE(app), agent).centre)) {
            app->selection.selected.items[agent] = true;
            app->selection.focus = agent;
        }
    }
}

static void press_button(tf_app *app, int button)
{
    const tf_hit_area *hit_area = tf_hit_area_at(app->ui, app->ui->pointer);
    if (!hit_area && app->input.drag.button == 0)
        app->input.drag = (tf_drag){.button = button, .start = app->ui->pointer};
    if (!hit_area || button != SDL_BUTTON_LEFT)
        return;
    if (hit_area->slides) {
        app->input.slider = *hit_area;
        slide(app, false);
    } else {
        tf_deliver(app, (tf_widget_event){.to = hit_area->id});
    }
}

static void release_button(tf_app *app, int button)
{
    if (button == SDL_BUTTON_LEFT && app->input.slider.slides) {
        tf_drag_slider(app);
        app->input.slider.slides = false;
    }
    if (button != app->input.drag.button)
        return;
    if (button == SDL_BUTTON_LEFT && tf_tool_in_hand(app) != TF_TOOL_NONE)
        tf_use_tool(app, (tf_disc){app->input.drag.start, app->lab->gesture.radius});
    else if (button == SDL_BUTTON_LEFT && app->input.drag.moved)
        select_in_box(app);
    else if (button == SDL_BUTTON_LEFT)
        tf_click_world(app);
    else if (button == SDL_BUTTON_RIGHT && !app->input.drag.moved)
        tf_order_task(app, tf_task_for(app, app->ui->pointer), app->ui->pointer);
    app->input.drag = (tf_drag){0};
    app->input.selection_box = (tf_rect){0};
    app->lab->gesture.radius = 0;
}

void tf_click(tf_app *app)
{
    press_button(app, SDL_BUTTON_LEFT);
    release_button(app, SDL_BUTTON_LEFT);
}

void tf_do_aim(tf_app *app, int unused)
{
    (void)unused;
    if (app->input.is_aiming) {
        app->input.is_aiming = false;
        tf_click(app);
        return;
    }
    app->input.is_aiming = true;
    tf_show_reticle(app);
    tf_notify_prompt(app, "Aim with {key:steer}. Then give an order, or press {key:aim} to click");
}

static void move_pointer(tf_app *app, tf_vec2 to)
{
    tf_drag *drag = &app->input.drag;
    tf_vec2 shift = tf_sub(to, drag->moved ? app->ui->pointer : drag->start);
    app->ui->pointer = to;
    app->input.shows_reticle = app->input.is_aiming = false;
    drag->moved = drag->button && (drag->moved || tf_distance(drag->start, to) > CLICK_SLACK);
    if (drag->moved && drag->button == SDL_BUTTON_LEFT && tf_tool_in_hand(app) != TF_TOOL_NONE)
        app->lab->gesture = (tf_disc){drag->start, tf_distance(drag->start, to)};
    else if (drag->moved && drag->button == SDL_BUTTON_LEFT)
        app->input.selection_box = tf_rect_between(drag->start, to);
    else if (drag->moved)
        tf_pan_camera(app, shift);
}

/* Lists follow the desktop's "natural scrolling", which flips the wheel. Pushing it away zooms in
 * either way. */
void tf_turn_wheel(tf_app *app, const SDL_MouseWheelEvent *wheel)
{
    int pushed = wheel->direction == SDL_MOUSEWHEEL_FLIPPED ? -wheel->y : wheel->y;
    if (wheel->y == 0)
        return;
    for (int i = app->ui->wheel_areas.count - 1; i >= 0; i--) {
        const tf_hit_area *area = &app->ui->wheel_areas.items[i];
        if (tf_rect_contains(area->rect, app->ui->pointer)) {
            tf_deliver(app, (tf_widget_event){area->id, .value = -wheel->y});
            return;
        }
    }
    if (!tf_hit_area_at(app->ui, app->ui->pointer))
        tf_camera_zoom(&app->camera, app->ui->pointer, pow(WHEEL_ZOOM, pushed));
}

void tf_handle_game_event(tf_app *app, const SDL_Event *event, double points_per_unit)
{
    switch (event->type) {
    case SDL_KEYDOWN:
        tf_run_action(app, tf_action_of_key(&app->preferences.keys, TF_PLAYING, &event->key));
        break;
    case SDL_KEYUP:
        tf_release_steering_key(app, event->key.keysym);
        break;
    case SDL_MOUSEMOTION:
        move_pointer(app, tf_scale(tf_vec(event->motion.x, event->motion.y), points_per_unit));
        break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        move_pointer(app, tf_scale(tf_vec(event->button.x, event->button.y), points_per_unit));
        (event->type == SDL_MOUSEBUTTONUP ? release_button : press_button)(app,
                                                                           event->button.button);
        break;
    case SDL_MOUSEWHEEL:
        tf_turn_wheel(app, &event->wheel);
        break;
    default:
        break;
    }
}
