#include <zlib.h>
#include <zstd.h>

#include "base/random.h"
#include "engine/geometry/contour.h"
#include "support/programs.h"
#include "support/trial.h"

#define CASES SOURCE_ROOT "/tests/cli/tiled/"
#define MAP "<map orientation='orthogonal' width='4' height='3' tilewidth='32' tileheight='32'>\n"
#define JSON_MAP "{'width':4,'height':3,'tilewidth':32,'tileheight':32,\n"
#define WALLS "<layer name='walls' width='4' height='3'>\n"

/* Single quotes stand for double ones. */
TF_PRINTF(2, 3) static void write_map(const char *path, const char *format, ...)
{
    tf_text text = {0};
    va_list arguments;
    va_start(arguments, format);
    tf_text_format_list(&text, format, arguments);
    va_end(arguments);
    for (int i = 0; i < text.count; i++)
        if (text.items[i] == '\'')
            text.items[i] = '"';
    write_file(path, text.items);
    TF_RELEASE(text);
}

/* What follows the world's line. Valid until the next program is run. */
static const char *entries_of(const char *map)
{
    outcome result = trifleet("import", map);
    require(result.status == 0, "%s is refused:\n%s", map, result.err);
    return strchr(strstr(result.out, "world:"), '\n') + 1;
}

static void check_refused(const char *map, const char *message)
{
    outcome result = trifleet("import", map);
    assert_contains(result.err, message);
    assert_int_equal(result.status, 1);
    assert_string_equal(result.out, "");
}

typedef struct packing {
    const char *encoding, *compression;
} packing;

static const packing PACKINGS[] = {{"", ""},           {"csv", ""},        {"base64", ""},
                                   {"base64", "zlib"}, {"base64", "gzip"}, {"base64", "zstd"}};

static void add_base64(tf_text *text, const uint8_t *bytes, size_t size)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t i = 0; i < size; i += 3) {
        uint32_t bits = 0;
        for (size_t k = i; k < i + 3; k++)
            bits = bits << 8U | (k < size ? bytes[k] : 0);
        for (size_t k = 0; k < 4; k++)
            tf_text_add_bytes(text, i + k <= size ? &digits[bits >> (18 - 6 * k) & 63U] : "=", 1);
    }
}

static void add_packed(tf_text *text, const uint32_t *gids, int count, const char *compression)
{
    size_t size = 4 * (size_t)count;
    size_t room = size + 1000;
    uint8_t *bytes = TF_NEW(uint8_t, size);
    uint8_t *packed = TF_NEW(uint8_t, room);
    for (size_t i = 0; i < size; i++)
        bytes[i] = (uint8_t)(gids[i / 4] >> (i % 4 * 8));
    if (strcmp(compression, "zstd") == 0) {
        size = ZSTD_compress(packed, room, bytes, size, 1);
    } else if (*compression) {
        z_stream stream = {
            .next_in = bytes, .avail_in = (uInt)size, .next_out = packed, .avail_out = (uInt)room};
        deflateInit2(&stream, 1, Z_DEFLATED, *compression == 'g' ? 31 : 15, 8, Z_DEFAULT_STRATEGY);
        assert_int_equal(deflate(&stream, Z_FINISH), Z_STREAM_END);
        size = stream.total_out;
        deflateEnd(&stream);
    }
    add_base64(text, *compression ? packed : bytes, size);
    free(bytes);
    free(packed);
}

static void add_tiles(tf_text *text, const uint32_t *gids, int count, packing p, bool is_json)
{
    bool is_base64 = strcmp(p.encoding, "base64") == 0;
    tf_text_add(text, !is_json ? "\n " : is_base64 ? "'" : "[");
    if (is_base64)
        add_packed(text, gids, count, p.compression);
    for (int i = 0; !is_base64 && i < count; i++) {
        if (is_json || *p.encoding)
            tf_text_format(text, "%s%u", i ? "," : "", gids[i]);
        else if (gids[i])
            tf_text_format(text, "<tile gid='%u'/>", gids[i]);
        else
            tf_text_add(text, "<tile/>");
    }
    tf_text_add(text, !is_json ? "\n" : is_base64 ? "'" : "]");
}

