// Whole route queries on Detour.
//   speed-figure space WORLD | detour_routes build MESH   makes a navigation mesh, and saves it
//   speed-figure trips WORLD | detour_routes ask MESH     prints three figures: microseconds for a
//       query, the percentage by which its routes are longer than ours, and the percentage missed
#include <DetourCommon.h>
#include <DetourNavMeshBuilder.h>
#include <DetourNavMeshQuery.h>
#include <Recast.h>
#include <algorithm>
#include <array>
#include <cstring>
#include <ctime>
#include <fstream>
#include <iostream>
#include <iterator>
#include <map>
#include <string>
#include <vector>

namespace
{
// The settings of Recast's own demo, in cells. Edges are not split, which keeps polygons few.
constexpr float MAX_EDGE_ERROR = 1.3F;
constexpr int MAX_EDGE_LENGTH = 0;
constexpr int MERGE_REGION_AREA = 20 * 20;
constexpr int HEADROOM = 3;
constexpr double LEAST_SECONDS = 0.25;

using Bytes = std::vector<unsigned char>;
using Edge = std::pair<int, int>;
using Point = std::array<float, 3>; // y is up, and always 0

struct Trip {
    Point from, to;
    double our_length;
};

void check(bool ok, const char *step)
{
    if (!ok) {
        std::cerr << "detour_routes: " << step << " failed\n";
        std::exit(1);
    }
}

Bytes pack(dtNavMeshCreateParams mesh)
{
    const std::vector<unsigned short> flags(mesh.polyCount, 1);
    const Bytes areas(mesh.polyCount, 0);
    mesh.polyFlags = flags.data();
    mesh.polyAreas = areas.data();
    mesh.walkableHeight = mesh.walkableClimb = mesh.ch = mesh.bmax[1] = mesh.cs;
    mesh.buildBvTree = true;
    unsigned char *data = nullptr;
    int size = 0;
    check(dtCreateNavMeshData(&mesh, &data, &size), "packing the mesh");
    Bytes bytes(data, data + size);
    dtFree(data);
    return bytes;
}

// The cells are those where the body fits, which is more exact than Recast's own erosion.
void read_cells(rcContext &context, rcCompactHeightfield &compact)
{
    int columns = 0;
    int rows = 0;
    float cell = 0;
    std::cin >> columns >> rows >> cell;
    const Point low{};
    const Point high{float(columns) * cell, cell, float(rows) * cell};
    rcHeightfield field;
    check(rcCreateHeightfield(&context, field, columns, rows, low.data(), high.data(), cell, cell),
          "making the field");
    std::string line;
    for (int row = 0; row < rows && std::cin >> line; row++)
        for (int column = 0; column < columns; column++)
            if (line.at(column) == '.')
                check(rcAddSpan(&context, field, column, row, 0, 0, RC_WALKABLE_AREA, 1),
                      "adding a cell");
    check(rcBuildCompactHeightfield(&context, HEADROOM, 1, field, compact), "compacting");
}

// One tile with watershed regions: Recast's slowest way to build, and its best mesh.
Bytes mesh_from_cells()
{
    rcContext context;
    rcCompactHeightfield compact;
    rcContourSet contours;
    rcPolyMesh polygons;
    read_cells(context, compact);
    check(rcBuildDistanceField(&context, compact) &&
              rcBuildRegions(&context, compact, 0, 0, MERGE_REGION_AREA) &&
              rcBuildContours(&context, compact, MAX_EDGE_ERROR, MAX_EDGE_LENGTH, contours) &&
              rcBuildPolyMesh(&context, contours, DT_VERTS_PER_POLYGON, polygons),
          "building the mesh");
    dtNavMeshCreateParams mesh{};
    mesh.verts = polygons.verts;
    mesh.vertCount = polygons.nverts;
    mesh.polys = polygons.polys;
    mesh.polyCount = polygons.npolys;
    mesh.nvp = polygons.nvp;
    mesh.cs = polygons.cs;
    dtVcopy(mesh.bmax, polygons.bmax);
    return pack(mesh);
}

// Polygons by their corners, and the polygon that each directed edge belongs to.
struct Polygons {
    std::vector<std::vector<int>> corners;
    std::map<Edge, int> owners;

