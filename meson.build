project('trifleet', 'c',
  version: '1.1.0',
  license: 'MIT',
  meson_version: '>=0.61',
  default_options: [
    'c_std=c11', 'warning_level=3', 'buildtype=debugoptimized', 'default_library=both',
    'b_pch=false',
  ],
)

cc = meson.get_compiler('c')

add_project_arguments(
  # Without this, compilers fuse multiplies and adds as they please, and hashes differ.
  '-ffp-contract=off',
  '-fno-math-errno',
  # Else SDL.h brings in every x86 intrinsic, which is most of the time taken to compile or lint a file.
  '-DSDL_DISABLE_IMMINTRIN_H',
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
core_objects = static_library('core', core_sources, embed.process('data/goals.yaml'),
  c_args: strict_warnings, include_directories: includes, dependencies: core_libraries,
  c_pch: 'pch/core.h', pic: true, gnu_symbol_visibility: 'hidden')

system_objects = static_library('system', system_sources,
  c_args: strict_warnings + system_arguments, include_directories: includes,
  pic: true, gnu_symbol_visibility: 'hidden')

libtrifleet = library('trifleet',
  objects: [
    core_objects.extract_all_objects(recursive: false),
    system_objects.extract_all_objects(recursive: false),
  ],
  dependencies: core_libraries, version: meson.project_version(), install: true)
trifleet_dep = declare_dependency(link_with: libtrifleet, include_directories: 'include')
meson.override_dependency('trifleet', trifleet_dep)
install_subdir('include/trifleet', install_dir: get_option('includedir'), install_tag: 'devel')
import('pkgconfig').generate(libtrifleet, description: 'Goal-driven agents, routes and flocks in 2D')

subdir('examples')
executable('print_hash', 'tests/print_hash.c', dependencies: trifleet_dep, build_by_default: false)
if meson.is_subproject() or not get_option('game')
  subdir_done()
endif

# For Tiled's maps, which only the program reads.
import_libraries = []
foreach package : ['expat', 'zlib', 'libzstd']
  import_libraries += dependency(package, include_type: 'system')
endforeach

# The program and the tests go behind the public interface, so they link its objects directly.
core = declare_dependency(
  include_directories: includes,
  dependencies: core_libraries + import_libraries,
  link_with: [
    static_library('edit', edit_sources, embed.process('data/new_level.yaml'),
      c_args: strict_warnings, include_directories: includes,
      dependencies: core_libraries + import_libraries),
    core_objects,
    system_objects,
  ],
)

game_libraries = [
  core,
  dependency('sdl2', version: '>=2.0.18', include_type: 'system'),
  dependency('SDL2_ttf', version: '>=2.0.18', include_type: 'system'),
  dependency('SDL2_image', include_type: 'system'),
]
foreach package : system_game_packages
  game_libraries += dependency(package, include_type: 'system')
endforeach
game = declare_dependency(
  dependencies: game_libraries,
  link_with: [
    static_library('game', game_sources,
      embed.process('data/planet_bands.svg', 'data/planet_light.svg', 'data/trifleet.svg'),
      c_args: strict_warnings, c_pch: 'pch/game.h', dependencies: game_libraries),
    static_library('system_game', system_game_sources,
      c_args: strict_warnings + system_arguments, dependencies: game_libraries),
  ],
)

shared_folder = get_option('datadir') / 'trifleet'
up_to_prefix = '.'
foreach step : get_option('bindir').split('/')
  up_to_prefix = up_to_prefix / '..'
endforeach
trifleet = executable('trifleet', cli_sources,
  c_args: strict_warnings + [
    '-DTF_VERSION="@0@"'.format(meson.project_version()),
    '-DTF_LEVELS_FROM_PROGRAM="@0@"'.format(up_to_prefix / shared_folder / 'levels'),
    '-DTF_INSTALLED_LEVELS="@0@"'.format(get_option('prefix') / shared_folder / 'levels'),
  ],
  dependencies: game,
  install: true, install_tag: 'game',
)

# Before it is installed, the program finds the levels beside itself.
run_command('ln', '-sfn', meson.current_source_dir() / 'levels', meson.current_build_dir() / 'levels',
  check: true)

install_subdir('levels', install_dir: shared_folder, install_tag: 'game')
install_subdir('docs', install_dir: get_option('datadir') / 'doc/trifleet', install_tag: 'game')
install_data('README.md', 'LICENSE', install_dir: get_option('datadir') / 'doc/trifleet',
  install_tag: 'game')
subdir('data')

# Unlike the sources outside src/platform, these may call the system directly.
subdir('tests')
subdir('bench')
subdir('fuzz')