enum {
    COLUMNS = 14,
    ROWS = 10,
    CELLS = COLUMNS * ROWS
};

/* An infinite one has two chunks, the lower first, and begins at cell (-3, -5). */
static void write_grid(const uint32_t *gids, packing p, bool is_json, bool is_infinite)
{
    tf_text data = {0};
    for (int half = 1; is_infinite && half >= 0; half--) {
        tf_text_format(&data,
                       is_json ? "{'x':-3,'y':%d,'width':%d,'height':%d,'data':"
                               : "<chunk x='-3' y='%d' width='%d' height='%d'>",
                       half * ROWS / 2 - 5, COLUMNS, ROWS / 2);
        add_tiles(&data, gids + half * CELLS / 2, CELLS / 2, p, is_json);
        tf_text_add(&data, !is_json ? "</chunk>" : half ? "}," : "}]");
    }
    if (!is_infinite)
        add_tiles(&data, gids, CELLS, p, is_json);
    int columns = is_infinite ? 1 : COLUMNS;
    int rows = is_infinite ? 1 : ROWS;
    if (is_json)
        write_map("grid",
                  "{'width':%d,'height':%d,'tilewidth':16,'tileheight':24,'infinite':%s,'layers':[{"
                  "'name':'rock','width':%d,'height':%d,'encoding':'%s','compression':'%s',%s%s}]}",
                  columns, rows, is_infinite ? "true" : "false", columns, rows, p.encoding,
                  p.compression, is_infinite ? "'chunks':[" : "'data':", data.items);
    else
        write_map("grid",
                  "<map width='%d' height='%d' tilewidth='16' tileheight='24' infinite='%d'><layer "
                  "name='rock' width='%d' height='%d'><data encoding='%s' compression='%s'>%s"
                  "</data></layer></map>",
                  columns, rows, is_infinite, columns, rows, p.encoding, p.compression, data.items);
    TF_RELEASE(data);
}

/* The middle and the four corners of each cell marked '1' must be in one wall, those of the others
 * in none, and the walls' area must leave room for no more. Planets that can be dug are objects. */
static void check_walls(const char *level, const char *cells, int columns, tf_vec2 cell_size)
{
    static const tf_vec2 probes[] = {
        {0.5, 0.5}, {0.01, 0.01}, {0.99, 0.01}, {0.01, 0.99}, {0.99, 0.99}};
    /* A layer may leave no room for the agents. */
    const char *agents = strstr(level, "\nagents:");
    trial *t = trial_start("%.*s", (int)(agents ? (size_t)(agents - level) : strlen(level)), level);
    const tf_terrain *terrain = &t->world->terrain;
    double area = 0;
    for (int i = 0; i < terrain->shapes.count; i++) {
        const tf_shape *shape = &terrain->shapes.items[i];
        if (!tf_planet_traits(t->world, i)->destructible)
            area += tf_contour_of(shape) ? shape->contour->area : 4 * shape->half.x * shape->half.y;
    }
    for (int cell = 0; cells[cell]; cell++) {
        int row = cell / columns;
        for (int i = 0; i < TF_COUNT_OF(probes); i++) {
            tf_vec2 point = tf_stretch(tf_add(tf_vec(cell % columns, row), probes[i]), cell_size);
            int covering = 0;
            for (tf_planet_walk walk = tf_planets_around(terrain, point, 0); tf_next_planet(&walk);)
                covering += !tf_planet_traits(t->world, walk.planet)->destructible &&
                            tf_shape_distance(walk.shape, point) < 0;
            require(covering == cells[cell] - '0', "%d walls cover %g, %g", covering, point.x,
                    point.y);
        }
        area -= cell_size.x * cell_size.y * (cells[cell] - '0');
    }
    assert_near(area, 0, 1e-4);
    trial_end(t);
}

