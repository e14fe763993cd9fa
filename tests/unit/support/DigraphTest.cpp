#include "support/Digraph.hpp"
#include "tests/harness/Property.hpp"

#include <array>

namespace cibolo {
namespace {

TEST(Digraph, AgreesWithFloydWarshall) {
    testing::checkProperty(200, [] {
        constexpr Digraph::Vertex size = 7;
        constexpr std::size_t far = 100;
        Digraph graph{size, {}};
        std::array<std::array<std::size_t, size>, size> distance{};
        for (Digraph::Vertex v = 0; v < size; ++v) {
            distance[v].fill(far);
            distance[v][v] = 0;
        }
        for (int edges = *rc::gen::inRange(0, 15); edges > 0; --edges) {
            const auto vertex = rc::gen::resize(100, rc::gen::inRange<Digraph::Vertex>(0, size));
            const auto [from, to] = graph.edges.emplace_back(*vertex, *vertex);
            if (from != to) distance[from][to] = 1;
        }
        for (std::size_t k = 0; k < size; ++k)
            for (auto& row : distance)
                for (std::size_t j = 0; j < size; ++j) row[j] = std::min(row[j], row[k] + distance[k][j]);

        const Components components = stronglyConnectedComponents(graph);
        const ShortestPaths paths = shortestPaths(graph, {0});
        for (Digraph::Vertex a = 0; a < size; ++a) {
            RC_ASSERT((paths.reached[a] ? paths.pathTo(graph, a).size() : far) == distance[0][a]);
            for (Digraph::Vertex b = 0; b < size; ++b) {
                RC_ASSERT((components.of[a] == components.of[b]) == (distance[a][b] < far && distance[b][a] < far));
                if (distance[a][b] < far) RC_ASSERT(components.of[b] <= components.of[a]);
            }
        }
    });
}

} // namespace
} // namespace cibolo
