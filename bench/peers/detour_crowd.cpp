// Detour's crowd with separation only: 10,000 agents at the swarm's density, on a mesh of one
// square. It prints nanoseconds for an agent and a tick. Detour heeds only the nearest six
// neighbours.
#include <DetourCrowd.h>
#include <DetourNavMeshBuilder.h>
#include <chrono>
#include <cmath>
#include <iostream>

namespace
{
constexpr int AGENTS = 10000;
constexpr int TICKS = 30;
// Detour is tuned for metres, so lengths are a tenth of the swarm's.
constexpr unsigned short SIDE = 167;
constexpr float RANGE = 4;
constexpr float SPEED = 9;

bool make_square(dtNavMesh &mesh)
{
    const unsigned short corners[] = {0, 0, 0, 0, 0, SIDE, SIDE, 0, SIDE, SIDE, 0, 0};
    const unsigned short polygon[] = {0, 1, 2, 3, 0xffff, 0xffff, 0xffff, 0xffff};
    const unsigned short flags = 1;
    const unsigned char area = 0;
    dtNavMeshCreateParams square{};
    square.verts = corners;
    square.polys = polygon;
    square.polyFlags = &flags;
    square.polyAreas = &area;
    square.vertCount = square.nvp = 4;
    square.polyCount = 1;
    square.cs = square.ch = square.bmax[1] = square.walkableHeight = square.walkableClimb = 1;
    square.bmax[0] = square.bmax[2] = SIDE;
    unsigned char *data = nullptr;
    int size = 0;
    return dtCreateNavMeshData(&square, &data, &size) &&
           dtStatusSucceed(mesh.init(data, size, DT_TILE_FREE_DATA));
}
} // namespace

int main()
{
    dtNavMesh mesh;
    dtCrowd crowd;
    if (!make_square(mesh) || !crowd.init(AGENTS, 1, &mesh))
        return 1;
    dtCrowdAgentParams body{};
    body.radius = 0.3F;
    body.height = 1;
    body.maxAcceleration = 48;
    body.maxSpeed = SPEED;
    body.collisionQueryRange = RANGE;
    body.separationWeight = 2;
    body.updateFlags = DT_CROWD_SEPARATION;
    for (int i = 0; i < AGENTS; i++) {
        const auto n = float(i);
        const float place[] = {std::fmod(n * 0.7548777F, 1.0F) * SIDE, 0,
                               std::fmod(n * 0.5698403F, 1.0F) * SIDE};
        const float velocity[] = {SPEED * std::cos(n), 0, SPEED * std::sin(n)};
        if (!crowd.requestMoveVelocity(crowd.addAgent(place, &body), velocity))
            return 1;
    }
    crowd.update(1.0F / 60, nullptr);
    const auto began = std::chrono::steady_clock::now();
    for (int tick = 0; tick < TICKS; tick++)
        crowd.update(1.0F / 60, nullptr);
    const std::chrono::duration<double, std::nano> spent = std::chrono::steady_clock::now() - began;
    std::cout << spent.count() / TICKS / AGENTS << '\n';
    return crowd.getAgent(0)->nneis > 0 ? 0 : 1;
}