TEST(every_layer_format_blocks_just_the_cells_that_have_a_tile)
{
    for (int seed = 0; seed < seeds_to_try(24); seed++) {
        tf_random random = tf_random_stream((uint64_t)seed, 0);
        uint32_t gids[CELLS] = {0};
        char cells[CELLS + 1] = {0};
        for (int cell = 0; cell < CELLS; cell++) {
            bool has_tile = cell == 0 || tf_random_below(&random, 10) < 3 + seed % 7;
            uint32_t flags = (uint32_t)tf_random_below(&random, 16) << 28U;
            gids[cell] = has_tile ? flags | (uint32_t)(1 + tf_random_below(&random, 70000)) : 0;
            cells[cell] = has_tile ? '1' : '0';
        }
        write_grid(gids, PACKINGS[seed % 6], seed / 6 % 2, seed / 12 % 2);
        outcome result = trifleet("import", "grid", "--solid", "rock");
        require(result.status == 0, "seed %d: %s", seed, result.err);
        check_walls(result.out, cells, COLUMNS, tf_vec(16, 24));
    }
}

TEST(two_json_layers_of_a_million_tiles_load)
{
    tf_text data = {0};
    for (int cell = 0; cell < 1024 * 1024; cell++)
        tf_text_add(&data, cell < 1024 * 1023 ? "0, " : "7, ");
    data.items[data.count - 2] = '\0';
    write_map("big.tmj",
              "{'width':1024,'height':1024,'tilewidth':8,'tileheight':8,'layers':["
              "{'name':'ground','width':1024,'height':1024,'data':[%s]},"
              "{'name':'walls','width':1024,'height':1024,'data':[%s]}]}",
              data.items, data.items);
    TF_RELEASE(data);
    assert_string_equal(
        entries_of("big.tmj"),
        "planets:\n  - {at: [4096, 8188], rectangle: [8192, 8], destructible: false}\n");
}

TEST(a_layer_is_a_wall_by_its_name_class_group_or_property)
{
    static const struct {
        const char *group, *layer, *collides;
        bool is_wall;
    } cases[] = {
        {"", "name='Walls'", NULL, true},
        {"", "name='myCollisionLayer' visible='0'", NULL, true},
        {"", "name='a' class='obstacles'", NULL, true},
        {"name='SOLID_2'", "name='a'", NULL, true},
        {"", "name='a'", "true", true},
        {"", "name='walls'", "false", false},
        {"", "name='wallpaper'", NULL, false},
        {"", "name='non-solid'", NULL, false},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        write_map("a.tmx",
                  MAP
                  "<group %s offsetx='5'><layer %s offsety='7' width='1' height='1'><properties>"
                  "<property name='%s' type='bool' value='%s'/></properties>"
                  "<data encoding='csv'>1</data></layer></group></map>",
                  cases[i].group, cases[i].layer, cases[i].collides ? "collides" : "destructible",
                  cases[i].collides ? cases[i].collides : "false");
        assert_string_equal(entries_of("a.tmx"),
                            cases[i].is_wall ? "planets:\n  - {at: [21, 23], rectangle: [32, 32], "
                                               "destructible: false}\n"
                                             : "");
    }
}

TEST(collision_shapes_flip_and_turn_with_their_tiles)
{
    /* By the flags for x, y and the diagonal, for an image of 32 x 64 in the cell from (32, 64). */
    static const char *const corners[] = {
        "[[32, 32], [52, 32], [32, 42]]", "[[32, 64], [32, 84], [42, 64]]",
        "[[32, 96], [52, 96], [32, 86]]", "[[32, 96], [32, 76], [42, 96]]",
        "[[64, 32], [44, 32], [64, 42]]", "[[96, 64], [96, 84], [86, 64]]",
        "[[64, 96], [44, 96], [64, 86]]", "[[96, 96], [96, 76], [86, 96]]"};
    write_map("images.tsx",
              "<tileset tilewidth='99' tileheight='99'><tile id='5'><image width='32' "
              "height='64'/><objectgroup><object><polygon points='0,0 20,0 0,10'/>"
              "</object></objectgroup></tile></tileset>");
    for (uint32_t flags = 0; flags < 8; flags++) {
        write_map("a.tmx",
                  MAP "<tileset firstgid='1'/><tileset firstgid='10' source='images.tsx'/><layer "
                      "width='4' height='3'><data encoding='csv'>5,0,0,0,0,0,0,0,0,%u,0,0</data>"
                      "</layer></map>",
                  flags << 29U | 15U);
        assert_contains(entries_of("a.tmx"), corners[flags]);
    }
    /* Mirrored, doubled, and turned about its bottom left corner. */
    write_map("a.tmx", MAP "<tileset firstgid='1' source='images.tsx'/><objectgroup><object "
                           "gid='2147483654' x='0' y='10' width='64' height='128' rotation='90'/>"
                           "</objectgroup></map>");
    assert_string_equal(entries_of("a.tmx"),
                        "planets:\n  - {triangle: [[128, 74], [128, 34], [108, 74]]}\n");
}

