namespace GraphGen.IO.Tests;

public sealed class WritingTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData("g.csv")]
    [InlineData("g.tsv.gz")]
    [InlineData("g.graphml")]
    public void Any_names_and_weights_read_back_without_a_guess(string name)
    {
        var random = new Random(1);
        string[] odd = ["#", "# x", "source", "target", "=1+1", "'=1+1", "-1", "-", "->", "pp", "Vertex", "0", "{'a': 1}", "😀", "sep=;"];
        for (var round = 0; round < 100; round++)
        {
            var builder = new Named.Builder();
            var count = round % 25 == 24 ? 1500 : round % 6;
            Enumerable.Range(0, count).ToList().ForEach(_ => builder.AddEdge(Name(), Name(), Weight()));
            builder.AddVertex(Name());
            var graph = builder.Build();

            Assert.Empty(GraphFile.Write(PathOf(name), graph.Vertices, graph.Edges, isDirected: true));

            var read = GraphFile.Read(PathOf(name), new Named.Builder(), new() { Strict = true });
            Assert.Equal(Spell(graph.Edges), Spell(read.Edges));
            Assert.Equal(graph.Vertices, read.Vertices);
        }

        string Name() => random.Next(2) == 0
            ? odd[random.Next(odd.Length)]
            : $"{random.GetString("a#%\"'=+-@<&1", 1)}{random.GetString("a1,;| \t\n\"'é\\", random.Next(4))}z";

        double Weight() => random.Next(4) switch
        {
            0 => random.Next(-9, 9),
            1 => random.Next(1, 9999) / 1000.0,
            _ => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-20, 20)),
        };
    }

    [Theory]
    [InlineData("g.csv")]
    [InlineData("g.graphml")]
    [InlineData("g.gr")]
    public void A_dense_graph_keeps_its_numbers_and_its_isolated_vertices(string name)
    {
        var builder = new Weighted.Builder(5);
        builder.AddEdge(3, 1, -7);
        var graph = builder.Build();

        GraphFile.Write(PathOf(name), graph.Vertices, graph.Edges, isDirected: true);

        var read = GraphFile.Read(PathOf(name), new Weighted.Builder());
        Assert.Equal((5, "3>1:-7"), (read.VertexCount, Spell(read.Edges)));
    }

    [Theory]
    [InlineData(GraphFormat.Table)]
    [InlineData(GraphFormat.GraphML)]
    public void Direction_and_durations_are_kept(GraphFormat format)
    {
        Edge<string, TimeSpan>[] edges = [new("a", "b", TimeSpan.MinValue, 0), new("b", "b", new TimeSpan(1234567891234), 1)];
        using var stream = new MemoryStream();

        GraphFile.WriteTo(stream, [], edges, isDirected: false, new() { Format = format });

        stream.Position = 0;
        Assert.Equal(
            "a>b:-10675199.02:48:05.4775808 | b>a:-10675199.02:48:05.4775808 | b>b:1.10:17:36.7891234",
            Spell(GraphFile.Read(stream, new Recorder<string, TimeSpan>())));
    }

    [Fact]
    public void A_formula_is_written_as_text()
    {
        var graph = Names.FromEdges(("=1+1", "-2"), ("@x", "a,b"));
        GraphFile.Write(PathOf("g.csv"), [.. graph.Vertices, "+c"], graph.Edges, isDirected: true, new() { OmitWeights = true });

        Assert.Equal("source,target,type\n'=1+1,-2,Directed\n'@x,\"a,b\",Directed\n'+c,,Vertex\n", File.ReadAllText(PathOf("g.csv")));
        Assert.Equal("vertex\tdepth\tpredecessor\n'=1+1\t0\t\n-2\t1\t'=1+1\n", Run.Of("bfs", PathOf("g.csv")).Output);
    }

    [Theory]
    [InlineData("g.gr", "a", true, "no names", "1>2:1")]
    [InlineData("g.gr", "2", false, "no undirected edges", "2>1:1 | 1>2:1")]
    [InlineData("g.csv", " a", true, "padding", "a>1:1")]
    [InlineData("g.graphml", "a\u0001", true, "control characters", "a\uFFFD>1:1")]
    public void A_loss_is_refused_unless_it_is_allowed(string name, string vertex, bool isDirected, string loss, string edges)
    {
        var graph = Names.FromEdges((vertex, "1"));
        File.WriteAllText(PathOf(name), "earlier");

        AssertRefused(() => GraphFile.Write(PathOf(name), graph.Vertices, graph.Edges, isDirected), 0, loss);
        Assert.Equal("earlier", File.ReadAllText(PathOf(name)));

        var losses = GraphFile.Write(PathOf(name), graph.Vertices, graph.Edges, isDirected, new() { AllowLoss = true });
        Assert.Contains(loss, Assert.Single(losses));
        Assert.Equal(edges, EdgesOf(File.ReadAllText(PathOf(name))));
    }

    [Theory]
    [InlineData("a ", 1, "Two vertices")]
    [InlineData("b", double.PositiveInfinity, "could not be read back")]
    public void What_would_read_as_another_graph_is_always_refused(string target, double weight, string cause)
    {
        Edge<string, double>[] edges = [new("a", target, weight, 0)];
        AssertRefused(() => GraphFile.Write(PathOf("g.csv"), [], edges, isDirected: true, new() { AllowLoss = true }), 0, cause);
        Assert.Empty(Directory.GetFiles(folder));
    }

    [Fact]
    public void A_write_that_fails_halfway_leaves_the_earlier_file_and_no_other()
    {
        File.WriteAllText(PathOf("g.csv"), "earlier");

        Assert.Throws<IOException>(() => Writing.SafeFile.Write(PathOf("g.csv"), stream =>
        {
            stream.Write(new byte[100_000]);
            throw new IOException("The disk is full.");
        }));

        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(folder))));
    }

    [Fact]
    public void The_command_line_converts_and_says_what_is_lost()
    {
        File.WriteAllText(PathOf("in.dot"), "graph { a -- b [length=2.5]; c }");

        Assert.Equal(new(0, "", ""), Run.Of("convert", PathOf("in.dot"), PathOf("out.csv")));
        Assert.Equal("source,target,weight,type\na,b,2.5,Undirected\nc,,,Vertex\n", File.ReadAllText(PathOf("out.csv")));
        Assert.Contains("set --allow-loss", Run.Of("convert", PathOf("in.dot"), PathOf("out.gr")).Error);
        Assert.StartsWith("note: DIMACS has no names", Run.Of("convert", PathOf("in.dot"), PathOf("out.gr"), "--allow-loss").Error);
        Assert.Equal("p sp 3 2\na 1 2 2.5\na 2 1 2.5\n", File.ReadAllText(PathOf("out.gr")));
        Assert.Contains("must end in", Run.Of("convert", PathOf("in.dot"), PathOf("out.xlsx")).Error);
    }

    [Theory]
    [InlineData(500, 1, false)]
    [InlineData(501, 1, true)]
    [InlineData(1, 50_000, true)]
    public void A_picture_beyond_Mermaids_limits_gets_a_note(int edgeCount, int nameLength, bool isBeyond)
    {
        File.WriteAllLines(PathOf("g.csv"), ["from,to", .. Enumerable.Repeat($"{new string('a', nameLength)},b", edgeCount)]);

        var run = Run.Of("info", PathOf("g.csv"), "--draw", PathOf("g.mmd"));

        Assert.Equal((isBeyond, isBeyond), (run.Error.Contains("maxEdges"), File.ReadAllText(PathOf("g.mmd")).Contains("\n%% ")));
    }

    private string PathOf(string name) => Path.Combine(folder, name);
}
