namespace GraphGen.IO.Tests;

public class FittingTests
{
    private const string Dimacs = "p sp 4 1\na 3 1 7";
    private const string Symmetric = "%%MatrixMarket matrix coordinate integer symmetric\n2 2 2\n2 1 4\n2 2 5";

    [Fact]
    public void A_dense_graph_counts_from_0_and_has_exactly_the_declared_vertices()
    {
        var graph = GraphFile.Read(StreamOf(Dimacs), new Weighted.Builder());
        Assert.Equal((4, "2>0:7"), (graph.VertexCount, Spell(graph.Edges)));
    }

    [Fact]
    public void Other_graphs_keep_the_numbers_and_list_declared_vertices_in_order()
    {
        Assert.Equal([1L, 2, 3, 4], GraphFile.Read(StreamOf(Dimacs), new Hashed.Builder()).Vertices);
        Assert.Equal(["1", "2", "3", "4"], GraphFile.Read(StreamOf(Dimacs), new Names.Builder()).Vertices);
    }

    [Fact]
    public void Konect_counts_from_1() =>
        Assert.Equal("0>1:1", Spell(GraphFile.Read(StreamOf("% asym unweighted\n1 2"), new Dense.Builder()).Edges));

    [Theory]
    [InlineData("1 2", 0, "invent vertex 0")]
    [InlineData("0 5", 0, "invent vertex 1")]
    [InlineData("0 1\n1 -1", 2, "below 0")]
    [InlineData("0 2000000000", 1, "Hashed")]
    [InlineData("0 99999999999", 1, "Hashed")]
    [InlineData("a b", 1, "typeof(string)")]
    public void A_dense_graph_refuses_what_is_not_dense(string text, int line, string cause) =>
        AssertRefused(() => GraphFile.Read(StreamOf(text), new Dense.Builder()), line, cause);

    [Fact]
    public void Options_renumber_or_allow_gaps()
    {
        Assert.Equal("0>1:1", Spell(GraphFile.Read(StreamOf("1 2"), new Dense.Builder(), new() { FirstVertexNumber = 1 }).Edges));
        Assert.Equal(6, GraphFile.Read(StreamOf("0 5"), new Dense.Builder(), new() { AllowGaps = true }).VertexCount);
    }

    [Fact]
    public void A_builders_own_refusal_gets_the_line() =>
        AssertRefused(() => GraphFile.Read(StreamOf("0 1\n1 2"), new Dense.Builder(2)), 2, "made for 2 vertices");

    [Fact]
    public void A_symmetric_file_gives_one_undirected_edge_or_two_directed_ones()
    {
        Assert.Equal("2>1:4 | 2>2:5", Spell(GraphFile.Read(StreamOf(Symmetric), new TwoWay.Builder()).Edges));
        Assert.Equal("1>0:4 | 0>1:4 | 1>1:5", Spell(GraphFile.Read(StreamOf(Symmetric), new Weighted.Builder()).Edges));
    }

    [Fact]
    public void The_direction_can_be_overridden()
    {
        Assert.Equal("2>1:4 | 2>2:5", EdgesOf(Symmetric, new() { Undirected = false }));
        Assert.Equal("3>1:7 | 1>3:7", EdgesOf(Dimacs, new() { Undirected = true }));
    }

    [Fact]
    public void An_unweighted_graph_leaves_the_weights_out() =>
        Assert.Equal("2>0:1", Spell(GraphFile.Read(StreamOf(Dimacs), new Dense.Builder()).Edges));

    [Fact]
    public void A_weighted_graph_gets_unit_weights_only_on_request()
    {
        AssertRefused(() => GraphFile.Read(StreamOf("0 1"), new Weighted.Builder()), 0, "UnitWeights");
        Assert.Equal("0>1:1", Spell(GraphFile.Read(StreamOf("0 1"), new Weighted.Builder(), new() { UnitWeights = true }).Edges));
    }

    [Fact]
    public void Weights_are_exact_up_to_the_ends_of_their_type()
    {
        Assert.Equal(long.MinValue, Weight<long>("-9223372036854775808"));
        Assert.Equal(long.MaxValue, Weight<long>("9223372036854775807"));
        Assert.Equal(ulong.MaxValue, Weight<ulong>("18446744073709551615"));
        Assert.Equal(-128, Weight<sbyte>("-128"));
        Assert.Equal(65535, Weight<ushort>("65535"));
        Assert.Equal(1200, Weight<int>("1.2e3"));
        Assert.Equal(0.1m, Weight<decimal>("0.1"));
        Assert.Equal(0.1f, Weight<float>("0.1"));
    }

    [Fact]
    public void A_weight_that_does_not_fit_is_refused()
    {
        Func<object>[] reads =
        [
            () => Weight<byte>("256"),
            () => Weight<uint>("-1"),
            () => Weight<int>("2.5"),
            () => Weight<int>("1e-40"),
            () => Weight<long>("9223372036854775808"),
            () => Weight<float>("1e39"),
            () => Weight<float>("16777217"),
            () => Weight<double>("9007199254740993"),
            () => Weight<double>("1e-400"),
            () => Weight<decimal>("1e30"),
        ];
        Assert.All(reads, read => AssertRefused(read, 1, "does not fit"));
    }

    [Fact]
    public void Enum_vertices_are_read_by_name()
    {
        Assert.Equal("Monday>Friday:2", Spell(GraphFile.Read(StreamOf("monday,Friday,2"), new Recorder<DayOfWeek, int>())));
        AssertRefused(() => GraphFile.Read(StreamOf("9,Friday,2"), new Recorder<DayOfWeek, int>()), 1, "no such member");
    }

    [Fact]
    public void Other_types_take_a_parser()
    {
        using var file = GraphFile.Open(StreamOf("from,to,duration\n1.2.3,1.3.0,01:30"));
        Assert.Throws<NotSupportedException>(() => file.ReadInto(new Recorder<Version, TimeSpan>()));
        Assert.Equal("1.2.3>1.3.0:01:30:00", Spell(file.ReadInto(new Recorder<Version, TimeSpan>(), Version.Parse, TimeSpan.Parse)));
        Assert.Throws<InvalidOperationException>(() => file.ReadInto(new Names.Builder()));
    }

    private static T Weight<T>(string text) => GraphFile.Read(StreamOf($"1 2 {text}"), new Recorder<int, T>())[0].Weight;
}