    void add(const std::vector<int> &polygon)
    {
        corners.emplace_back();
        set(int(corners.size()) - 1, polygon);
    }

    void set(int index, const std::vector<int> &polygon)
    {
        corners.at(index) = polygon;
        for (size_t i = 0; i < polygon.size(); i++)
            owners[{polygon[i], polygon[(i + 1) % polygon.size()]}] = index;
    }

    // The corners of an edge's polygon, from the edge's end round to the one before its start.
    std::vector<int> beyond(Edge edge) const
    {
        std::vector<int> polygon = corners[owners.at(edge)];
        std::rotate(polygon.begin(), std::find(polygon.begin(), polygon.end(), edge.second),
                    polygon.end());
        polygon.pop_back();
        return polygon;
    }
};

float turn(const std::vector<Point> &points, int a, int b, int c)
{
    return dtTriArea2D(points.at(a).data(), points.at(b).data(), points.at(c).data());
}

// As Recast does with its own triangles: across the longest edges first, while they stay convex.
void merge(const std::vector<Point> &points, Polygons &polygons)
{
    std::multimap<float, Edge, std::greater<>> shared;
    for (const auto &[edge, owner] : polygons.owners)
        if (edge.first < edge.second && polygons.owners.count({edge.second, edge.first}))
            shared.emplace(dtVdist(points[edge.first].data(), points[edge.second].data()), edge);
    for (const auto &[length, edge] : shared) {
        const Edge back{edge.second, edge.first};
        std::vector<int> both = polygons.beyond(edge);
        const std::vector<int> rest = polygons.beyond(back);
        both.insert(both.end(), rest.begin(), rest.end());
        const size_t count = both.size();
        bool fits = count <= DT_VERTS_PER_POLYGON;
        for (size_t i = 0; i < count; i++)
            fits = fits && turn(points, both[i], both[(i + 1) % count], both[(i + 2) % count]) > 0;
        if (fits) {
            polygons.corners[polygons.owners[back]].clear();
            polygons.set(polygons.owners[edge], both);
        }
    }
}

// In Detour's layout: for each polygon, its corners and then its neighbours.
std::vector<unsigned short> read_polygons(const std::vector<Point> &points)
{
    Polygons all;
    for (int a = 0, b = 0, c = 0; std::cin >> a >> b >> c;) {
        if (turn(points, a, b, c) < 0)
            std::swap(b, c);
        all.add({a, b, c});
    }
    merge(points, all);
    Polygons kept;
    for (const std::vector<int> &polygon : all.corners)
        if (!polygon.empty())
            kept.add(polygon);
    std::vector<unsigned short> table;
    for (const std::vector<int> &polygon : kept.corners) {
        const size_t first = table.size();
        table.resize(first + 2 * DT_VERTS_PER_POLYGON, RC_MESH_NULL_IDX);
        for (size_t i = 0; i < polygon.size(); i++) {
            table[first + i] = polygon[i];
            const auto other = kept.owners.find({polygon[(i + 1) % polygon.size()], polygon[i]});
            if (other != kept.owners.end())
                table[first + DT_VERTS_PER_POLYGON + i] = other->second;
        }
    }
    return table;
}

Bytes mesh_from_triangles()
{
    dtNavMeshCreateParams mesh{};
    std::cin >> mesh.vertCount;
    std::vector<Point> points(mesh.vertCount);
    for (Point &point : points) {
        std::cin >> point[0] >> point[2];
        dtVmax(mesh.bmax, point.data());
    }
    mesh.cs = std::max(mesh.bmax[0], mesh.bmax[2]) / 65000;
    std::vector<unsigned short> rounded;
    for (const Point &point : points)
        for (const float coordinate : point)
            rounded.push_back(static_cast<unsigned short>(coordinate / mesh.cs + 0.5F));
    const std::vector<unsigned short> polygons = read_polygons(points);
    mesh.verts = rounded.data();
    mesh.polys = polygons.data();
    mesh.nvp = DT_VERTS_PER_POLYGON;
    mesh.polyCount = int(polygons.size()) / (2 * mesh.nvp);
    Bytes bytes = pack(mesh);
    // The builder takes 16-bit vertices, which would flatten slivers. The mesh itself holds floats.
    std::memcpy(&bytes[dtAlign4(sizeof(dtMeshHeader))], points.data(),
                points.size() * sizeof(Point));
    return bytes;
}

class Planner
{
  public:
    Planner(Bytes &bytes, float reach) : reach{reach, reach, reach}
    {
        check(dtStatusSucceed(mesh.init(bytes.data(), int(bytes.size()), 0)), "loading the mesh");
        // Enough for any route, and no more, since each search clears the pool's table.
        most = reinterpret_cast<const dtMeshHeader *>(bytes.data())->polyCount + 4;
        check(dtStatusSucceed(query.init(&mesh, most)), "making the node pool");
        corridor.resize(most);
        points.resize(most);
    }

