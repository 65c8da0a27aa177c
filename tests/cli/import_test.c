#include <glob.h>

#include "base/random.h"
#include "engine/geometry/contour.h"
#include "support/programs.h"
#include "support/trial.h"

/* Writes a map round these layers. Single quotes stand for double ones. */
static void write_map(const char *layers)
{
    tf_text text = {0};
    tf_text_format(
        &text,
        "{'width':30,'height':20,'tilewidth':32,'tileheight':32,'orientation':'orthogonal',\n"
        "'properties':[{'name':'seed','type':'int','value':7},{'name':'grid','type':'float','value'"
        ":20}],\n'layers':[%s]}",
        layers);
    for (char *quote = text.items; (quote = strchr(quote, '\''));)
        *quote = '"';
    write_file("map.tmj", text.items);
    TF_RELEASE(text);
}

TEST(tiled_shapes_land_where_tiled_draws_them)
{
    write_map(
        "{'type':'group','offsetx':100,'layers':[{'type':'objectgroup','offsetx':10,'offsety':20,'"
        "objects':["
        "{'id':1,'name':'moon','ellipse':true,'x':0,'y':0,'width':80,'height':80},"
        "{'id':2,'ellipse':true,'x':200,'y':100,'width':100,'height':40,'rotation':90},"
        "{'id':3,'x':400,'y':300,'width':60,'height':20,'rotation':180},"
        "{'id':4,'x':500,'y':100,'rotation':90,'polygon':[{'x':0,'y':0},{'x':50,'y':0},{'x':0,'y':"
        "30}]},"
        "{'id':5,'point':true,'x':5,'y':400,'class':'player'},"
        "{'id':6,'ellipse':true,'x':50,'y':400,'width':20,'height':20,'type':'Agent','properties':["
        "{'name':'leader','type':'object','value':5},{'name':'goal','type':'string','value':'{go_"
        "to: moon}'},"
        "{'name':'color','type':'color','value':'#ff102030'},{'name':'flock.radius','type':'float',"
        "'value':9.5},"
        "{'name':'wander','type':'class','value':{'drift':4}}]}]}]}");
    outcome result = trifleet("import", "map.tmj", "-o", "map.yaml");
    assert_string_equal(result.err, "");
    assert_string_equal(strchr(read_file("map.yaml"), '\n'),
                        "\n\nformat: 1\nworld: {size: [960, 640], grid: 20}\nseed: 7\nplanets:\n"
                        "  - {name: moon, at: [150, 60], radius: 40}\n"
                        "  - {at: [290, 170], ellipse: [50, 20], angle: 90}\n"
                        "  - {at: [480, 310], rectangle: [60, 20], angle: 180}\n"
                        "  - {triangle: [[610, 120], [610, 170], [580, 120]]}\nagents:\n"
                        "  - {name: object_5, at: [115, 420], player: true}\n"
                        "  - {at: [170, 430], radius: 10, leader: object_5, goal: {go_to: moon}, "
                        "color: \"#102030\", flock: {radius: 9.5}, wander: {drift: 4}}\n");
    assert_string_equal(trifleet("check", "map.yaml").err, "");
}

TEST(whatever_is_skipped_is_named)
{
    write_file("rock.tj", "{\"object\": {\"ellipse\": true, \"width\": 10, \"height\": 10, "
                          "\"properties\": [{\"name\": \"diggers\", \"value\": 3}]}}");
    write_map("{'type':'tilelayer','name':'ground','data':[1]},{'type':'objectgroup','name':'"
              "ghosts','visible':false,'objects':[]},"
              "{'type':'objectgroup','objects':[{'id':1,'name':'road','polyline':[]},{'id':2,'name'"
              ":'sign','text':{'text':'a'}},"
              "{'id':3,'name':'tree','gid':4},{'id':4,'name':'lake','polygon':[{},{},{},{}]},{'id':"
              "5,'name':'old','template':'a.tx'},"
              "{'id':6,'name':'r','x':9,'y':9,'template':'rock.tj','type':'boulder','properties':[{"
              "'name':'digers','value':1}]},"
              "{'id':7,'name':'r','x':50,'y':50}]}");
    outcome result = trifleet("import", "map.tmj");
    for (const char *const *name =
             WORDS("\"ground\"", "\"ghosts\"", "\"road\"", "\"sign\"", "\"tree\"", "\"lake\"",
                   "\"old\"", "class \"boulder\"", "did you mean \"diggers\"", "\"r_7\"");
         *name; name++) {
        const char *line = result.err;
        while (line && !(strstr(line, *name) && strstr(line, *name) < strchr(line, '\n')))
            line = strstr(line + 1, "map.tmj:");
        require(line, "%s is not named in\n%s", *name, result.err);
    }
    assert_contains(result.out, "{name: r, at: [14, 14], radius: 5, diggers: 3}");
}

