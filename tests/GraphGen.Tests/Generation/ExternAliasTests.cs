using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace GraphGen.Tests.Generation;

public class ExternAliasTests
{
    private const string Library = """
        public enum Town { A, B }
        namespace Maps {
            public class Atlas<T> { public record Key(T Name); }
            public record Toll(int Coins);
            public record Road(Town Target, int Weight);
            public class Row { }
            public static class Loops { public static IEnumerator<Road> GetEnumerator(this Row row) { yield return new(Town.B, 7); } }
            public static class Tolls {
                public static Toll Zero => new(0);
                public static Toll Infinity => new(99);
                public static Toll Combine(Toll a, Toll b) => new(a.Coins + b.Coins);
                public static bool Less(Toll a, Toll b) => a.Coins < b.Coins; } }
        """;

    private const string Towns = """
        [GraphAlgorithms(Vertex = typeof(Town), Weight = typeof(int))] public partial class G {
            public static int Run() => FromEdges((Town.A, Town.B, 7)).BellmanFord(Town.A).DistanceTo(Town.B); }
        """;

    [Theory, InlineData("Lib"), InlineData("Start"), InlineData("event")]
    public void A_vertex_may_lie_behind_an_alias_of_any_name(string alias) =>
        AssertRuns($"using Town = @{alias}::Town; {Towns}", Reference(alias));

    [Fact]
    public void A_vertex_may_be_made_of_types_from_several_aliases() => AssertRuns(
        """
        using Key = One::Maps.Atlas<(Two::Town?, int)>.Key;
        namespace Game {
            [GraphAlgorithms(Vertex = typeof(Key), Weight = typeof(int))] public partial class G {
                static readonly Key A = new((null, 0)), B = new((null, 1));
                public static int Run() => FromEdges((A, B, 7)).BellmanFord(A, new Watcher()).DistanceTo(B); }
            [GraphVisitor(typeof(G), GraphAlgorithm.All)] public class Watcher { public void DiscoverVertex(Key vertex) { } } }
        """,
        Reference("One"),
        Reference("Two"));

    [Fact]
    public void A_weight_a_distance_and_an_algebra_may_lie_behind_an_alias() => AssertRuns(
        """
        using Lib::Maps;
        [GraphAlgorithms(Weight = typeof(Toll), Algebra = typeof(Tolls))] public partial class G {
            public static int Run() => FromEdges((0, 1, new Toll(7))).Dijkstra(0).DistanceTo(1).Coins; }
        """,
        Reference("Lib"));

    [Fact]
    public void A_row_its_element_and_its_extension_may_lie_behind_an_alias() => AssertRuns(
        """
        using Lib::Maps; using Town = Lib::Town;
        [GraphAlgorithms] public partial class G {
            public Road[][]? Table { get; set; }
            int VertexCount => 2;
            int IndexOf(Town town) => (int)town;
            Town VertexAt(int index) => (Town)index;
            Row OutEdges(Town town) => new();
            public static int Run() => new G().BellmanFord(Town.A).DistanceTo(Town.B); }
        """,
        Reference("Lib"));

    [Fact]
    public void An_alias_tells_a_global_type_from_its_namesake() =>
        AssertRuns($"namespace Game {{ using Town = Lib::Town; {Towns} }}", Reference("global", "Lib"), Reference("global"));

    /// <summary>Builds and loads a new copy of the library.</summary>
    private static PortableExecutableReference Reference(params string[] aliases)
    {
        var image = TestCompiler.Emit(UserProgram.Create(Library));
        AssemblyLoadContext.Default.LoadFromStream(new MemoryStream(image));
        return MetadataReference.CreateFromImage(image).WithAliases(aliases);
    }

    private static void AssertRuns(string program, params MetadataReference[] references)
    {
        var aliases = references.SelectMany(reference => reference.Properties.Aliases).Where(alias => alias != "global");
        var top = string.Concat(aliases.Select(alias => $"extern alias @{alias};\n"));
        UserProgram.AssertRuns(TestCompiler.Create([top + UserProgram.Usings + program]).AddReferences(references));
    }
}