    // The whole query. False if the route does not reach its end.
    bool plan(const Trip &trip)
    {
        dtPolyRef first = 0;
        dtPolyRef last = 0;
        Point from;
        Point to;
        int polygons = 0;
        query.findNearestPoly(trip.from.data(), reach.data(), &filter, &first, from.data());
        query.findNearestPoly(trip.to.data(), reach.data(), &filter, &last, to.data());
        if (!first || !last)
            return false;
        const dtStatus status = query.findPath(first, last, from.data(), to.data(), &filter,
                                               corridor.data(), &polygons, most);
        check(!dtStatusDetail(status, DT_OUT_OF_NODES | DT_BUFFER_TOO_SMALL), "finding room");
        if (status != DT_SUCCESS)
            return false;
        return query.findStraightPath(from.data(), to.data(), corridor.data(), polygons,
                                      points[0].data(), nullptr, nullptr, &count,
                                      most) == DT_SUCCESS;
    }

    // Of the latest route, with the steps on to the mesh and off it.
    double length(const Trip &trip) const
    {
        double sum = dtVdist2D(trip.from.data(), points[0].data()) +
                     dtVdist2D(points[count - 1].data(), trip.to.data());
        for (int i = 1; i < count; i++)
            sum += dtVdist2D(points[i - 1].data(), points[i].data());
        return sum;
    }

  private:
    dtNavMesh mesh;
    dtNavMeshQuery query;
    dtQueryFilter filter;
    Point reach;
    std::vector<dtPolyRef> corridor;
    std::vector<Point> points;
    int most = 0, count = 0;
};

double seconds()
{
    return double(std::clock()) / CLOCKS_PER_SEC;
}

void ask(Bytes bytes)
{
    float radius = 0;
    std::cin >> radius;
    Planner planner(bytes, std::max(radius, 1.0F));

    // A miss searches a whole region, so only the trips that Detour finds are timed.
    std::vector<Trip> found;
    double asked = 0;
    double compared = 0;
    double excess = 0;
    for (Trip trip{};
         std::cin >> trip.from[0] >> trip.from[2] >> trip.to[0] >> trip.to[2] >> trip.our_length;
         asked++) {
        if (!planner.plan(trip))
            continue;
        found.push_back(trip);
        if (trip.our_length > 0) {
            excess += planner.length(trip) / trip.our_length - 1;
            compared++;
        }
    }
    check(compared > 0, "finding any route");

    const double began = seconds();
    double passes = 0;
    for (; seconds() - began < LEAST_SECONDS; passes++)
        for (const Trip &trip : found)
            planner.plan(trip);
    std::cout << 1e6 * (seconds() - began) / passes / double(found.size()) << ' '
              << 100 * excess / compared << ' ' << 100 * (1 - double(found.size()) / asked) << '\n';
}
} // namespace

int main(int argc, char **argv)
{
    check(argc == 3, "reading the arguments");
    std::ios::sync_with_stdio(false);
    if (std::string(argv[1]) == "ask") {
        std::ifstream file(argv[2], std::ios::binary);
        check(file.good(), "reading the mesh");
        ask(Bytes(std::istreambuf_iterator<char>(file), {}));
        return 0;
    }
    std::string form;
    check(bool(std::cin >> form), "reading the free space");
    const Bytes bytes = form == "cells" ? mesh_from_cells() : mesh_from_triangles();
    std::ofstream file(argv[2], std::ios::binary);
    file.write(reinterpret_cast<const char *>(bytes.data()), std::streamsize(bytes.size()));
    return file.flush() ? 0 : 1;
}
