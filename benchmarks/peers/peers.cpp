// Times Boost Graph and LEMON on one DIMACS .gr file, each on its fastest static graph type.
// usage: peers FILE.gr RUNS JOB...     jobs: bfs dfs scc toposort dijkstra bellman-ford kruskal prim floyd-warshall
// prints: job <TAB> peer <TAB> median ms <TAB> checksum. Loading is not timed; allocating results is.
// Searches start at the file's vertex 1. Spanning trees read every arc as an undirected edge.
#include <algorithm>
#include <chrono>
#include <climits>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/bellman_ford_shortest_paths.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/graph/floyd_warshall_shortest.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/graph/prim_minimum_spanning_tree.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/graph/topological_sort.hpp>
#include <lemon/bellman_ford.h>
#include <lemon/bfs.h>
#include <lemon/connectivity.h>
#include <lemon/dijkstra.h>
#include <lemon/kruskal.h>
#include <lemon/quad_heap.h>
#include <lemon/radix_heap.h>
#include <lemon/static_graph.h>

struct Arc { int from, to, weight; };
struct Weighted { int weight; };
using Csr = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Weighted, boost::no_property, uint32_t, uint32_t>;
using Lemon = lemon::StaticDigraph;

int vertex_count, runs;
std::string job;

std::vector<Arc> read_arcs(const char* path) {
    std::ifstream file(path);
    std::vector<Arc> arcs;
    for (std::string line; std::getline(file, line);) {
        char* at = line.data() + 1;
        auto next_number = [&] { return int(std::strtol(at, &at, 10)); };
        if (line[0] == 'p') std::sscanf(line.c_str(), "p sp %d", &vertex_count);
        if (line[0] == 'a') arcs.push_back({next_number() - 1, next_number() - 1, next_number()});
    }
    return arcs;
}

void sort_by_source(std::vector<Arc>& arcs) {
    std::stable_sort(arcs.begin(), arcs.end(), [](auto& a, auto& b) { return a.from < b.from; });
}

std::vector<std::pair<int, int>> ends_of(const std::vector<Arc>& arcs) {
    std::vector<std::pair<int, int>> ends;
    for (auto& a : arcs) ends.emplace_back(a.from, a.to);
    return ends;
}

