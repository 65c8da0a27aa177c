#include "iron_harvest.h"

#include <stdio.h>

static const double SCALE = 20;

static _Noreturn void give_up(const char *problem, const char *subject)
{
    fprintf(stderr, "%s%s\n", problem, subject);
    exit(EXIT_FAILURE);
}

static FILE *open_file(const char *path, const char *ending)
{
    char name[4096];
    snprintf(name, sizeof name, "%s%s", path, ending);
    FILE *file = fopen(name, "r");
    if (!file)
        give_up("cannot read ", name);
    return file;
}

/* False at the end of the file. */
static bool skip_words(FILE *file, int count)
{
    char word[256];
    while (count > 0 && fscanf(file, "%255s", word) == 1)
        count--;
    return count == 0;
}

static double next_number(FILE *file)
{
    char word[64];
    if (fscanf(file, "%63s", word) != 1)
        give_up("a file of the Iron Harvest map is cut short", "");
    return strtod(word, NULL);
}

static tf_vec2 next_point(FILE *file, tf_vec2 origin)
{
    double x = next_number(file);
    return tf_scale(tf_sub(tf_vec(x, next_number(file)), origin), SCALE);
}

/* Moves the vertices so that the world begins at 0, 0. Returns where that is in the file. */
static tf_vec2 fit_to_world(iron_harvest *map)
{
    tf_vec2 low = {INFINITY, INFINITY};
    for (int i = 0; i < map->vertices.count; i++)
        low = tf_vec(fmin(low.x, map->vertices.items[i].x), fmin(low.y, map->vertices.items[i].y));
    for (int i = 0; i < map->vertices.count; i++) {
        tf_vec2 vertex = map->vertices.items[i] = tf_sub(map->vertices.items[i], low);
        map->size = tf_vec(fmax(map->size.x, vertex.x), fmax(map->size.y, vertex.y));
    }
    return tf_scale(low, 1 / SCALE);
}

static mesh_face next_face(FILE *file)
{
    mesh_face face = {.is_open = next_number(file) != 0};
    skip_words(file, 1); /* the number of corners */
    for (int i = 0; i < 3; i++)
        face.corners[i] = (int)next_number(file) - 1;
    skip_words(file, 3); /* the neighbours */
    return face;
}

iron_harvest read_iron_harvest(const char *path)
{
    iron_harvest map = {0};
    FILE *file = open_file(path, "");
    skip_words(file, 2); /* the format and its version */
    int vertices = (int)next_number(file);
    int faces = (int)next_number(file);
    while (map.vertices.count < vertices)
        TF_PUSH(map.vertices, next_point(file, TF_ZERO));
    while (map.faces.count < faces)
        TF_PUSH(map.faces, next_face(file));
    fclose(file);
    tf_vec2 origin = fit_to_world(&map);

    file = open_file(path, ".scen");
    skip_words(file, 2);
    while (skip_words(file, 4)) { /* the bucket, and the map's name and size */
        mesh_query query = {.from = next_point(file, origin)};
        query.to = next_point(file, origin);
        query.shortest = next_number(file) * SCALE;
        TF_PUSH(map.queries, query);
    }
    fclose(file);
    return map;
}

void release_iron_harvest(iron_harvest *map)
{
    TF_RELEASE(map->vertices);
    TF_RELEASE(map->faces);
    TF_RELEASE(map->queries);
}

void add_iron_harvest_level(tf_text *yaml, const iron_harvest *map)
{
    tf_text_format(yaml, "world: {size: [%.17g, %.17g]}\nplanets:\n", map->size.x, map->size.y);
    for (int i = 0; i < map->faces.count; i++) {
        for (int k = 0; k < 3 && !map->faces.items[i].is_open; k++) {
            tf_vec2 corner = map->vertices.items[map->faces.items[i].corners[k]];
            tf_text_format(yaml, "%s[%.17g, %.17g]%s", k == 0 ? "  - {triangle: [" : "", corner.x,
                           corner.y, k == 2 ? "]}\n" : ", ");
        }
    }
}
