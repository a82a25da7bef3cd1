// The peers for cycle ratios: cycle_ratio lemon|boost FILE prints the greatest ratio of a DIMACS graph.
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/howard_cycle_ratio.hpp>
#include <lemon/howard_mmc.h>
#include <lemon/smart_graph.h>

#include <cstdio>
#include <cstdlib>
#include <string>

template <class OnNodes, class OnArc>
static void read_graph(FILE *file, OnNodes on_nodes, OnArc on_arc)
{
    char line[256];
    while (std::fgets(line, sizeof line, file)) {
        int nodes, arcs;
        if (line[0] == 'p' && std::sscanf(line, "p %*s %d %d", &nodes, &arcs) == 2)
            on_nodes(nodes, arcs);
        if (line[0] != 'a')
            continue;
        char *rest = line + 1, *end;
        long from = std::strtol(rest, &rest, 10), to = std::strtol(rest, &rest, 10);
        long weight = std::strtol(rest, &rest, 10), tokens = std::strtol(rest, &end, 10);
        on_arc(from - 1, to - 1, weight, end == rest ? 1 : tokens);
    }
}

// LEMON finds the least mean, in integers, and has no tokens.
static double with_lemon(FILE *file)
{
    using Graph = lemon::SmartDigraph;
    Graph graph;
    Graph::ArcMap<int> cost(graph);
    read_graph(
        file,
        [&](int nodes, int arcs) {
            graph.reserveArc(arcs);
            for (int node = 0; node < nodes; node++)
                graph.addNode();
        },
        [&](int from, int to, int weight, int) {
            cost[graph.addArc(graph.nodeFromId(from), graph.nodeFromId(to))] = -weight;
        });
    lemon::HowardMmc<Graph, Graph::ArcMap<int>> howard(graph, cost);
    howard.run();
    return -howard.cycleMean();
}

static double with_boost(FILE *file)
{
    using namespace boost;
    using Arc = property<edge_weight_t, double, property<edge_weight2_t, double>>;
    using Graph = adjacency_list<vecS, vecS, directedS, no_property, Arc>;
    Graph graph;
    read_graph(
        file,
        [&](int nodes, int) { graph = Graph(nodes); },
        [&](int from, int to, double weight, double tokens) { add_edge(from, to, Arc(weight, tokens), graph); });
    return maximum_cycle_ratio(graph, get(vertex_index, graph), get(edge_weight, graph), get(edge_weight2, graph));
}

int main(int count, char **arguments)
{
    FILE *file = count == 3 ? std::fopen(arguments[2], "r") : nullptr;
    if (!file)
        return 2;
    std::printf("%.6f\n", std::string(arguments[1]) == "lemon" ? with_lemon(file) : with_boost(file));
}
