// Times Boost Graph and LEMON on the structure of one DIMACS .gr file, each on its fastest static graph type.
// usage: structure_peers FILE.gr RUNS JOB     jobs: dominators biconnected acyclic-paths
// prints: job <TAB> peer <TAB> median ms <TAB> checksum. Loading is not timed; allocating results is.
// The root and the source are the file's vertex 1. For biconnected components every arc is an undirected edge.
#include <pthread.h>

#include <algorithm>
#include <chrono>
#include <climits>
#include <cstdio>
#include <fstream>
#include <numeric>
#include <string>
#include <vector>

#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dag_shortest_paths.hpp>
#include <boost/graph/dominator_tree.hpp>
#include <lemon/connectivity.h>
#include <lemon/smart_graph.h>
#include <lemon/static_graph.h>

using Ends = std::vector<std::pair<int, int>>;
using boost::no_property;
struct Arc { int from, to, weight; };
struct Weighted { int weight; };
template <class Direction, class Edge>
using Csr = boost::compressed_sparse_row_graph<Direction, no_property, Edge, no_property, uint32_t, uint32_t>;

using TwoWayCsr = Csr<boost::bidirectionalS, no_property>;

// The dominators' concept check asks for this, and the compressed graph lacks it.
namespace boost {
uint32_t degree(uint32_t v, const TwoWayCsr& g) { return in_degree(v, g) + out_degree(v, g); }
}

int n, runs;
std::string job;
std::vector<Arc> arcs;

void read_arcs(const char* path) {
    std::ifstream file(path);
    for (std::string line; std::getline(file, line);) {
        char* at = line.data() + 1;
        auto next_number = [&] { return int(std::strtol(at, &at, 10)); };
        if (line[0] == 'p') std::sscanf(line.c_str(), "p sp %d", &n);
        if (line[0] == 'a') arcs.push_back({next_number() - 1, next_number() - 1, next_number()});
    }
    std::stable_sort(arcs.begin(), arcs.end(), [](auto& a, auto& b) { return a.from < b.from; });
}

Ends ends_of_arcs() {
    Ends ends;
    for (auto& a : arcs) ends.emplace_back(a.from, a.to);
    return ends;
}

template <class Work> void measure(const char* peer, Work work) {
    std::vector<double> ms;
    long checksum = work();
    for (int i = 0; i < runs; i++) {
        auto start = std::chrono::steady_clock::now();
        checksum = work();
        ms.push_back(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
    }
    std::sort(ms.begin(), ms.end());
    std::printf("%s\t%s\t%.3f\t%ld\n", job.c_str(), peer, ms[runs / 2], checksum);
}

template <class Graph, class T> auto by_vertex(const Graph& g, std::vector<T>& values) {
    return boost::make_iterator_property_map(values.begin(), get(boost::vertex_index, g));
}

long sum_reached(const std::vector<int>& distance) {
    long sum = 0;
    for (int d : distance) sum += d == INT_MAX ? 0 : d;
    return sum;
}

// Checksum: the sum of the immediate dominators, each plus one. LEMON has no dominators.
void dominators() {
    auto ends = ends_of_arcs();
    TwoWayCsr g(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), n);
    measure("boost", [&] {
        // The short overload numbers unreached vertices 0, like the root, and then gives wrong answers.
        const uint32_t none = TwoWayCsr::null_vertex();
        std::vector<uint32_t> dominator(n, none), number(n, none), parent(n, none), by_number(n, none);
        boost::lengauer_tarjan_dominator_tree(
            g, 0u, get(boost::vertex_index, g), by_vertex(g, number), by_vertex(g, parent), by_number, by_vertex(g, dominator));
        long sum = 1;
        for (uint32_t d : dominator) sum += d == none ? 0 : d + 1;
        return sum;
    });
}

