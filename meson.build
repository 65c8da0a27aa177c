project('trifleet', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>=0.61',
  default_options: ['c_std=c11', 'warning_level=3', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')

add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  # Without this, compilers fuse multiplies and adds as they please, and hashes differ.
  '-ffp-contract=off',
  '-fno-math-errno',
  language: 'c',
)

# GCC 12's vectoriser fuses the multiplies and adds of a rotation even so.
if cc.get_id() == 'gcc'
  add_project_arguments('-fno-tree-vectorize', language: 'c')
endif

strict_warnings = cc.get_supported_arguments(
  '-Wconversion', '-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wformat=2',
  '-Wundef', '-Wvla', '-Wwrite-strings', '-Wcast-qual', '-Wimplicit-fallthrough',
)

includes = include_directories('include', 'src')
embed = generator(find_program('tools/embed'),
  arguments: '@INPUT@', output: '@PLAINNAME@.c', capture: true)

subdir('src')

core_libraries = [
  cc.find_library('m', required: false),
  dependency('yaml-0.1'),
  dependency('openmp', required: get_option('openmp')),
]
core = declare_dependency(
  include_directories: includes,
  dependencies: core_libraries,
  link_with: static_library('trifleet', core_sources,
    embed.process('data/goals.yaml', 'data/new_level.yaml'),
    c_args: strict_warnings, include_directories: includes, dependencies: core_libraries),
)

game_libraries = [
  core,
  dependency('sdl2', version: '>=2.0.18', include_type: 'system'),
  dependency('SDL2_ttf', version: '>=2.0.18', include_type: 'system'),
  dependency('SDL2_image', include_type: 'system'),
  dependency('fontconfig', include_type: 'system'),
]
game = declare_dependency(
  dependencies: game_libraries,
  link_with: static_library('game', game_sources,
    embed.process('data/planet_bands.svg', 'data/planet_light.svg'),
    c_args: strict_warnings, dependencies: game_libraries),
)

trifleet = executable('trifleet', cli_sources,
  c_args: strict_warnings + [
    '-DTF_VERSION="@0@"'.format(meson.project_version()),
    '-DTF_SOURCE_LEVELS="@0@"'.format(meson.current_source_dir() / 'levels'),
  ],
  dependencies: game,
)

subdir('tests')
subdir('bench')
