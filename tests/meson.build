cmocka = dependency('cmocka', required: get_option('tests'), include_type: 'system')
jansson = dependency('jansson', required: get_option('tests'), include_type: 'system')
if not (cmocka.found() and jansson.found())
  subdir_done()
endif

# Every test links the whole game, which gold does in half the time. It warns of clang's sanitizers.
fast_linker = declare_dependency(
  link_args: cc.get_id() == 'gcc' ? cc.get_supported_link_arguments('-fuse-ld=gold') : [])
test_libraries = [game, cmocka, jansson, dependency('threads'), fast_linker]
test_arguments = system_arguments + [
  '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
  '-DTRIFLEET="@0@"'.format(trifleet.full_path()),
]

support = static_library('support',
  'support/contours.c', 'support/crowds.c', 'support/pictures.c', 'support/programs.c', 'support/tangents.c', 'support/terrains.c',
  'support/player.c', 'support/scenarios.c', 'support/testing.c', 'support/trial.c',
  'support/user.c', 'support/display.c', 'support/random_levels.c', 'support/validation.c',
  'support/interpreter.c', 'support/iron_harvest.c', 'support/layouts.c', 'support/oracle.c', 'support/route_checks.c',
  'support/studio.c',
  c_args: test_arguments, dependencies: test_libraries, build_by_default: false)

executable('author', 'solutions/author.c', dependencies: core, build_by_default: false)

test('frozen/program',
  executable('frozen_program', 'frozen/v1/program.c', dependencies: trifleet_dep, build_by_default: false),
  args: meson.current_source_dir() / 'frozen/v1')

# The functions of the C library that a test intercepts.
wrapped = {
  'platform/save': '-Wl,--wrap=fsync',
  'sim/allocation': '-Wl,--wrap=calloc,--wrap=realloc',
  'sim/memory': '-Wl,--wrap=calloc,--wrap=realloc,--wrap=free',
}

# These are started first. CI runs them once, and not again under the sanitizers.
long_tests = [
  'app/first_level', 'app/miners', 'app/window', 'cli/files', 'cli/manual', 'debug/history', 'debug/level_lint',
  'formats/changes', 'formats/schema', 'nav/barrier', 'nav/planner', 'sim/campaign', 'sim/memory',
  'sim/moving', 'sim/pinned', 'sim/random_orders', 'sim/random_worlds', 'steering/crowds', 'steering/flocks',
  'nav/iron_harvest', 'nav/route_cache', 'nav/route_flight', 'nav/routes', 'sim/examples',
]

foreach name : [
  'api/api',
  'base/base',
  'base/locale',
  'cli/commands',
  'cli/debugging',
  'cli/endings',
  'cli/explaining',
  'cli/files',
  'cli/import',
  'cli/manual',
  'cli/sweep',
  'cli/tiled',
  'debug/event_log',
  'debug/history',
  'debug/level_lint',
  'debug/stepper',
  'formats/changes',
  'formats/goal_mistakes',
  'formats/level',
  'formats/movingai',
  'formats/outline',
  'formats/rewrite',
  'formats/schema',
  'formats/typed_orders',
  'formats/typing',
  'frozen/frozen',
  'app/debugger',
  'app/desktop',
  'app/editor',
  'app/first_level',
  'app/game',
  'app/keymap',
  'app/lab',
  'app/menus',
  'app/miners',
  'app/orders',
  'app/panel',
  'app/planners',
  'app/profile',
  'app/random_input',
  'app/sound',
  'app/tree_editor',
  'app/unwritable_home',
  'app/window',
  'geometry/contours',
  'geometry/shapes',
  'geometry/terrain',
  'goals/atomic',
  'goals/blackboard',
  'goals/choosing',
  'goals/composite',
  'goals/conditions',
  'goals/control_flow',
  'goals/hiding',
  'goals/lifecycle',
  'goals/movement',
  'goals/path_budget',
  'goals/pursuit',
  'goals/reasons',
  'goals/senses',
  'goals/signals',
  'goals/unseen',
  'goals/teamwork',
  'nav/barrier',
  'nav/graph',
  'nav/grid_routes',
  'nav/iron_harvest',
  'nav/oracle',
  'nav/planner',
  'nav/potential_field',
  'nav/route_cache',
  'nav/route_cases',
  'nav/route_flight',
  'nav/routes',
  'platform/files',
  'platform/save',
  'sim/allocation',
  'sim/campaign',
  'sim/cargo',
  'sim/examples',
  'sim/food_chain',
  'sim/memory',
  'sim/mission',
  'sim/moving',
  'sim/pinned',
  'sim/polygons',
  'sim/random_orders',
  'sim/random_worlds',
  'sim/sim',
  'sim/spawning',
  'sim/start',
  'sim/swarm',
  'sim/triggers',
  'steering/crowds',
  'steering/flight',
  'steering/flocks',
  'steering/moving_obstacles',
  'steering/formation',
  'steering/slot_assignment',
  'steering/seven_forces',
  'render/avoidance',
  'render/frame',
  'render/teamwork',
  'ui/raster',
  'world/neighbours',
  'world/validate',
]
  test(name,
    executable(name.underscorify(), name + '_test.c', c_args: test_arguments, link_with: support,
      link_args: ['-Wl,--wrap=tf_sim_step,--undefined=__wrap_tf_sim_step', wrapped.get(name, [])],
      dependencies: test_libraries, build_by_default: false),
    depends: trifleet,
    suite: name in long_tests ? 'long' : [],
    # The published benchmarks take long, when they are there.
    priority: name in long_tests or name == 'formats/movingai' ? 1 : 0,
    timeout: 1200,
    # Without this, what UBSan finds is printed and the test still passes.
    env: {
      'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
      # It opens a window itself, and the graphics drivers and Xlib keep memory to the end.
      'LSAN_OPTIONS': name in ['app/first_level', 'app/miners'] ? 'detect_leaks=0' : '',
      # A thread that spins while it waits takes the processor from the other tests.
      'OMP_WAIT_POLICY': 'passive',
    },
  )
endforeach

# It reads the keys' labels as they are drawn, and asks X which key has each printed on it.
x_libraries = [
  dependency('x11', required: get_option('tests'), include_type: 'system'),
  dependency('xkbcommon', required: get_option('tests'), include_type: 'system'),
]
if x_libraries[0].found() and x_libraries[1].found()
  test('app/layouts',
    executable('app_layouts', 'app/layouts_test.c', c_args: test_arguments, link_with: support,
      link_args: '-Wl,--wrap=tf_write_centred,--wrap=tf_write_right,--wrap=tf_write_within',
      dependencies: test_libraries + x_libraries, build_by_default: false),
    suite: 'long',
    priority: 1,
    timeout: 1200,
    env: {'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1', 'LSAN_OPTIONS': 'detect_leaks=0'},
  )
endif
