namespace GraphGen.Analyzers.Tests.Rules;

public sealed class VertexEqualityTests
{
    private const string States = """
        public record struct Cell(int X);
        public class Node { }
        public record Bag(int[] Slots);
        public record struct Hand(List<int> Cards);
        public record Game(int Turn, (Bag Bag, int Size) Held);
        public record Later(int[] Slots, int Turn) : Bag(Slots);
        public record Frozen(System.Collections.Immutable.ImmutableArray<int> Slots);
        public record Listed(IReadOnlyList<int> Slots);
        public struct Packed { public int[] Slots; }
        public class Pile : List<int> { }
        public class Half : IEquatable<Half> { public bool Equals(Half other) => true; }
        public record Visit(Node At, string Keys);
        public record Town(string Name, List<Town> Neighbours);
        public record Computed(int Bits) { public int[] Slots => [Bits]; }
        public record Nest<T>(Nest<(T, T)> Inner);
        public class Hub { public IEnumerator<Hub> GetEnumerator() => null; }
        public sealed record Cured(int[] Slots)
        {
            public bool Equals(Cured other) => Slots.AsSpan().SequenceEqual(other.Slots);
            public override int GetHashCode() => Slots.Length;
        }
        """;

    [Theory]
    [InlineData("Bag", "the 'int[]' in 'Bag.Slots' is equal only to itself")]
    [InlineData("Bag", "give 'Bag' an Equals and a GetHashCode")]
    [InlineData("Hand", "'Hand.Cards'")]
    [InlineData("Game", "'Bag.Slots'")]
    [InlineData("Later", "'Bag.Slots'")]
    [InlineData("Frozen", "'Frozen.Slots'")]
    [InlineData("Listed", "'Listed.Slots'")]
    [InlineData("Packed", "'Packed.Slots'")]
    [InlineData("List<int>", "Keep the contents in a string")]
    [InlineData("(int, HashSet<int>)", "a 'HashSet<int>' is equal only to itself")]
    [InlineData("Pile", "a 'Pile' is equal only to itself")]
    [InlineData("Half", "Override GetHashCode")]
    public Task A_state_that_compares_by_reference_is_reported(string vertex, string advice) =>
        Expect.Marked(States + StoredGraphOf($$"""{|GG0013:typeof({{vertex}})|}"""), advice);

    [Theory]
    [InlineData("{|GG0013:typeof(Bag)|}")]
    [InlineData("{|GG0013:typeof(Hand)|}")]
    [InlineData("typeof(Cured)")]
    [InlineData("typeof(Computed)")]
    public Task A_compiled_record_is_judged_alike(string vertex) => Expect.MarkedAgainst(States, StoredGraphOf(vertex));

    [Theory]
    [InlineData("Node[] OutEdges(Node {|GG0013:node|}) => [new Node()];")]
    [InlineData("Node next; Node[] OutEdges(Node node) => [next];")]
    [InlineData("Node next; Node[] OutEdges(Node node) => [next ??= new Node()];")]
    public Task A_plain_class_is_reported_only_if_OutEdges_makes_new_ones(string members) => Expect.Marked(
        States + $$"""
        [GraphAlgorithms(Indexing = VertexIndexing.Hashed, Algorithms = GraphAlgorithm.None)] partial class G { {{members}} }
        """,
        "makes a new 'Node' each time");

    [Theory]
    [InlineData(
        "[GraphAlgorithms(Vertex = {|GG0013:typeof(int[])|}, Algorithms = GraphAlgorithm.None)] partial class G { }",
        "equal only to itself")]
    [InlineData(
        "[GraphAlgorithms(Vertex = {|GG0013:typeof((int, Raw?))|}, Algorithms = GraphAlgorithm.None)] partial class G { }",
        "the struct 'Raw' lacks IEquatable<T>")]
    [InlineData(
        "[GraphAlgorithms(Indexing = VertexIndexing.Hashed)] partial class G { Raw[] OutEdges(Raw {|GG0013:state|}) => []; }",
        "add a VertexComparer member")]
    public Task A_hashed_vertex_that_compares_badly_is_reported(string source, string advice) =>
        Expect.Marked("struct Raw { } " + source, advice);

    [Theory]
    [InlineData("string")]
    [InlineData("DayOfWeek")]
    [InlineData("(int, Guid?)")]
    [InlineData("Cell")]
    [InlineData("Node")]
    [InlineData("Visit")]
    [InlineData("Town")]
    [InlineData("Cured")]
    [InlineData("Computed")]
    [InlineData("Nest<int>")]
    [InlineData("Hub")]
    public Task A_type_with_sound_equality_is_accepted(string vertex) =>
        Expect.Marked(States + StoredGraphOf($"typeof({vertex})"));

    [Fact]
    public Task A_comparer_or_an_index_map_makes_any_type_acceptable() => Expect.Marked(
        """
        struct Raw { }
        [GraphAlgorithms(Indexing = VertexIndexing.Hashed, Algorithms = GraphAlgorithm.None)]
        partial class Compared { IEqualityComparer<int[]> VertexComparer => null; int[][] OutEdges(int[] state) => []; }
        [GraphAlgorithms(Vertex = typeof(Raw), Algorithms = GraphAlgorithm.None)]
        partial class Stored { static IEqualityComparer<Raw> VertexComparer => null; }
        [GraphAlgorithms(Algorithms = GraphAlgorithm.None)]
        partial class Mapped { int VertexCount => 1; int IndexOf(Raw v) => 0; Raw VertexAt(int i) => default; Raw[] OutEdges(Raw v) => []; }
        """);

    private static string StoredGraphOf(string vertex) =>
        $$"""[GraphAlgorithms(Vertex = {{vertex}}, Algorithms = GraphAlgorithm.None)] partial class G { }""";
}
