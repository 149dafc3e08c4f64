using System.Numerics;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using GraphGen.Queries;

namespace GraphGen.Tests.Display;

public partial class JsonTests
{
    private static readonly Dictionary<string, JsonSerializerOptions> Settings = new()
    {
        ["default"] = new(),
        ["web"] = new(JsonSerializerDefaults.Web),
        ["snake case, indented"] = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower, WriteIndented = true },
        ["no defaults"] = new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault },
        ["no nulls"] = new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull },
        ["numbers as strings"] = new() { NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString },
        ["fields"] = new() { IncludeFields = true },
        ["preserve"] = new() { ReferenceHandler = ReferenceHandler.Preserve },
        ["converter"] = new() { Converters = { new AsText<Edge<int, int>>() } },
    };

    public static TheoryData<string> Samples => Sample.Names;

    public static TheoryData<string> PlainSettings => [.. Settings.Keys.Except(["preserve", "converter"])];

    [Theory, MemberData(nameof(Samples))]
    public void A_result_writes_its_answer(string name) =>
        AssertJson(Sample.Named(name).Json, JsonSerializer.Serialize(Sample.Named(name).Make(), JsonSerializerOptions.Web));

    [Theory, MemberData(nameof(PlainSettings))]
    public void The_options_apply_as_they_do_to_plain_properties(string name)
    {
        string Write(object value) => JsonSerializer.Serialize(value, Settings[name]);
        static object Plain(Edge<int, int> edge) => new { edge.Source, edge.Target, edge.Weight, edge.Id };
        var forest = UndirectedGraph.Of("0-1:0 1-2:5").Kruskal();
        var order = IntGraph.Of("0>1 0>2").TopologicalSort();
        var none = IntGraph.Of("0>0").TopologicalSort();
        var levels = order.Levels.Select(level => level.ToArray());
        var edges = forest.Edges.Select(Plain);
        Assert.Equal(Write(new { forest.WasStopped, Edges = edges, forest.TotalWeight, forest.TreeCount }), Write(forest));
        var plainOrder = new { order.IsAcyclic, Order = order.Order.ToList(), Levels = levels, Cycle = order.Cycle.ToList() };
        Assert.Equal(Write(plainOrder), Write(order));
        Assert.Equal(Write(new { none.IsAcyclic, Order = (int[]?)null, Levels = (int[]?)null, Cycle = new[] { 0 } }), Write(none));
    }

    [Fact]
    public void A_result_writes_the_same_after_its_graph_is_edited()
    {
        var graph = EditedGraph.FromEdges((0, 1, 4), (1, 1, 2), (1, 2, 3));
        object[] Ask() =>
            [graph.Dijkstra(0), graph.Johnson(), graph.DepthFirstSearch(), graph.StronglyConnectedComponents(), graph.Kosaraju()];
        var (expected, unread, vertices) = (JsonSerializer.Serialize(Ask()), Ask(), graph.Vertices);
        graph.RemoveVertex(1);
        graph.AddEdge(7, 0, 1);
        Assert.Equal(expected, JsonSerializer.Serialize(unread));
        Assert.StartsWith("""{"Error":"The graph was edited""", JsonSerializer.Serialize(vertices), StringComparison.Ordinal);
    }

    [Fact]
    public void A_search_on_a_grid_writes_its_route_at_every_step()
    {
        var tiles = new TileGraph();
        tiles.Cells.Resize(6, 6);
        tiles.Cells.Block((2, 2));
        var search = tiles.BeginRoute((0, 0), (5, 5));
        do
        {
            var written = JsonSerializer.SerializeToNode(search)!["Route"]!.ToJsonString();
            AssertJson(JsonSerializer.Serialize(search.Route), written);
        }
        while (!search.Step(1));

        Assert.Equal("RouteSearch: finished, (0, 0)", search.ToString().Split(" -> ")[0]);
        Assert.Equal("""{"Item1":5,"Item2":5}""", JsonSerializer.SerializeToNode(search)!["Route"]!["Vertices"]![10]!.ToJsonString());
    }

    [Fact]
    public void A_converter_of_the_users_applies_inside_a_result()
    {
        var json = JsonSerializer.SerializeToNode(IntGraph.Of("0>1:4").Dijkstra(0, 1), Settings["converter"])!;
        Assert.Equal("0 -> 1 (4)", (string?)json["Edges"]![0]);
    }

    [Fact]
    public void A_vertex_writes_the_properties_of_its_declared_type()
    {
        var graph = TownGraph.FromEdges((new Town("Ford"), new Capital("Rome")));
        Assert.Equal("""[{"Name":"Ford","Twin":null},{"Name":"Rome","Twin":null}]""", JsonSerializer.Serialize(graph.Vertices));
    }

    [Fact]
    public void A_struct_with_only_fields_writes_them()
    {
        var graph = VectorGraph.FromEdges((Vector2.Zero, Vector2.UnitX));
        Assert.Equal("""[{"X":0,"Y":0},{"X":1,"Y":0}]""", JsonSerializer.Serialize(graph.Vertices));
    }

    [Fact]
    public void A_BigInteger_is_a_string()
    {
        var graph = BigGraph.FromEdges((BigInteger.MinusOne, BigInteger.Pow(10, 20)));
        Assert.Equal("""["-1","100000000000000000000"]""", JsonSerializer.Serialize(graph.Vertices));
    }

    [Fact]
    public void Preserved_references_read_back_as_the_same_objects()
    {
        var (ford, rome) = (new Town("Ford"), new Town("Rome"));
        (ford.Twin, rome.Twin) = (rome, ford);
        var route = TownGraph.FromEdges((ford, rome)).BreadthFirstSearch(ford, rome);
        var json = JsonSerializer.Serialize(new[] { route, route }, Settings["preserve"]);
        var trips = JsonSerializer.Deserialize<Trip[]>(json, Settings["preserve"])!;
        Assert.Equal(2, trips.Length);
        Assert.All(trips, trip => Assert.Equal([trip.Vertices[1], trip.Vertices[0]], trip.Vertices.Select(place => place.Twin)));
    }

    [Fact]
    public void A_source_generated_context_need_list_only_the_result()
    {
        var route = TupleGraph.FromEdges(((0, 1), (2, 3), 0.5)).Dijkstra((0, 1), (2, 3));
        AssertJson(Sample.Named("tuple route").Json, JsonSerializer.Serialize(route, route.GetType(), Context.Default));
    }

    [Fact]
    public void A_missing_result_or_sequence_is_null()
    {
        Sequence<int>? some = default(Sequence<int>);
        var holder = new { Route = (Route<int, int, int>?)null, None = (Sequence<int>?)null, Some = some };
        Assert.Equal("""{"Route":null,"None":null,"Some":[]}""", JsonSerializer.Serialize(holder));
    }

    [Fact]
    public void Reading_a_result_is_refused()
    {
        var error = Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize<Route<int, int, int>>("{}"));
        Assert.StartsWith("A Route cannot be read from JSON.", error.Message, StringComparison.Ordinal);
    }

    [Theory, MemberData(nameof(PlainSettings))]
    public void An_edge_reads_back(string name)
    {
        var options = Settings[name];
        void Check<T>(T value) => Assert.Equal(value, JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, options), options));
        Check(new Edge<int, int>(0, 1, 0, 0));
        Check(new Edge<string, decimal>("a", "b", 1.25m, 7));
        Check(new Edge<(int, (string, BigInteger)), double>((1, ("a", 2)), (3, ("b", -4)), double.NegativeInfinity, 2));
        Check(new Edge<Vector2, TimeSpan>(Vector2.UnitX, Vector2.UnitY, TimeSpan.FromMinutes(3), 1));
        Check(new Edge<int, float>?[] { null, new(1, 2, 0.1f, 3) });
    }

    [Fact]
    public async Task Edges_read_from_a_stream_need_no_id_and_may_have_other_keys()
    {
        var edge = """{"note":{"a":[1,{}]},"WEIGHT":"4","target":2,"source":1}""";
        using var stream = new MemoryStream(System.Text.Encoding.UTF8.GetBytes($"[{string.Join(',', Enumerable.Repeat(edge, 2000))}]"));
        var edges = await JsonSerializer.DeserializeAsync<Edge<int, int>[]>(stream, JsonSerializerOptions.Web);
        Assert.Equal(Enumerable.Repeat(new Edge<int, int>(1, 2, 4, 0), 2000), edges!);
    }

    [Theory]
    [InlineData("""{"source":1,"target":2,"weight":3}""", "The edge has no 'Source'.")]
    [InlineData("""{"Source":1,"Weight":3}""", "The edge has no 'Target'.")]
    [InlineData("""{"Source":1,"Target":2}""", "The edge has no 'Weight'.")]
    [InlineData("""{"Source":1,"Target":2,"Weight":1.5}""", "The edge's 'Weight' is not a valid Int32.")]
    [InlineData("""{"Source":null,"Target":2,"Weight":1}""", "The edge's 'Source' is not a valid Int32.")]
    [InlineData("[1,2,3]", "An edge is a JSON object, but this is StartArray.")]
    [InlineData("null", "An edge is a JSON object, but this is Null.")]
    public void A_faulty_edge_is_refused(string json, string message)
    {
        var error = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Edge<int, int>[]>($"[{json}]"));
        Assert.Equal((message, "$[0]"), (error.Message, error.Path));
    }

    [Fact]
    public void Strict_options_refuse_an_unknown_key_in_an_edge()
    {
        const string Json = """{"Source":1,"Target":2,"Weight":3,"Toll":4}""";
        var error = Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Edge<int, int>>(Json, JsonSerializerOptions.Strict));
        Assert.Equal("An edge has no 'Toll'.", error.Message);
    }

    /// <summary>The order of keys counts, and the way that characters are escaped does not.</summary>
    internal static void AssertJson(string expected, string actual) =>
        Assert.Equal(JsonNode.Parse(expected)!.ToJsonString(), JsonNode.Parse(actual)!.ToJsonString());

    [JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
    [JsonSerializable(typeof(Route<(int, int), double, double>))]
    private sealed partial class Context : JsonSerializerContext;

    private sealed class Trip
    {
        public List<Place> Vertices { get; set; } = [];
    }

    private sealed class Place
    {
        public Place? Twin { get; set; }
    }

    private sealed class AsText<T> : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue($"{value}");
    }
}
