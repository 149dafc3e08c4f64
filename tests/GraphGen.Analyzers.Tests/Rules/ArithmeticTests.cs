namespace GraphGen.Analyzers.Tests.Rules;

public sealed class ArithmeticTests
{
    [Theory]
    [InlineData(
        "[GraphAlgorithms(Weight = typeof(decimal), Heap = {|GG0005:HeapKind.Radix|})] partial class G { }",
        "decimal distances. Use HeapKind.Auto")]
    [InlineData(
        "[GraphAlgorithms(Weight = typeof(int), Distance = typeof(decimal), Heap = {|GG0005:HeapKind.Radix|})] partial class G { }",
        "decimal distances")]
    [InlineData(
        "[GraphAlgorithms(Heap = {|GG0005:HeapKind.Radix|}, Weight = typeof(int), Algebra = typeof(Widest))] partial class G { }",
        "an Algebra's distances")]
    public Task Radix_needs_distances_that_order_by_their_bits(string source, string advice) =>
        Expect.Marked(Algebras.Widest + source, advice);

    [Theory]
    [InlineData(
        "[GraphAlgorithms(Weight = {|GG0006:typeof(string)|}, Heap = HeapKind.Radix)] partial class G { Builder builder; }",
        "'string' is not supported as a weight")]
    [InlineData("[GraphAlgorithms(Weight = {|GG0006:typeof(void)|})] partial class G { }", "'void' is not supported as a weight")]
    [InlineData("[GraphAlgorithms(Weight = {|GG0006:typeof(List<>)|})] partial class G { }", "is not supported as a weight")]
    [InlineData(
        "[GraphAlgorithms] partial class G { int VertexCount => 1; (int, DateTime)[] {|GG0006:OutEdges|}(int v) => []; }",
        "'DateTime' is not supported as a weight")]
    [InlineData(
        "[GraphAlgorithms(Weight = typeof(int), Distance = {|GG0006:typeof(Span<int>)|})] partial class G { }",
        "is not supported as a distance")]
    [InlineData(
        "[GraphAlgorithms(Weight = typeof(long), Distance = {|GG0006:typeof(int)|})] partial class G { }",
        "Use 'long' or a wider type")]
    [InlineData(
        "[GraphAlgorithms(Weight = typeof(int), Distance = {|GG0006:typeof(uint)|})] partial class G { }",
        "cannot hold every 'int'")]
    [InlineData(
        "[GraphAlgorithms(Weight = typeof(double), Distance = {|GG0006:typeof(long)|})] partial class G { }",
        "cannot hold every 'double'")]
    public Task An_unsupported_weight_or_distance_is_reported(string source, string advice) =>
        Expect.Marked(source, advice);

    [Theory]
    [InlineData(
        "class A { public const int Zero = 0, Infinity = 9; public static int Combine(int d, int w) => d; } "
        + "[GraphAlgorithms(Algebra = {|GG0006:typeof(A)|})] partial class G { }",
        "Give it 'public static bool Less(int a, int b)'.")]
    [InlineData(
        "class A { public int Zero; } [GraphAlgorithms(Algebra = {|GG0006:typeof(A)|}, Heap = HeapKind.Radix)] partial class G { }",
        "'public static int Zero' and")]
    [InlineData(
        "[GraphAlgorithms(Weight = typeof(double), Algebra = {|GG0006:typeof(Widest)|})] partial class G { }",
        "Combine(int distance, double weight)")]
    [InlineData("[GraphAlgorithms(Algebra = typeof(Widest), Distance = {|GG0006:typeof(long)|})] partial class G { }", "Remove Distance")]
    [InlineData("file class A { } [GraphAlgorithms(Algebra = {|GG0006:typeof(A)|})] partial class G { }", "Replace 'file'")]
    public Task An_unusable_algebra_is_reported(string source, string advice) =>
        Expect.Marked(Algebras.Widest + source, advice);

    [Theory]
    [InlineData("Weight = typeof(double), Heap = HeapKind.Radix")]
    [InlineData("Weight = typeof(decimal), Heap = HeapKind.Binary")]
    [InlineData("Weight = typeof(int), Distance = typeof(double)")]
    [InlineData("Weight = typeof(double), Algebra = typeof(Counted), Distance = typeof((double, int))")]
    [InlineData("Weight = typeof(decimal), Heap = (HeapKind)99")]
    public Task Types_that_fit_together_are_accepted(string settings) =>
        Expect.Marked(Algebras.Counted + $$"""[GraphAlgorithms({{settings}}, Algorithms = GraphAlgorithm.Dijkstra)] partial class G { }""");

    [Fact]
    public Task An_unknown_type_is_left_to_the_compiler() => Expect.Marked(
        "[GraphAlgorithms(Weight = typeof({|CS0246:Unknown|}))] partial class G { Builder builder; }");
}
