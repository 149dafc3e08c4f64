using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GraphGen.Tests.Generation;

/// <summary>The behaviour suite shows that generated code is right. These guard how it reads, and what it makes public.</summary>
public class SnapshotTests
{
    private const string Tiles = """
        using GraphGen;
        [GraphAlgorithms(Grid = GridMoves.Eight, Algorithms = GraphAlgorithm.BreadthFirstSearch)]
        public partial class Level { }
        """;

    private const string Links = """
        using GraphGen;
        [GraphAlgorithms(Mutable = true, Vertex = typeof(string), Weight = typeof(float), Algorithms = GraphAlgorithm.ConnectedComponents)]
        public partial class Network { }
        """;

    private const string Maze = """
        namespace Game
        {
            public record Cell(int X, int Y);

            [GraphAlgorithms(NonNegativeWeights = true, Algorithms = GraphAlgorithm.AStar | GraphAlgorithm.StronglyConnectedComponents)]
            public partial class Maze
            {
                public int VertexCount => 100;
                int IndexOf(Cell cell) => cell.Y * 10 + cell.X;
                Cell VertexAt(int index) => new Cell(index % 10, index / 10);
                System.Collections.Generic.IEnumerable<(Cell Target, double Weight)> OutEdges(Cell cell) { yield break; }
                double Estimate(Cell from, Cell to) => 0;
            }
        }
        """;

    private const string Depots = """
        [GraphAlgorithms(Weight = typeof(int), Heap = HeapKind.Radix, Algorithms = GraphAlgorithm.Dijkstra)]
        public partial class Roads { }

        [GraphVisitor(typeof(Roads), GraphAlgorithm.Dijkstra)]
        public struct NearestDepot
        {
            public VisitAction ExamineVertex(int vertex, int distance) => VisitAction.Stop;
        }
        """;

    [Fact]
    public Task Stored() => Verify(Run("[GraphAlgorithms(Weight = typeof(int))] public partial class Roads { }")).UseDirectory("Snapshots");

    [Fact]
    public Task Own() => Verify(Run(Maze)).UseDirectory("Snapshots");

    [Fact]
    public Task Grid() => Verify(Run(Tiles)).UseDirectory("Snapshots");

    [Fact]
    public Task Mutable() => Verify(Run(Links)).UseDirectory("Snapshots");

    [Fact]
    public Task Visitor() => Verify(Run(Depots))
        .IgnoreGeneratedResult(file => !file.HintName.Contains("NearestDepot", StringComparison.Ordinal))
        .UseDirectory("Snapshots");

    /// <summary>Programs are written against these members: a line may be added to the snapshot, but none changed or removed.</summary>
    [Fact]
    public Task Signatures()
    {
        var everything = TestCompiler.Load(TestCompiler.Create(["""
            using GraphGen;
            public enum Town { }
            [GraphAlgorithms(Vertex = typeof(Town), Weight = typeof(short), Distance = typeof(double))]
            public partial class Named { double Estimate(Town a, Town b) => 0; }
            [GraphVisitor(typeof(Named), GraphAlgorithm.All)] public struct Watcher { }
            [GraphAlgorithms(Algorithms = GraphAlgorithm.None)] public partial class Dense { }
            [GraphAlgorithms(Algorithms = GraphAlgorithm.None, Grid = GridMoves.Four)] public partial class Tiled { }
            [GraphAlgorithms(Algorithms = GraphAlgorithm.None, Mutable = true, Weight = typeof(long))] public partial class Edited { }
            """]));
        const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;
        var members =
            from type in everything.ExportedTypes
            where type.IsClass
            from method in type.GetMembers(Declared).OfType<MethodBase>()
            let parameters = string.Join(", ", method.GetParameters().Select(Spell))
            let result = method is MethodInfo info ? " -> " + Spell(info.ReturnType) : ""
            select $"{type.FullName}.{method.Name}({parameters}){result}{(method.IsStatic ? " static" : "")}";
        return Verify(string.Join("\n", members.Order(StringComparer.Ordinal))).UseDirectory("Snapshots");
    }

    [Fact]
    public void A_hook_that_is_not_declared_leaves_no_trace()
    {
        static string Loop(SyntaxTree file) => file.GetRoot().DescendantNodes().OfType<MethodDeclarationSyntax>()
            .First(method => method.Identifier.Text == "GraphGen_Dijkstra").Body!.ToString();
        var generated = Run(Depots.Replace("ExamineVertex", "Helper", StringComparison.Ordinal)).GetRunResult().GeneratedTrees;
        var files = generated.Where(file => file.FilePath.Contains(".Dijkstra.", StringComparison.Ordinal)).ToList();
        Assert.Equal(2, files.Count);
        Assert.Equal(Loop(files[0]), Loop(files[1]));
    }

    [Fact]
    public void The_runtime_is_hidden_from_IntelliSense() => Assert.All(
        typeof(GraphAlgorithmsAttribute).Assembly.ExportedTypes,
        type => Assert.Equal(type.Namespace == "GraphGen.Runtime", IsHidden(type)));

    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    private static bool IsHidden(Type type) =>
        type.GetCustomAttribute<EditorBrowsableAttribute>(inherit: false)?.State == EditorBrowsableState.Never;

    private static string Spell(ParameterInfo parameter) =>
        $"{Spell(parameter.ParameterType)} {parameter.Name}{(parameter.IsOptional ? $" = {parameter.DefaultValue ?? "null"}" : "")}";

    private static string Spell(Type type) =>
        type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(Spell))}>"
        : type.IsArray ? Spell(type.GetElementType()!) + "[]"
        : type.Name;

    private static GeneratorDriver Run(string source)
    {
        var compilation = TestCompiler.Create(["using GraphGen;\n" + source]);
        return TestCompiler.Driver(compilation).RunGenerators(compilation);
    }
}
