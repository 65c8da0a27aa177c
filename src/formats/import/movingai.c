#include "formats/import/movingai.h"

#include <string.h>

#include "base/number.h"
#include "engine/nav/regions.h"

enum {
    LONGEST_WORD = 31,
    MAX_WORDS = 32,
    QUERY_NUMBERS = 7, /* width, height, start x and y, goal x and y, length */
};

typedef enum ground {
    BLOCKED,
    LAND,
    WATER
} ground;

typedef struct word {
    char text[LONGEST_WORD + 1];
    tf_place place;
} word;

typedef struct lines {
    const tf_source *source;
    tf_diagnostics *diagnostics;
    const char *start, *rest;
    int number, length;
    word words[MAX_WORDS];
    int word_count;
} lines;

static tf_place place_in_line(const lines *in, int offset, int length)
{
    return (tf_place){in->source, tf_max_int(in->number, 1), offset + 1, length};
}

/* Steps to the next line that is not blank. */
static bool next_line(lines *in)
{
    while (*in->rest) {
        in->start = in->rest;
        in->number++;
        in->length = (int)strcspn(in->start, "\r\n");
        in->rest += in->length;
        in->rest += *in->rest == '\r';
        in->rest += *in->rest == '\n';
        while (in->length > 0 && strchr(" \t", in->start[in->length - 1]))
            in->length--;
        if (in->length > 0)
            return true;
    }
    return false;
}

static bool next_words(lines *in)
{
    if (!next_line(in))
        return false;
    in->word_count = 0;
    for (int at = 0; at < in->length && in->word_count < MAX_WORDS;) {
        at += (int)strspn(in->start + at, " \t");
        int length = (int)strcspn(in->start + at, " \t\r\n");
        word *added = &in->words[in->word_count++];
        *added = (word){.place = place_in_line(in, at, length)};
        memcpy(added->text, in->start + at, (size_t)tf_min_int(length, LONGEST_WORD));
        at += length;
    }
    return true;
}

static bool read_whole(const lines *in, const word *w, int least, int most, int *value)
{
    uint64_t number = 0;
    if (!tf_parse_unsigned(w->text, &number) || number < (uint64_t)least ||
        number > (uint64_t)most) {
        tf_error(in->diagnostics, w->place, "expected a whole number from %d to %d, not \"%s\"",
                 least, most, w->text);
        return false;
    }
    *value = (int)number;
    return true;
}

static bool read_header(lines *in, int *width, int *height)
{
    while (next_words(in)) {
        const char *key = in->words[0].text;
        bool is_width = tf_same_word(key, "width");
        if (tf_same_word(key, "map") && *width && *height)
            return true;
        if (in->word_count == 2 && (is_width || tf_same_word(key, "height"))) {
            if (!read_whole(in, &in->words[1], 1, TF_MAX_GRAPH_SIDE, is_width ? width : height))
                return false;
        } else if (!tf_same_word(key, "type")) {
            break;
        }
    }
    tf_error(in->diagnostics, place_in_line(in, 0, in->length),
             "a map begins with the lines \"type octile\", \"height N\", \"width N\" and \"map\"");
    return false;
}

static bool read_row(const lines *in, int width, char *cells)
{
    if (in->length != width) {
        tf_error(in->diagnostics, place_in_line(in, tf_min_int(in->length, width), 1),
                 "this row has %d cells, but the map is %d wide", in->length, width);
        return false;
    }
    for (int column = 0; column < width; column++) {
        char cell = in->start[column];
        if (!strchr(".GSW@OT", cell)) {
            tf_error(in->diagnostics, place_in_line(in, column, 1),
                     "a cell is one of . G S (land), W (water) or @ O T (blocked)");
            return false;
        }
        cells[column] = cell;
    }
    return true;
}

static bool read_cells(lines *in, int width, int height, char *cells)
{
    int rows = 0;
    for (; rows < height && next_line(in); rows++)
        if (!read_row(in, width, cells + (ptrdiff_t)rows * width))
            return false;
    if (rows == height && !next_line(in))
        return true;
    tf_error(in->diagnostics, place_in_line(in, 0, 1), "the map has %s than its height of %d rows",
             rows < height ? "fewer" : "more", height);
    return false;
}

