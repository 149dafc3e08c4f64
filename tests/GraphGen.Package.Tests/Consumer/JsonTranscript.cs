using System.Linq;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using GraphGen;

namespace Consumer
{
    [GraphAlgorithms(Vertex = typeof((int, BigInteger)), Weight = typeof(double), Algorithms = GraphAlgorithm.BellmanFord)]
    public partial class Pairs
    {
    }

    [GraphAlgorithms(Vertex = typeof(Halt), Algorithms = GraphAlgorithm.BreadthFirstSearch)]
    public partial class Halts
    {
    }

    public record Halt(string Name);

    /// <summary>Serializes every result through a context. Without reflection it must come out the same as with it.</summary>
    public static class JsonTranscript
    {
        public static string Write()
        {
            var roads = Roads.FromEdges((0, 1, 4), (1, 2, 3), (2, 1, 1));
            var pairs = Pairs.FromEdges(((0, BigInteger.One), (1, BigInteger.Pow(10, 30)), double.PositiveInfinity));
            var (ford, mill) = (new Halt("Ford"), new Halt("Mill"));
            object[] answers =
            {
                roads.Dijkstra(0, 2), roads.Dijkstra(2, 0), roads.Dijkstra(0), roads.DijkstraTo(2), roads.FloydWarshall(),
                roads.FindNegativeCycle(), roads.DepthFirstSearch(), roads.TopologicalSort(), roads.ConnectedComponents(),
                roads.StronglyConnectedComponents(), Cables.FromEdges(("a", "b", 0.5f)).Kruskal(), pairs.Edges,
                Halts.FromEdges((ford, mill)).BreadthFirstSearch(ford, mill),
                Read<Edge<Halt, int>>("{'source':{'name':'Ford'},'target':{'name':'Mill'},'weight':2}"),
                Read<Edge<(long, long), float>[]>("[{'source':{'item1':1,'item2':2},'target':{'item1':3,'item2':4},'weight':'Infinity'}]"),
            };
            return string.Join("\n", answers.Select(answer => $"{answer} {Json(answer)}"));
        }

        private static string Json(object answer) => JsonSerializer.Serialize(answer, answer.GetType(), Listed.Default);

        private static T Read<T>(string json) => (T)JsonSerializer.Deserialize(json.Replace('\'', '"'), typeof(T), Listed.Default)!;
    }

    [JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
    [JsonSerializable(typeof(Route<int, int, int>))]
    [JsonSerializable(typeof(PathTree<int, int, int>))]
    [JsonSerializable(typeof(DestinationTree<int, int, int>))]
    [JsonSerializable(typeof(AllPairs<int, int, int>))]
    [JsonSerializable(typeof(NegativeCycle<int, int>))]
    [JsonSerializable(typeof(DepthFirstForest<int>))]
    [JsonSerializable(typeof(TopologicalOrder<int>))]
    [JsonSerializable(typeof(Components<int>))]
    [JsonSerializable(typeof(StrongComponents<int>))]
    [JsonSerializable(typeof(SpanningForest<string, float, float>))]
    [JsonSerializable(typeof(Sequence<Edge<(int, BigInteger), double>>))]
    [JsonSerializable(typeof(Route<Halt, int, int>))]
    [JsonSerializable(typeof(Edge<Halt, int>))]
    [JsonSerializable(typeof(Halt))]
    [JsonSerializable(typeof(Edge<(long, long), float>[]))]
    [JsonSerializable(typeof((long, long)))]
    internal sealed partial class Listed : JsonSerializerContext
    {
    }
}
