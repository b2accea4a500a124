// Reads a DIMACS graph, sorted by tail, from standard input. Prints the seconds that LEMON's Howard solver takes for
// its largest cycle mean.
#include <lemon/howard_mmc.h>
#include <lemon/static_graph.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <vector>

using Graph = lemon::StaticDigraph;
using Clock = std::chrono::steady_clock;

int main() {
    int vertices = 0;
    std::vector<std::pair<int, int>> ends;
    std::vector<double> weights;
    for (char line[256]; std::fgets(line, sizeof line, stdin);) {
        if (line[0] == 'p') {
            std::sscanf(line, "p %*s %d", &vertices);
        } else if (line[0] == 'a') {
            char* rest = line + 1;
            int tail = std::strtol(rest, &rest, 10);
            int head = std::strtol(rest, &rest, 10);
            ends.push_back({tail - 1, head - 1});
            weights.push_back(std::strtod(rest, nullptr));
        }
    }
    Graph graph;
    graph.build(vertices, ends.begin(), ends.end());
    Graph::ArcMap<double> negated(graph);
    for (Graph::ArcIt arc(graph); arc != lemon::INVALID; ++arc) negated[arc] = -weights[Graph::index(arc)];

    Clock::time_point before = Clock::now();
    bool solved = lemon::HowardMmc<Graph, Graph::ArcMap<double>>(graph, negated).findCycleMean();
    std::printf("%f\n", std::chrono::duration<double>(Clock::now() - before).count());
    return solved ? 0 : 1;
}
