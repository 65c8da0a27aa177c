// Boost.Graph's A* on the graph and queries that `speed-figure graph` prints. It prints
// milliseconds. It gets its quickest graph type, whole-number costs, and no pass over the graph
// between searches.
#include <boost/graph/astar_search.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <chrono>
#include <iostream>

namespace
{
using Cost = std::int64_t;
using Node = std::uint32_t;
struct Edge {
    Cost cost;
};
using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Edge,
                                                 boost::no_property, Node, Node>;
constexpr Cost STRAIGHT = 470832;
constexpr Cost DIAGONAL = 665857;
constexpr Cost UNREACHED = std::numeric_limits<Cost>::max();

struct Query {
    Node start, goal;
    double optimal;
};
struct Found {
};

struct Visitor : boost::default_astar_visitor {
    Node goal;
    std::vector<Node> *touched;
    void discover_vertex(Node node, const Graph & /*graph*/) const
    {
        touched->push_back(node);
    }
    void examine_vertex(Node node, const Graph & /*graph*/) const
    {
        if (node == goal)
            throw Found{};
    }
};

Graph read_graph(int columns, int rows)
{
    const int offsets[] = {1,  columns + 1,  columns,  columns - 1,
                           -1, -columns - 1, -columns, 1 - columns};
    std::vector<std::pair<Node, Node>> ends;
    std::vector<Edge> edges;
    for (int node = 0, moves = 0; node < columns * rows && std::cin >> moves; node++) {
        for (int move = 0; move < 8; move++) {
            if (moves >> move & 1) {
                ends.emplace_back(node, node + offsets[move]);
                edges.push_back({move % 2 ? DIAGONAL : STRAIGHT});
            }
        }
    }
    return {boost::edges_are_sorted, ends.begin(), ends.end(), edges.begin(), Node(columns * rows)};
}
} // namespace

int main()
{
    int columns = 0;
    int rows = 0;
    size_t count = 0;
    std::cin >> columns >> rows >> count;
    const Graph graph = read_graph(columns, rows);
    std::vector<Query> queries(count);
    for (Query &query : queries)
        std::cin >> query.start >> query.goal >> query.optimal;

    const size_t size = num_vertices(graph);
    std::vector<Cost> g(size, UNREACHED);
    std::vector<Cost> f(size, UNREACHED);
    std::vector<Node> parents(size);
    std::vector<boost::default_color_type> colours(size, boost::white_color);
    std::vector<Node> touched;
    std::vector<Node> route;
    const auto began = std::chrono::steady_clock::now();
    for (const Query &query : queries) {
        const int goal_column = int(query.goal) % columns;
        const int goal_row = int(query.goal) / columns;
        auto estimate = [=](Node node) {
            const Cost across = std::abs(int(node) % columns - goal_column);
            const Cost down = std::abs(int(node) / columns - goal_row);
            return std::min(across, down) * DIAGONAL + std::abs(across - down) * STRAIGHT;
        };
        g[query.start] = 0;
        f[query.start] = estimate(query.start);
        double length = 0;
        try {
            astar_search_no_init(graph, query.start, estimate, Visitor{{}, query.goal, &touched},
                                 parents.data(), f.data(), g.data(), get(&Edge::cost, graph),
                                 colours.data(), get(boost::vertex_index, graph), std::less<>(),
                                 std::plus<>(), UNREACHED, Cost(0));
        } catch (const Found &) {
            length = double(g[query.goal]) / STRAIGHT;
            route.clear();
            for (Node node = query.goal; node != query.start; node = parents[node])
                route.push_back(node);
        }
        if (std::abs(length - query.optimal) > 0.006)
            return 1;
        for (const Node node : touched) {
            g[node] = f[node] = UNREACHED;
            colours[node] = boost::white_color;
        }
        touched.clear();
    }
    std::cout << std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - began)
                     .count()
              << '\n';
}