Csr to_csr(const std::vector<Arc>& sorted) {
    auto ends = ends_of(sorted);
    std::vector<Weighted> weights;
    for (auto& a : sorted) weights.push_back({a.weight});
    return Csr(boost::edges_are_sorted, ends.begin(), ends.end(), weights.begin(), vertex_count);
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

long sum_reached(const std::vector<int>& distance) {
    long sum = 0;
    for (int d : distance) sum += d == INT_MAX ? 0 : d;
    return sum;
}

template <class Search> long sum_reached(const Lemon& g, const Search& search) {
    long sum = 0;
    for (Lemon::NodeIt v(g); v != lemon::INVALID; ++v) sum += search.reached(v) ? search.dist(v) : 0;
    return sum;
}

template <class Heap> long lemon_dijkstra(const Lemon& g, const Lemon::ArcMap<int>& length) {
    typename lemon::Dijkstra<Lemon>::SetStandardHeap<Heap, Lemon::NodeMap<int>>::Create search(g, length);
    search.run(g.node(0));
    return sum_reached(g, search);
}

int main(int argc, char** argv) {
    using namespace boost;
    if (argc < 4) return std::fputs("usage: peers FILE.gr RUNS JOB...\n", stderr), 2;
    auto arcs = read_arcs(argv[1]);
    runs = std::atoi(argv[2]);
    const int n = vertex_count;
    if (n == 0 || runs < 1) return std::fprintf(stderr, "no graph in %s, or no runs asked for\n", argv[1]), 2;
    sort_by_source(arcs);

    Csr g = to_csr(arcs);
    auto weights = get(&Weighted::weight, g);
    auto index = get(vertex_index, g);
    auto map = [&](auto& values) { return make_iterator_property_map(values.data(), index); };

    Lemon lg;
    auto ends = ends_of(arcs);
    lg.build(n, ends.begin(), ends.end());
    Lemon::ArcMap<int> length(lg);
    for (size_t i = 0; i < arcs.size(); i++) length[lg.arc(i)] = arcs[i].weight;

    for (int i = 3; i < argc; i++) {
        job = argv[i];
        if (job == "bfs") {  // checksum: sum of depths
            measure("boost", [&] {
                std::vector<int> depth(n); std::vector<uint32_t> parent(n);
                breadth_first_search(g, 0u, visitor(make_bfs_visitor(std::make_pair(
                    record_distances(map(depth), on_tree_edge()), record_predecessors(map(parent), on_tree_edge())))));
                return sum_reached(depth);
            });
            measure("lemon", [&] { lemon::Bfs<Lemon> search(lg); search.run(lg.node(0)); return sum_reached(lg, search); });
        } else if (job == "dfs") {  // checksum: sum of finish times, on a clock that starts at 1
            measure("boost", [&] {
                std::vector<int> discover(n), finish(n); std::vector<uint32_t> parent(n); int time = 0;
                auto parents = record_predecessors(map(parent), on_tree_edge());
                auto discoveries = stamp_times(map(discover), time, on_discover_vertex());
                auto finishes = stamp_times(map(finish), time, on_finish_vertex());
                depth_first_search(g, visitor(make_dfs_visitor(std::make_pair(parents, std::make_pair(discoveries, finishes)))));
                return sum_reached(finish);
            });
        } else if (job == "scc") {  // checksum: number of components
            measure("boost", [&] { std::vector<int> component(n); return long(strong_components(g, map(component))); });
            measure("lemon", [&] { Lemon::NodeMap<int> component(lg); return long(lemon::stronglyConnectedComponents(lg, component)); });
        } else if (job == "toposort") {  // checksum: vertices ordered
            measure("boost", [&] {
                std::vector<uint32_t> order;
                order.reserve(n);
                topological_sort(g, std::back_inserter(order));
                return long(order.size());
            });
            measure("lemon", [&] { Lemon::NodeMap<int> rank(lg); return lemon::checkedTopologicalSort(lg, rank) ? long(n) : -1; });
        } else if (job == "dijkstra") {  // checksum: sum of distances
            measure("boost", [&] {
                std::vector<int> distance(n); std::vector<uint32_t> parent(n);
                dijkstra_shortest_paths(g, 0u, weight_map(weights).distance_map(map(distance)).predecessor_map(map(parent)));
                return sum_reached(distance);
            });
            measure("boost-no-color", [&] {
                std::vector<int> distance(n); std::vector<uint32_t> parent(n);
                dijkstra_shortest_paths_no_color_map(g, 0u, weight_map(weights).distance_map(map(distance)).predecessor_map(map(parent)));
                return sum_reached(distance);
            });
            measure("lemon-binary", [&] { return lemon_dijkstra<lemon::BinHeap<int, Lemon::NodeMap<int>>>(lg, length); });
            measure("lemon-quad", [&] { return lemon_dijkstra<lemon::QuadHeap<int, Lemon::NodeMap<int>>>(lg, length); });
            measure("lemon-radix", [&] { return lemon_dijkstra<lemon::RadixHeap<Lemon::NodeMap<int>>>(lg, length); });
        } else if (job == "bellman-ford") {  // checksum: sum of distances
            measure("boost", [&] {
                std::vector<int> distance(n, INT_MAX); std::vector<uint32_t> parent(n); distance[0] = 0;
                bellman_ford_shortest_paths(g, n, weight_map(weights).distance_map(map(distance)).predecessor_map(map(parent)));
                return sum_reached(distance);
            });
            measure("lemon", [&] {
                lemon::BellmanFord<Lemon, Lemon::ArcMap<int>> search(lg, length);
                search.init(); search.addSource(lg.node(0)); search.checkedStart();
                return sum_reached(lg, search);
            });
        } else if (job == "kruskal") {  // checksum: weight of the spanning forest
            adjacency_list<vecS, vecS, undirectedS, no_property, Weighted, no_property, vecS> undirected(n);
            for (auto& a : arcs) add_edge(a.from, a.to, Weighted{a.weight}, undirected);
            measure("boost", [&] {
                std::vector<decltype(undirected)::edge_descriptor> forest; long total = 0;
                kruskal_minimum_spanning_tree(undirected, std::back_inserter(forest), weight_map(get(&Weighted::weight, undirected)));
                for (auto e : forest) total += undirected[e].weight;
                return total;
            });
            measure("lemon", [&] {
                std::vector<Lemon::Arc> forest; long total = 0;
                lemon::kruskal(lg, length, std::back_inserter(forest));
                for (auto e : forest) total += length[e];
                return total;
            });
        } else if (job == "prim") {  // checksum: weight of vertex 1's tree, so compare on connected graphs only
            auto both = arcs;
            for (auto& a : arcs) both.push_back({a.to, a.from, a.weight});
            sort_by_source(both);
            Csr symmetric = to_csr(both);
            measure("boost", [&] {
                std::vector<int> key(n); std::vector<uint32_t> parent(n);
                prim_minimum_spanning_tree(symmetric, map(parent), weight_map(get(&Weighted::weight, symmetric)).distance_map(map(key)));
                return sum_reached(key);
            });
        } else if (job == "floyd-warshall") {  // checksum: sum of all distances. Boost records no predecessors here
            measure("boost", [&] {
                std::vector<std::vector<int>> distance(n, std::vector<int>(n)); long sum = 0;
                floyd_warshall_all_pairs_shortest_paths(g, distance, weight_map(weights));
                for (auto& row : distance) sum += sum_reached(row);
                return sum;
            });
        } else {
            return std::fprintf(stderr, "unknown job '%s'\n", job.c_str()), 2;
        }
    }
}