TEST(tiles_that_collide_over_their_whole_cell_are_merged)
{
    write_map(
        "set.tsj",
        "{'tilewidth':32,'tileheight':32,'tiles':[{'id':2,'type':'Wall'},{'id':0,'properties':"
        "[{'name':'collides','type':'bool','value':true}]},{'id':1,'objectgroup':{'objects':"
        "[{'width':32,'height':32}]}},{'id':3,'objectgroup':{'objects':[{'width':32,'height':8"
        "}]}}]}");
    write_map("a.tmx", MAP "<tileset firstgid='1' source='set.tsj'/><layer name='a' width='4' "
                           "height='3'><data encoding='csv'>1,2,3,5,0,0,0,0,4,5,5,5</data></layer>"
                           "</map>");
    assert_string_equal(entries_of("a.tmx"),
                        "planets:\n  - {at: [16, 68], rectangle: [32, 8], destructible: false}\n"
                        "  - {at: [48, 16], rectangle: [96, 32], destructible: false}\n");
    assert_contains(trifleet("import", "a.tmx", "--solid", "a").out,
                    "{at: [64, 80], rectangle: [128, 32], destructible: false}");
}

TEST(templates_lists_and_classes_read_the_same_from_xml_and_json)
{
    shell("mkdir -p parts");
    write_map("parts/set.tsx", "<tileset tilewidth='8' tileheight='8' objectalignment='center'>"
                               "<tile id='2' type='agent'/></tileset>");
    write_map("parts/ship.tx", "<template><tileset firstgid='1' source='set.tsx'/><object gid='3' "
                               "width='12' height='12'><properties><property name='max_speed' "
                               "type='int' value='50'/></properties></object></template>");
    write_map(
        "a.tmx",
        MAP "<objectgroup><object id='1' x='9' y='9'><polyline points='0,0 50,0'/><properties>"
            "<property name='wall.width' type='int' value='6'/></properties></object>"
            "<object id='2' name='no' x='60' y='40' width='40' height='10'><capsule/></object>"
            "<object id='3' name='a: [b] #&amp;c' template='parts/ship.tx' x='20' y='70'>"
            "<properties><property name='goal' type='class'><properties><property name='sequence' "
            "type='list'><item type='class'><properties><property name='dig' value='no'/>"
            "</properties></item><item value='wander'/></property></properties></property>"
            "</properties></object></objectgroup></map>");
    write_map(
        "a.tmj", JSON_MAP
        "'layers':[{'objects':[{'id':1,'x':9,'y':9,'polyline':[{'x':0,'y':0},{'x':50,'y':0}],"
        "'properties':[{'name':'wall.width','type':'int','value':6}]},{'id':2,'name':'no','x':"
        "60,'y':40,'width':40,'height':10,'capsule':true},{'id':3,'name':'a: [b] #&c',"
        "'template':'parts/ship.tx','x':20,'y':70,'properties':[{'name':'goal','type':'class',"
        "'value':{'sequence':[{'type':'class','value':{'dig':'no'}},{'type':'string','value':"
        "'wander'}]}}]}]}]}");
    for (const char *const *map = WORDS("a.tmx", "a.tmj"); *map; map++)
        assert_string_equal(
            entries_of(*map),
            "planets:\n  - {wall: {through: [[9, 9], [59, 9]], width: 6}}\n"
            "  - {name: \"no\", wall: {through: [[65, 45], [95, 45]], width: 10}}\n"
            "agents:\n  - {name: \"a: [b] #&c\", at: [20, 70], radius: 6, max_speed: 50, "
            "goal: {sequence: [{dig: \"no\"}, wander]}}\n");
}