// Checksum: the number of components, plus the sum of the articulation points. Self-loops are left out beforehand.
void biconnected() {
    Ends both;
    lemon::SmartGraph lg;
    for (int v = 0; v < n; v++) lg.addNode();
    for (auto& a : arcs) {
        if (a.from == a.to) continue;
        both.insert(both.end(), {{a.from, a.to}, {a.to, a.from}});
        lg.addEdge(lg.nodeFromId(a.from), lg.nodeFromId(a.to));
    }

    // Boost's search takes symmetric rows for an undirected graph, and is faster on them than on its adjacency list.
    Csr<boost::directedS, no_property> g(boost::edges_are_unsorted_multi_pass, both.begin(), both.end(), n);
    measure("boost", [&] {
        std::vector<int> component(both.size());
        std::vector<uint32_t> points;
        auto by_edge = boost::make_iterator_property_map(component.data(), get(boost::edge_index, g));
        long count = boost::biconnected_components(g, by_edge, std::back_inserter(points)).first;
        return std::accumulate(points.begin(), points.end(), count);
    });

    // LEMON needs a second search for the articulation points, which is not held against it.
    lemon::SmartGraph::NodeMap<bool> is_point(lg, false);
    lemon::biNodeConnectedCutNodes(lg, is_point);
    long points = 0;
    for (int v = 0; v < n; v++) points += is_point[lg.nodeFromId(v)] ? v : 0;
    measure("lemon", [&] {
        lemon::SmartGraph::EdgeMap<int> component(lg);
        return points + lemon::biNodeConnectedComponents(lg, component);
    });
}

// Checksum: the sum of the distances. LEMON has no such call, so its side is its topological sort and a loop.
void acyclic_paths() {
    auto ends = ends_of_arcs();
    std::vector<Weighted> weights;
    for (auto& a : arcs) weights.push_back({a.weight});
    Csr<boost::directedS, Weighted> g(boost::edges_are_sorted, ends.begin(), ends.end(), weights.begin(), n);
    measure("boost", [&] {
        std::vector<int> distance(n);
        std::vector<uint32_t> parent(n);
        auto weight = boost::weight_map(get(&Weighted::weight, g));
        boost::dag_shortest_paths(g, 0u, weight.distance_map(by_vertex(g, distance)).predecessor_map(by_vertex(g, parent)));
        return sum_reached(distance);
    });

    lemon::StaticDigraph lg;
    lg.build(n, ends.begin(), ends.end());
    measure("lemon", [&] {
        lemon::StaticDigraph::NodeMap<int> rank(lg);
        lemon::topologicalSort(lg, rank);
        std::vector<int> order(n), distance(n, INT_MAX), parent(n);
        for (int v = 0; v < n; v++) order[rank[lg.node(v)]] = v;
        distance[0] = 0;
        for (int u : order) {
            if (distance[u] == INT_MAX) continue;
            for (lemon::StaticDigraph::OutArcIt arc(lg, lg.node(u)); arc != lemon::INVALID; ++arc) {
                int v = lg.index(lg.target(arc)), sum = distance[u] + weights[lg.index(arc)].weight;
                if (sum < distance[v]) distance[v] = sum, parent[v] = u;
            }
        }
        return sum_reached(distance);
    });
}

int main(int argc, char** argv) {
    if (argc != 4) return std::fputs("usage: structure_peers FILE.gr RUNS JOB\n", stderr), 2;
    read_arcs(argv[1]);
    runs = std::atoi(argv[2]);
    job = argv[3];
    if (n == 0 || runs < 1) return std::fprintf(stderr, "no graph in %s, or no runs asked for\n", argv[1]), 2;
    static auto run = job == "dominators" ? dominators : job == "biconnected" ? biconnected : acyclic_paths;
    if (run == acyclic_paths && job != "acyclic-paths") return std::fprintf(stderr, "unknown job '%s'\n", job.c_str()), 2;

    // Boost's dominators recurse as deep as the graph is.
    pthread_attr_t large_stack;
    pthread_attr_init(&large_stack);
    pthread_attr_setstacksize(&large_stack, size_t(1) << 30);
    pthread_t thread;
    if (pthread_create(&thread, &large_stack, [](void*) -> void* { return run(), nullptr; }, nullptr) != 0) return 1;
    return pthread_join(thread, nullptr);
}
