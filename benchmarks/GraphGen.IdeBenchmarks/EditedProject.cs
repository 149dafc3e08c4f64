using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GraphGen.IdeBenchmarks;

/// <summary>
/// A project of stored graphs, mapped graphs and state spaces. Each has every algorithm that applies, a visitor and a file of its own.
/// </summary>
internal static class EditedProject
{
    public const int GraphCount = 100;

    private static readonly MetadataReference[] References =
    [
        MetadataReference.CreateFromFile(typeof(object).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(GraphAlgorithmsAttribute).Assembly.Location),
        Framework("System.Runtime"),
        Framework("System.Collections"),
        Framework("System.Memory"),
    ];

    public static Compilation Create()
    {
        var files = Enumerable.Range(0, GraphCount).Select(graph => File(graph, revision: 0));
        return CSharpCompilation.Create("Edited", files, References, new(OutputKind.DynamicallyLinkedLibrary));
    }

    /// <summary>Changes method bodies in one graph class and its visitor, and moves all the text behind them.</summary>
    public static Compilation Edit(Compilation project, int graph, int revision) =>
        project.ReplaceSyntaxTree(project.SyntaxTrees.ElementAt(graph), File(graph, revision));

    private static PortableExecutableReference Framework(string name) =>
        MetadataReference.CreateFromFile(Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, name + ".dll"));

    private static SyntaxTree File(int graph, int revision)
    {
        var body = revision == 0 ? "0" : $"1 + {revision}";
        var (settings, members) = (graph % 4) switch
        {
            0 => ("Vertex = typeof(string), Weight = typeof(int), Heap = HeapKind.Radix", ""),
            1 => ("Vertex = typeof(string), Weight = typeof(double), Directed = false", ""),
            2 => ("NonNegativeWeights = true", $"""
                int VertexCount => {body};
                int IndexOf(string vertex) => vertex.Length;
                string VertexAt(int index) => new('a', index);
                (string Target, float Weight)[] OutEdges(string vertex) => [(vertex, {body})];
                """),
            _ => ("Indexing = VertexIndexing.Hashed", $"string[] OutEdges(string vertex) => [vertex + {body}];"),
        };
        return CSharpSyntaxTree.ParseText(path: $"Graph{graph}.cs", text: $$"""
            using GraphGen;

            namespace Edited;

            [GraphAlgorithms({{settings}})]
            public partial class Graph{{graph}}
            {
                int Estimate(string from, string to) => {{body}};
                {{members}}
            }

            [GraphVisitor(typeof(Graph{{graph}}), GraphAlgorithm.Dijkstra)]
            public struct Visitor{{graph}}
            {
                public VisitAction ExamineVertex(string vertex) => vertex.Length > {{body}} ? VisitAction.Stop : VisitAction.Continue;
            }
            """);
    }
}