TEST(a_bad_map_is_blamed_at_its_line_and_no_work_is_replaced)
{
    write_map(
        "{'objects':[{'id':1,'x':9,'y':9,'properties':[\n{'name':'goal','value':'wonder'}]}]}");
    assert_contains(trifleet("import", "map.tmj", "-o", "new.yaml").err,
                    "map.tmj:4:24: error: there is no goal \"wonder\"");
    assert_string_equal(read_file("new.yaml"), "");
    write_map("");
    assert_int_equal(trifleet("import", "map.tmj", "-o", "new.yaml").status, 0);
    assert_int_equal(trifleet("import", "map.tmj", "-o", "new.yaml").status, 0);
    trifleet("set", "new.yaml", "name=Mine");
    assert_int_equal(trifleet("import", "map.tmj", "-o", "new.yaml").status, 1);
    assert_contains(read_file("new.yaml"), "Mine");
    assert_int_equal(trifleet("import", "map.tmj", "-o", "new.yaml", "--force").status, 0);
}

TEST(a_grid_map_becomes_a_world_with_the_same_ways)
{
    enum {
        SIDE = 12,
        STRIDE = 11
    };
    for (int seed = 0; seed < seeds_to_try(2); seed++) {
        tf_random random = tf_random_stream((uint64_t)seed, 0);
        tf_text map = {0};
        tf_text_add(&map, "type octile\nheight 12\nwidth 12\nmap\n");
        int first = map.count;
        for (int cell = 0; cell < SIDE * SIDE; cell++)
            tf_text_format(&map, "%c%s", cell == 0 ? '.' : "....@T"[tf_random_below(&random, 6)],
                           cell % SIDE == SIDE - 1 ? "\n" : "");
        write_file("a.map", map.items);
        assert_int_equal(trifleet("import", "a.map", "-o", "a.yaml").status, 0);
        assert_string_equal(trifleet("check", "a.yaml").err, "");
        /* One probe for all the cells, since each run solves a field. */
        tf_text probe = {0};
        tf_text_add(&probe, "\"$0\" probe a.yaml --json");
        for (int cell = 1; cell < SIDE * SIDE; cell += STRIDE)
            tf_text_format(&probe, " --at %d,%d", cell % SIDE * 20 + 10, cell / SIDE * 20 + 10);
        const json_t *probed = parse_lines(shell(probe.items).out);
        TF_RELEASE(probe);
        for (int cell = 1; cell < SIDE * SIDE; cell += STRIDE) {
            char point[32];
            char query[64];
            snprintf(point, sizeof point, "%d,%d", cell % SIDE * 20 + 10, cell / SIDE * 20 + 10);
            bool is_free = map.items[first + cell + cell / SIDE] == '.';
            assert_int_equal(number_at(json_array_get(probed, cell / STRIDE), "distance") > 0,
                             is_free);
            snprintf(query, sizeof query, "0 a.map 12 12 0 0 %d %d 0\n", cell % SIDE, cell / SIDE);
            write_file("a.scen", query);
            bool has_way = strstr(trifleet("path", "a.map", "--scen", "a.scen", "--json").out,
                                  "\"found\":true");
            if (is_free)
                assert_int_equal(!!strstr(trifleet("path", "a.yaml", "--from", "10,10", "--to",
                                                   point, "--radius", "7", "--json")
                                              .out,
                                          "\"found\":true"),
                                 has_way);
        }
        TF_RELEASE(map);
    }
}