static ground ground_at(const tf_graph *graph, const char *cells, int column, int row)
{
    if (column < 0 || column >= graph->columns || row < 0 || row >= graph->rows)
        return BLOCKED;
    char cell = cells[row * graph->columns + column];
    if (cell == 'W')
        return WATER;
    return tf_is_land(cell) ? LAND : BLOCKED;
}

static void join_cells(tf_graph *graph, const char *cells)
{
    for (int node = 0; node < tf_graph_size(graph); node++) {
        ground here = ground_at(graph, cells, node % graph->columns, node / graph->columns);
        if (here == BLOCKED)
            continue;
        graph->links[node] = node;
        int column = node % graph->columns;
        int row = node / graph->columns;
        for (int move = 0; move < TF_MOVES; move++) {
            int to_column = column + TF_MOVE_COLUMNS[move];
            int to_row = row + TF_MOVE_ROWS[move];
            if (ground_at(graph, cells, to_column, to_row) == here &&
                ground_at(graph, cells, to_column, row) == here &&
                ground_at(graph, cells, column, to_row) == here)
                graph->moves[node] |= (uint8_t)(1U << (unsigned)move);
        }
    }
    tf_regions_fill(graph, NULL);
}

char *tf_movingai_read_cells(const tf_source *source, tf_graph *graph, tf_diagnostics *diagnostics)
{
    lines in = {.source = source, .diagnostics = diagnostics, .rest = source->text};
    int width = 0;
    int height = 0;
    if (!read_header(&in, &width, &height))
        return NULL;
    char *cells = TF_NEW(char, width *height);
    if (!read_cells(&in, width, height, cells)) {
        free(cells);
        return NULL;
    }
    *graph = tf_graph_blank(width, height, 1);
    join_cells(graph, cells);
    return cells;
}

bool tf_movingai_read_map(const tf_source *source, tf_graph *graph, tf_diagnostics *diagnostics)
{
    char *cells = tf_movingai_read_cells(source, graph, diagnostics);
    bool ok = cells != NULL;
    free(cells);
    return ok;
}

static bool read_node(const lines *in, const word *words, const tf_graph *graph, int *node)
{
    int column = 0;
    int row = 0;
    bool ok = read_whole(in, &words[0], 0, graph->columns - 1, &column) &&
              read_whole(in, &words[1], 0, graph->rows - 1, &row);
    *node = row * graph->columns + column;
    return ok;
}

static bool read_query(const lines *in, const tf_graph *graph, tf_query *query)
{
    /* The numbers are counted from the end, because the map's name may hold spaces. */
    const word *words = &in->words[tf_max_int(in->word_count - QUERY_NUMBERS, 0)];
    if (in->word_count < QUERY_NUMBERS + 2 || !tf_parse_number(words[6].text, &query->optimal)) {
        tf_error(
            in->diagnostics, place_in_line(in, 0, in->length),
            "a query is: bucket, map, width, height, start x, start y, goal x, goal y, length");
        return false;
    }
    int width = 0;
    int height = 0;
    if (!read_whole(in, &words[0], 1, TF_MAX_GRAPH_SIDE, &width) ||
        !read_whole(in, &words[1], 1, TF_MAX_GRAPH_SIDE, &height))
        return false;
    if (width != graph->columns || height != graph->rows) {
        tf_error(in->diagnostics, words[0].place,
                 "this query is for a map of %d x %d, but the map given is %d x %d", width, height,
                 graph->columns, graph->rows);
        return false;
    }
    return read_node(in, &words[2], graph, &query->start) &&
           read_node(in, &words[4], graph, &query->goal);
}

bool tf_movingai_read_queries(const tf_source *source, const tf_graph *graph, tf_queries *queries,
                              tf_diagnostics *diagnostics)
{
    lines in = {.source = source, .diagnostics = diagnostics, .rest = source->text};
    while (next_words(&in)) {
        tf_query query = {0};
        if (queries->count == 0 && tf_same_word(in.words[0].text, "version"))
            continue;
        if (!read_query(&in, graph, &query))
            return false;
        TF_PUSH(*queries, query);
    }
    return true;
}
