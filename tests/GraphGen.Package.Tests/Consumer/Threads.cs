using System.Linq;
using System.Threading.Tasks;

namespace Consumer
{
    /// <summary>Runs what uses several threads, or is used by several. Every thread count must print exactly the same.</summary>
    public static class Threads
    {
        private const int VertexCount = 400;

        public static string Write(int threadCount)
        {
            var edges = Enumerable.Range(0, 3000).Select(i => (i % VertexCount, ((i * i) + (i / 3)) % VertexCount, i % 11));
            var roads = Roads.FromEdges(edges);
            var pairs = roads.Johnson(threadCount);
            var ofPairs = Enumerable.Range(0, VertexCount).Select(v => pairs.IsReachable(v, 7) ? pairs.Path(v, 7).Sum() : -1);

            // The first calls race for the workspace and for the reversed edges, which are both made on demand.
            var shared = Roads.FromEdges(edges);
            var ofShared = new int[VertexCount];
            Parallel.For(
                0,
                VertexCount,
                new ParallelOptions { MaxDegreeOfParallelism = threadCount },
                v => ofShared[v] = shared.Dijkstra(v, 7).Vertices.Sum() + shared.BreadthFirstSearch(v, 9).Vertices.Sum());
            return string.Join(" ", ofPairs.Concat(ofShared));
        }
    }
}
