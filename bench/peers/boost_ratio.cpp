// Reads a DIMACS graph with transit times, sorted by tail, from standard input. Prints the seconds that Boost's Howard
// solver takes for its greatest cycle ratio.
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/howard_cycle_ratio.hpp>

#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <vector>

struct Arc {
    double weight;
    double transit;
};

using Graph = boost::compressed_sparse_row_graph<boost::bidirectionalS, boost::no_property, Arc, boost::no_property,
                                                 unsigned, unsigned>;
using Clock = std::chrono::steady_clock;

int main() {
    int vertices = 0;
    std::vector<std::pair<unsigned, unsigned>> ends;
    std::vector<Arc> arcs;
    for (char line[256]; std::fgets(line, sizeof line, stdin);) {
        if (line[0] == 'p') {
            std::sscanf(line, "p %*s %d", &vertices);
        } else if (line[0] == 'a') {
            char* rest = line + 1;
            unsigned tail = std::strtol(rest, &rest, 10);
            unsigned head = std::strtol(rest, &rest, 10);
            ends.push_back({tail - 1, head - 1});
            double weight = std::strtod(rest, &rest);
            arcs.push_back({weight, std::strtod(rest, nullptr)});
        }
    }
    Graph graph(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), arcs.begin(), vertices);

    Clock::time_point before = Clock::now();
    double ratio = boost::maximum_cycle_ratio(graph, get(boost::vertex_index, graph), get(&Arc::weight, graph),
                                              get(&Arc::transit, graph));
    std::printf("%f\n", std::chrono::duration<double>(Clock::now() - before).count());
    return std::isfinite(ratio) ? 0 : 1;
}
