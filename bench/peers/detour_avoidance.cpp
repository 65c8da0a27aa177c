// Detour's crowd with obstacle avoidance, on a standard crowd scene, for as many ticks as ours
// take.
//   speed-figure crowd-space SCENE | detour_routes build MESH
//   speed-figure crowd-trips SCENE | detour_avoidance MESH
// It prints three figures: microseconds for a tick, the deepest overlap as a percentage of the two
// radii, and the percentage of the distance to their targets that the agents made good.
#include <DetourCommon.h>
#include <DetourCrowd.h>
#include <algorithm>
#include <array>
#include <ctime>
#include <fstream>
#include <iostream>
#include <iterator>
#include <vector>

namespace
{
// In radii. Recast's demo looks for neighbours within 12, which in these crowds costs more and
// avoids less well.
constexpr float NEIGHBOUR_RANGE = 4;
constexpr float SHORTCUT_RANGE = 30;

using Point = std::array<float, 3>; // y is up, and always 0

struct Ship {
    float radius, speed, force;
    Point from, to;
};

void check(bool ok, const char *step)
{
    if (!ok) {
        std::cerr << "detour_avoidance: " << step << " failed\n";
        std::exit(1);
    }
}

// The demo's "medium" quality, which samples fewer velocities than the library's default.
void set_sampling(dtCrowd &crowd)
{
    dtObstacleAvoidanceParams sampling = *crowd.getObstacleAvoidanceParams(0);
    sampling.velBias = 0.5F;
    sampling.adaptiveDivs = 5;
    sampling.adaptiveRings = 2;
    sampling.adaptiveDepth = 2;
    crowd.setObstacleAvoidanceParams(0, &sampling);
}

void add(dtCrowd &crowd, const Ship &ship)
{
    dtCrowdAgentParams body{};
    body.radius = body.height = ship.radius;
    body.maxSpeed = ship.speed;
    body.maxAcceleration = ship.force;
    body.collisionQueryRange = NEIGHBOUR_RANGE * ship.radius;
    body.pathOptimizationRange = SHORTCUT_RANGE * ship.radius;
    body.updateFlags = DT_CROWD_OBSTACLE_AVOIDANCE | DT_CROWD_ANTICIPATE_TURNS |
                       DT_CROWD_OPTIMIZE_VIS | DT_CROWD_OPTIMIZE_TOPO;
    dtPolyRef polygon = 0;
    Point target{};
    crowd.getNavMeshQuery()->findNearestPoly(ship.to.data(), crowd.getQueryHalfExtents(),
                                             crowd.getFilter(0), &polygon, target.data());
    check(crowd.requestMoveTarget(crowd.addAgent(ship.from.data(), &body), polygon, target.data()),
          "placing an agent");
}

float deepest_overlap(const std::vector<dtCrowdAgent *> &agents)
{
    float deepest = 0;
    for (size_t a = 0; a < agents.size(); a++)
        for (size_t b = 0; b < a; b++) {
            const float radii = agents[a]->params.radius + agents[b]->params.radius;
            if (dtVdist2DSqr(agents[a]->npos, agents[b]->npos) < radii * radii)
                deepest =
                    std::max(deepest, 1 - dtVdist2D(agents[a]->npos, agents[b]->npos) / radii);
        }
    return deepest;
}

double share_made_good(dtCrowd &crowd, const std::vector<Ship> &ships)
{
    double whole = 0;
    double left = 0;
    for (size_t i = 0; i < ships.size(); i++) {
        whole += dtVdist2D(ships[i].from.data(), ships[i].to.data());
        left += dtVdist2D(crowd.getAgent(int(i))->npos, ships[i].to.data());
    }
    return 1 - left / whole;
}
} // namespace

int main(int argc, char **argv)
{
    check(argc == 2, "reading the arguments");
    std::ifstream file(argv[1], std::ios::binary);
    std::vector<unsigned char> bytes(std::istreambuf_iterator<char>(file), {});
    dtNavMesh mesh;
    check(!bytes.empty() && dtStatusSucceed(mesh.init(bytes.data(), int(bytes.size()), 0)),
          "loading the mesh");

    float tick_seconds = 0;
    float largest = 0;
    int count = 0;
    int ticks = 0;
    std::cin >> tick_seconds >> count;
    std::vector<Ship> ships(count);
    for (Ship &ship : ships) {
        std::cin >> ship.radius >> ship.speed >> ship.force >> ship.from[0] >> ship.from[2] >>
            ship.to[0] >> ship.to[2];
        largest = std::max(largest, ship.radius);
    }
    check(std::cin >> ticks && ticks > 0, "reading the trips");

    dtCrowd crowd;
    check(crowd.init(count, largest, &mesh), "making the crowd");
    set_sampling(crowd);
    for (const Ship &ship : ships)
        add(crowd, ship);
    std::vector<dtCrowdAgent *> agents(count);
    crowd.getActiveAgents(agents.data(), count);

    std::clock_t spent = 0;
    float deepest = 0;
    for (int tick = 0; tick < ticks; tick++) {
        const std::clock_t began = std::clock();
        crowd.update(tick_seconds, nullptr);
        spent += std::clock() - began;
        deepest = std::max(deepest, deepest_overlap(agents));
    }
    std::cout << 1e6 * double(spent) / CLOCKS_PER_SEC / ticks << ' ' << 100 * deepest << ' '
              << 100 * share_made_good(crowd, ships) << '\n';
}