TEST(a_tiled_polygon_is_kept_unless_it_crosses_itself)
{
    write_map("{'type':'objectgroup','objects':[{'id':1,'x':100,'y':50,'rotation':90,'polygon':["
              "{'x':0,'y':0},{'x':60,'y':0},{'x':20,'y':20},{'x':0,'y':60}]},{'id':2,'name':'bow',"
              "'polygon':[{'x':0,'y':0},{'x':9,'y':9},{'x':9,'y':0},{'x':0,'y':9}]}]}");
    outcome result = trifleet("import", "map.tmj");
    assert_contains(result.out, "{polygon: [[100, 50], [100, 110], [80, 70], [40, 50]]}");
    assert_contains(result.err, "\"bow\" (id 2): it crosses or touches itself");
}

/* Each blocked cell must be in one planet of its kind, and the areas must leave no room for more.
 */
static int check_cell_by_cell(const char *path)
{
    char *map = strdup(read_file(path));
    assert_int_equal(trifleet("import", path, "-o", "cells.yaml", "--force").status, 0);
    trial *t = trial_start("%s", read_file("cells.yaml"));
    const tf_terrain *terrain = &t->world->terrain;
    double area = 0;
    for (int i = 0; i < terrain->shapes.count; i++) {
        const tf_shape *shape = &terrain->shapes.items[i];
        area += tf_contour_of(shape) ? shape->contour->area : 4 * shape->half.x * shape->half.y;
    }
    char *rest = NULL;
    strtok_r(strstr(map, "\nmap"), "\r\n", &rest);
    const char *line = NULL;
    for (int row = 0; (line = strtok_r(NULL, "\r\n", &rest)); row++) {
        for (int column = 0; line[column]; column++) {
            tf_vec2 middle = {20 * column + 10, 20 * row + 10};
            int covering = 0;
            for (tf_planet_walk walk = tf_planets_around(terrain, middle, 0);
                 tf_next_planet(&walk);) {
                double distance = tf_shape_distance(walk.shape, middle);
                assert_at_least(fabs(distance), 10 - 1e-9);
                covering += distance < 0;
                assert_true(distance > 0 || tf_planet_traits(t->world, walk.planet)->destructible ==
                                                (line[column] == 'T'));
            }
            assert_int_equal(covering, !strchr(".GS", line[column]));
            area -= 400 * covering;
        }
    }
    assert_near(area, 0, 1e-6);
    int planets = terrain->shapes.count;
    trial_end(t);
    free(map);
    return planets;
}

TEST(the_outlines_of_a_map_cover_just_its_blocked_cells)
{
    write_file("a.map", "type octile\nheight 4\nwidth 5\nmap\n@@@@@\n@...O\n@.@.@\n@.@@@\n");
    assert_int_equal(check_cell_by_cell("a.map"), 1);
    for (int seed = 0; seed < seeds_to_try(8); seed++) {
        tf_random random = tf_random_stream((uint64_t)seed, 1);
        tf_text map = {0};
        tf_text_add(&map, "type octile\nheight 20\nwidth 30\nmap\n");
        for (int cell = 0; cell < 600; cell++)
            tf_text_format(&map, "%c%s",
                           "..@T@@@W@@@@@@@@"[tf_random_below(&random, 3 + seed % 8 * 13 / 7)],
                           cell % 30 == 29 ? "\n" : "");
        write_file("a.map", map.items);
        check_cell_by_cell("a.map");
        TF_RELEASE(map);
    }
}

TEST(the_published_maps_are_covered_exactly)
{
    const char *folder = getenv("TRIFLEET_MOVINGAI");
    if (!folder || !*folder)
        skip();
    char pattern[2048];
    glob_t maps = {0};
    snprintf(pattern, sizeof pattern, "%s/*.map", folder);
    assert_int_equal(glob(pattern, 0, NULL, &maps), 0);
    for (size_t i = 0; i < maps.gl_pathc; i++)
        print_message("%s: %d planets\n", maps.gl_pathv[i], check_cell_by_cell(maps.gl_pathv[i]));
    globfree(&maps);
}

RUN_TESTS(T(a_tiled_polygon_is_kept_unless_it_crosses_itself),
          T(the_outlines_of_a_map_cover_just_its_blocked_cells),
          T(the_published_maps_are_covered_exactly), T(tiled_shapes_land_where_tiled_draws_them),
          T(whatever_is_skipped_is_named),
          T(a_bad_map_is_blamed_at_its_line_and_no_work_is_replaced),
          T(a_grid_map_becomes_a_world_with_the_same_ways))
