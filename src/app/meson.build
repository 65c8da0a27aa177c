game_sources += files(
  'app.c',
  'camera_control.c',
  'debugger/breakpoints.c',
  'debugger/debugger.c',
  'debugger/force_inspector.c',
  'debugger/input.c',
  'debugger/log.c',
  'debugger/log_index.c',
  'debugger/scores.c',
  'debugger/stepper_bar.c',
  'debugger/tour.c',
  'debugger/tree.c',
  'dialog.c',
  'editor/bars.c',
  'editor/commands.c',
  'editor/editor.c',
  'editor/feature.c',
  'editor/gestures.c',
  'editor/picks.c',
  'editor/properties.c',
  'editor/property_box.c',
  'editor/typing.c',
  'exports.c',
  'feedback.c',
  'key_settings.c',
  'lab/commands.c',
  'lab/figure.c',
  'lab/flock_plots.c',
  'lab/lab.c',
  'lab/plot.c',
  'lab/populations.c',
  'lab/tunables.c',
  'level_file.c',
  'menus/commands.c',
  'menus/draw.c',
  'menus/input.c',
  'menus/level_catalogue.c',
  'menus/menus.c',
  'menus/screens.c',
  'menus/thumbnails.c',
  'play/input.c',
  'play/notifications.c',
  'play/objective.c',
  'play/orders.c',
  'play/play.c',
  'profile.c',
  'selection.c',
  'session/commands.c',
  'session/frame_timer.c',
  'session/reload.c',
  'session/session.c',
  'shell/alerts.c',
  'shell/commands.c',
  'shell/desktop.c',
  'shell/events.c',
  'shell/features.c',
  'shell/frame.c',
  'shell/gamepad.c',
  'shell/help.c',
  'shell/hud.c',
  'shell/pointer.c',
  'shell/shell.c',
  'shell/window.c',
  'sound.c',
  'stored.c',
  'toggles.c',
)

# The table of panels, in drawing order: a name, and the file that defines `tf_panel_NAME`. The index
# of `lab` is `TF_PANEL_LAB`.
panel_table = [
  ['timeline', 'debugger/timeline.c'],
  ['tree', 'debugger/inspector.c'],
  ['lab', 'lab/panel.c'],
  ['time', 'debugger/frame_time.c'],
]

rows = []
names = []
foreach panel : panel_table
  game_sources += files(panel[1])
  names += panel[0]
  rows += 'ROW(@0@, @1@)'.format(panel[0], panel[0].to_upper())
endforeach
configure_file(output: 'panel_table.h', configuration: {
  'TF_PANEL_ROWS(ROW)': ' '.join(rows),
  'TF_PANEL_NAMES': '"@0@"'.format(','.join(names)),
})