TEST(the_stored_cases_give_their_right_results)
{
    static const char ring[] = "  - {polygon: [[0, 0], [128, 0], [128, 64], [96, 64], [96, 32], ";
    static const char box[] = "planets:\n  - {at: [150, 150], rectangle: [100, 100]}\n";
    static const struct {
        const char *map, *level, *said;
    } cases[] = {
        {CASES "tile-walls.tmx", ring, "Imported 2 walls from \"walls\".\n"},
        {CASES "tile-walls.tmj", ring, "Imported 2 walls from \"walls\".\n"},
        {CASES "named-player.tmj", "{name: player, at: [116, 116], radius: 16, player: true}",
         "Imported 2 agents"},
        {CASES "layer-class.tmj",
         "destructible: false}\nzones:\n  - {name: object_1, at: [150, 150]",
         "Imported 1 planet, 1 zone"},
        {CASES "zero-size.tmj", box, "warning: skipped the object \"\" (id 2): it has no width"},
        {CASES "hidden-after-100.tmj", "{at: [16, 200], rectangle: [32, 400]}",
         "(and 100 more like it)"},
        {CASES "infinite.tmj",
         "[1344, 1024]}\nplanets:\n  - {at: [70, 74], rectangle: [100, 100]}\n  - {at: [1270, 974]",
         "Moved everything by [320, 224]"},
        {CASES "foreign-property.tmj", box, "warning: skipped the property \"edges\""},
        {CASES "quad.tmj", "{polygon: [[100, 100], [200, 100], [200, 200], [100, 200]]}",
         "Imported 1 planet"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        outcome result = trifleet("import", cases[i].map);
        assert_contains(result.out, cases[i].level);
        assert_contains(result.err, cases[i].said);
        if (cases[i].level == ring)
            check_walls(result.out, "111110011111", 4, tf_vec(32, 32));
    }
}

TEST(the_layers_are_listed_if_nothing_came_in_or_one_is_unknown)
{
    write_map("a.tmx", MAP "<layer name='Ground' width='2' height='1'><data encoding='csv'>1,1"
                           "</data></layer><objectgroup name='notes' visible='0'/></map>");
    static const char layers[] = "\"Ground\" (2 tiles), \"notes\" (0 objects, hidden)";
    outcome result = trifleet("import", "a.tmx", "-o", "empty.yaml");
    assert_int_equal(result.status, 0);
    assert_contains(result.out, "Nothing was imported");
    assert_contains(result.out, layers);
    result = trifleet("import", "a.tmx", "--solid", "Ground", "--solid", "Grund");
    assert_int_equal(result.status, 1);
    assert_contains(result.err, "no layer \"Grund\" for --solid; did you mean \"Ground\"?");
    assert_contains(result.err, layers);
}

TEST(a_broken_map_is_refused_with_its_file_line_and_cause)
{
    write_map("a.tx", "<template>\n<object template='b.tx'/></template>");
    write_map("b.tx", "<template>\n\n<object template='./a.tx'/></template>");
    write_map("cut.tsx", "<tileset tilewidth='1'>\n<tile id=1/>");
    static const char *const cases[][2] = {
        {MAP "<group>\n</map>", "bad:3:3: error: broken XML: the <group> on line 2 is not closed"},
        {MAP "<tileset source='gone.tsx'/></map>",
         "bad:2:1: error: cannot read the tileset \"gone.tsx\": there is no file"},
        {JSON_MAP "'tilesets':[{'source':'gone.tsj'}],'layers':[]}",
         "bad:2:23: error: cannot read the tileset"},
        {MAP "<tileset source='cut.tsx'/></map>", "cut.tsx:2:10: error: broken XML"},
        {MAP "<objectgroup><object template='a.tx'/></objectgroup></map>",
         "b.tx:3:1: error: cannot read the template \"./a.tx\": it refers to itself"},
        {MAP WALLS "<data encoding='csv'>1,2</data></layer></map>",
         "bad:3:1: error: the data of the layer \"walls\" has 2 tiles"},
        {MAP WALLS "<data encoding='csv'>1,4294967296</data></layer></map>", "tile 2 of the layer"},
        {MAP WALLS "<data encoding='base64'>A*</data></layer></map>", "is not valid base64"},
        {MAP WALLS "<data encoding='base64' compression='zlib'>eJw=</data></layer></map>",
         "it is cut short"},
        {MAP "<layer width='99999' height='99999'/></map>", "the limit of 16777216 cells"},
        {"<map orientation='isometric' tilewidth='1'/>", "this map is isometric"},
        {"<map orientation='hexagonal' tilewidth='1'/>", "this map is hexagonal"},
        {"<tileset tilewidth='1'/>", "this is no Tiled map"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        write_map("bad", "%s", cases[i][0]);
        check_refused("bad", cases[i][1]);
    }
}

TEST(a_json_map_of_objects_does_without_its_tilesets_and_tiles)
{
    write_map(
        "a.tmj", JSON_MAP
        "'tilesets':[{'source':'gone.tsj'}],"
        "'layers':[{'width':4,'height':3,'data':[1]},{'objects':[{'x':5,'y':5,'point':true}]}]}");
    outcome result = trifleet("import", "a.tmj");
    assert_contains(result.err, "warning: cannot read the tileset \"gone.tsj\"");
    assert_contains(result.err, "warning: the data of the layer \"\" has 1 tiles");
    assert_contains(result.out, "agents:\n  - {at: [5, 5]}");
}

TEST(shared_properties_cannot_multiply_without_limit)
{
    tf_text objects = {0};
    for (int i = 0; i < 200; i++)
        tf_text_add(&objects, "<object><point/></object>");
    write_map("a.tmx",
              MAP "<objectgroup><properties><property name='note' value='%0100000d'/>"
                  "</properties>%s</objectgroup></map>",
              0, objects.items);
    TF_RELEASE(objects);
    check_refused("a.tmx", "pass the limit of 16 MiB");
}

TEST(data_is_not_inflated_past_the_size_of_its_layer)
{
    enum {
        MANY = 100000
    };
    uint32_t *zeros = TF_NEW(uint32_t, MANY);
    for (const char *const *compression = WORDS("zlib", "gzip", "zstd"); *compression;
         compression++) {
        tf_text data = {0};
        add_packed(&data, zeros, MANY, *compression);
        write_map("a.tmx",
                  MAP WALLS "<data encoding='base64' compression='%s'>%s</data></layer></map>",
                  *compression, data.items);
        check_refused("a.tmx",
                      "a.tmx:3:1: error: the data of the layer \"walls\" inflates past the "
                      "limit of 48 bytes");
        TF_RELEASE(data);
    }
    free(zeros);
}

TEST(no_entity_is_loaded_or_expanded)
{
    write_map("outside.txt", "from outside");
    write_map("outside.dtd", "<!ENTITY e 'from outside'>");
    static const char *const cases[][2] = {
        {"[<!ENTITY e SYSTEM 'outside.txt'>]", "a DOCTYPE may not declare entities"},
        {"[<!ENTITY % p SYSTEM 'outside.dtd'> %p;]", "a DOCTYPE may not declare entities"},
        {"[<!ENTITY a 'aaaa'><!ENTITY e '&a;&a;&a;&a;'>]", "a DOCTYPE may not declare entities"},
        {"SYSTEM 'outside.dtd'", "the entity &e; is not defined"},
    };
    for (int i = 0; i < TF_COUNT_OF(cases); i++) {
        write_map("a.tmx",
                  "<!DOCTYPE map %s>" MAP
                  "<properties><property name='name'>&e;</property></properties></map>",
                  cases[i][0]);
        check_refused("a.tmx", cases[i][1]);
    }
    /* Early versions of Tiled named a DTD. */
    write_map("a.tmx", "<!DOCTYPE map SYSTEM 'absent.dtd'>" MAP "</map>");
    assert_string_equal(entries_of("a.tmx"), "");
}

/* Copies Tiled's example maps to the scratch folder, and lists the orthogonal ones, a line each. */
static char *list_examples(void)
{
    const char *folder = getenv("TRIFLEET_TILED");
    if (!folder || !*folder)
        skip();
    outcome found = shell("mkdir -p examples; cp -r --no-preserve=mode \"$1\"/. examples; "
                          "grep -rl --include='*.tmx' 'orientation=\"orthogonal\"' examples",
                          folder);
    assert_int_equal(found.status, 0);
    return strdup(found.out);
}

TEST(tileds_examples_are_blocked_just_where_a_solid_layer_has_a_tile)
{
    char *maps = list_examples();
    int checked = 0;
    for (char *map = NULL, *rest = maps; (map = strtok_r(rest, "\n", &rest));) {
        outcome listed = run_program(WORDS(CASES "list-cells", map));
        assert_int_equal(listed.status, 0);
        char *truth = strdup(listed.out);
        for (char *name = NULL, *next = truth; (name = strtok_r(next, "\n", &next)); checked++) {
            char *cells = strtok_r(next, "\n", &next);
            int columns = (int)strtol(cells, &cells, 10);
            double width = strtod(cells, &cells);
            double height = strtod(cells, &cells);
            check_walls(trifleet("import", map, "--solid", name).out, cells + 1, columns,
                        tf_vec(width, height));
        }
        free(truth);
    }
    print_message("%d layers\n", checked);
    assert_at_least(checked, 1);
    free(maps);
}

/* Tiled itself writes the JSON. */
TEST(tileds_examples_give_the_same_level_from_xml_and_json)
{
    if (shell("command -v tiled").status != 0)
        skip();
    char *maps = list_examples();
    for (char *map = NULL, *rest = maps; (map = strtok_r(rest, "\n", &rest));) {
        outcome result = shell(
            "HOME=$PWD QT_QPA_PLATFORM=offscreen tiled --export-map json \"$1\" \"$1.tmj\"\n"
            "mapfile -t layers < <(sed -nE 's/.*<(layer|objectgroup) [^>]*name=\"([^\"]*)\".*/"
            "--solid\\n\\2/p' \"$1\")\n"
            "for count in 0 ${#layers[@]}; do\n"
            "  \"$0\" import \"$1\" \"${layers[@]:0:count}\" >xml.yaml\n"
            "  \"$0\" import \"$1.tmj\" \"${layers[@]:0:count}\" >json.yaml\n"
            "  diff xml.yaml json.yaml\n"
            "done; grep -q planets: xml.yaml",
            map);
        require(result.status == 0, "%s:\n%s%s", map, result.out, result.err);
    }
    free(maps);
}

RUN_TESTS(T(every_layer_format_blocks_just_the_cells_that_have_a_tile),
          T(two_json_layers_of_a_million_tiles_load),
          T(a_layer_is_a_wall_by_its_name_class_group_or_property),
          T(collision_shapes_flip_and_turn_with_their_tiles),
          T(tiles_that_collide_over_their_whole_cell_are_merged),
          T(templates_lists_and_classes_read_the_same_from_xml_and_json),
          T(the_stored_cases_give_their_right_results),
          T(the_layers_are_listed_if_nothing_came_in_or_one_is_unknown),
          T(a_broken_map_is_refused_with_its_file_line_and_cause),
          T(a_json_map_of_objects_does_without_its_tilesets_and_tiles),
          T(data_is_not_inflated_past_the_size_of_its_layer), T(no_entity_is_loaded_or_expanded),
          T(shared_properties_cannot_multiply_without_limit),
          T(tileds_examples_are_blocked_just_where_a_solid_layer_has_a_tile),
          T(tileds_examples_give_the_same_level_from_xml_and_json))
