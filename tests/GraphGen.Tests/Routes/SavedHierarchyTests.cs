using GraphGen.Queries;
using GraphGen.Tests.Rules;

namespace GraphGen.Tests.Routes;

public class SavedHierarchyTests
{
    private const string Triangle = "0>1:1 1>2:2 0>2:5";

    /// <summary>The graph of the files in Saved/. Neither it nor they may ever change: every later release must open them.</summary>
    private static readonly ArcList Kept = new(12,
    [
        .. Enumerable.Range(0, 30).Select(id => (id % 6, (id + 1 + (id / 6)) % 6, 5 + (id * 7 % 10))),
        .. Enumerable.Range(0, 11).Select(id => (id, (id + 2) % 11, id % 2)),
    ]);

    private static readonly IntGraph Graph = Kept.Into(new IntGraph.Builder());

    [Fact]
    public void A_file_of_version_1_opens()
    {
        var hierarchy = Graph.Load(KeptFile("v1-int-with-core"));
        Assert.Equal(6, hierarchy.CoreVertexCount);
        AssertDistances(PlainMap.Directed(Kept), hierarchy, units => (int)units);
    }

    [Fact]
    public void A_file_of_version_1_with_new_floating_point_weights_opens()
    {
        var edges = Kept.Arcs.Select(arc => (arc.Source, arc.Target, (double)arc.Weight));
        var graph = UndirectedDoubleGraph.FromEdges(edges.Append((11, 11, 0)));
        var map = PlainMap.Undirected(Kept with { Arcs = [.. Kept.Arcs.Select((arc, id) => arc with { Weight = id })] });
        AssertDistances(map, graph.Load(KeptFile("v1-double-undirected-new-weights")), units => units / 4.0);
    }

    [Fact]
    public void A_file_of_version_1_with_new_decimal_weights_opens()
    {
        var graph = DecimalGraph.FromEdges(Kept.Arcs.Select(arc => (arc.Source, arc.Target, (decimal)arc.Weight)).Append((11, 11, 0)));
        var map = PlainMap.Directed(Kept with { Arcs = [.. Kept.Arcs.Select((arc, id) => arc with { Weight = id })] });
        AssertDistances(map, graph.Load(KeptFile("v1-decimal-new-weights")), units => units / 10m);
    }

    [Fact]
    public void The_bytes_are_as_the_manual_describes()
    {
        Assert.Equal(0x995DC9BBDF1939FA, SavedFile.Crc64("123456789"u8));
        var file = IntGraph.Of("0>1:7").ContractionHierarchy().ToBytes();
        var (edgePrint, weightPrint) = (Checksum(SavedFile.BytesOf(1, 1, 0)), Checksum(SavedFile.BytesOf(7, 0)));
        byte[] fields = [.. SavedFile.BytesOf(1, 5, 5, 2, 1, 2, 1), .. edgePrint, .. weightPrint, .. weightPrint];
        var body = SavedFile.BytesOf([0, 1, /* counts */ 1, 0, 0, 0, /* the link */ 1, -1]);
        Assert.Equal([0x89, .. "GGCH\r\n\x1A"u8, 1, 0, 0, 0, .. fields, .. Checksum(fields), .. body, .. Checksum(body)], file);

        static byte[] Checksum(byte[] bytes) => SavedFile.BytesOf((int)SavedFile.Crc64(bytes), (int)(SavedFile.Crc64(bytes) >> 32));
    }

    [Theory, InlineData(true, 4), InlineData(false, 4), InlineData(true, 50), InlineData(false, 50)]
    public void Loading_reads_its_own_bytes_and_no_more(bool canSeek, int side)
    {
        var graph = Maps.Town(new(1), side).Into(new IntGraph.Builder());
        var saved = graph.ContractionHierarchy().ToBytes();
        byte[] bytes = [1, .. saved, .. saved, 2];
        using var stream = canSeek ? new MemoryStream(bytes) : new Saving.Trickle(bytes);
        Assert.Equal(1, stream.ReadByte());
        Assert.Equal(saved, graph.LoadContractionHierarchy(stream).ToBytes());
        Assert.Equal(saved, graph.LoadContractionHierarchy(stream).ToBytes());
        Assert.Equal(2, stream.ReadByte());
    }

    [Fact]
    public void New_weights_load_on_the_graph_that_they_came_from_and_on_one_that_has_them()
    {
        var file = IntGraph.Of(Triangle).ContractionHierarchy().WithWeights(edge => 9 - edge.Weight).ToBytes();
        IntGraph[] fitting = [IntGraph.Of(Triangle), IntGraph.Of("0>1:8 1>2:7 0>2:4")];
        Assert.All(fitting, graph => Assert.Equal("[0 -> 2 (4)]", $"{graph.Load(file).Route(0, 2).Edges}"));
        AssertRefused("its weights differ", () => IntGraph.Of("0>1:8 1>2:7 0>2:5").Load(file));
    }

    [Theory]
    [InlineData("0>1:1 1>2:2 0>2:6", "its weights differ")]
    [InlineData("0>1:1 2>1:2 0>2:5", "its edges differ")]
    [InlineData("0>2:5 0>1:1 1>2:2", "another order")]
    [InlineData("0>1:1 1>2:2", "its edges differ")]
    [InlineData("0>1:1 1>2:2 0>3:5", "had 3 vertices, and this one has 4")]
    public void A_file_for_another_graph_is_refused(string edges, string why) =>
        AssertRefused(why, () => IntGraph.Of(edges).Load(IntGraph.Of(Triangle).ContractionHierarchy().ToBytes()));

    [Fact]
    public void A_file_for_another_kind_of_graph_is_refused()
    {
        var file = IntGraph.Of(Triangle).ContractionHierarchy().ToBytes();
        AssertRefused("were Int32 and Int32, not Double and Double", () => DoubleGraph.Of(Triangle).Load(file));
        AssertRefused("not Int32 and Int64", () => Notation.Parse(Triangle, new WideGraph.Builder()).Load(file));
        AssertRefused("that one was directed", () => UndirectedGraph.Of(Triangle).Load(file));
    }

    [Fact]
    public void A_foreign_file_and_a_later_format_are_told_apart()
    {
        var file = KeptFile("v1-int-with-core");
        AssertRefused("it is empty", () => Graph.Load([]));
        AssertRefused("holds no contraction hierarchy", () => Graph.Load([.. "p sp 3 3"u8]));
        AssertRefused("format version 2", () => Graph.Load(file.With(SavedFile.VersionAt, 2)[..SavedFile.FieldsAt]));
        AssertRefused("damaged", () => Graph.Load(file.With(SavedFile.FieldsAt, 5)));
    }

    [Fact]
    public void A_stream_that_runs_the_wrong_way_is_refused()
    {
        var (hierarchy, closed) = (Graph.ContractionHierarchy(), new MemoryStream());
        closed.Dispose();
        Assert.Throws<ArgumentException>("stream", () => hierarchy.Save(new MemoryStream([], writable: false)));
        Assert.Throws<ArgumentException>("stream", () => Graph.LoadContractionHierarchy(closed));
        Assert.Throws<ArgumentNullException>("stream", () => hierarchy.Save(null!));
        Assert.Throws<ArgumentNullException>("stream", () => Graph.LoadContractionHierarchy(null!));
    }

    [Fact]
    public void Every_cut_and_every_changed_byte_is_refused()
    {
        var (file, random) = (Graph.ContractionHierarchy().WithWeights(edge => edge.Id).ToBytes(), new Random(1));
        for (var place = 1; place < file.Length; place++)
        {
            byte[] changed = [.. file];
            changed[place] ^= (byte)random.Next(1, 256);
            Assert.Throws<InvalidDataException>(() => Graph.Load(changed));
            AssertRefused("cut short", () => Graph.Load(file[..place]));
        }
    }

    [Theory, InlineData(true), InlineData(false)]
    public void A_count_that_lies_takes_no_memory(bool canSeek)
    {
        var file = KeptFile("v1-int-with-core").With(SavedFile.LinkCountAt, 2_000_000_000);
        using var stream = canSeek ? new MemoryStream(file) : new Saving.Trickle(file);
        var allocated = AllocationTests.BytesAllocatedBy(() => AssertRefused("cut short", () => Graph.LoadContractionHierarchy(stream)));
        Assert.InRange(allocated, 0, 300_000);
    }

    [Fact]
    public void A_large_damaged_file_takes_no_memory()
    {
        var graph = IntGraph.Of("0>1", vertexCount: 200_000);
        var file = graph.ContractionHierarchy().ToBytes();
        file[^100] ^= 1;
        Assert.InRange(AllocationTests.BytesAllocatedBy(() => AssertRefused("checksum", () => graph.Load(file))), 0, file.Length / 8);
    }

    [Fact]
    public void Wrong_content_under_right_checksums_is_refused_or_gives_only_real_paths()
    {
        var (random, acceptedCount) = (new Random(1), 0);
        byte[][] files = [KeptFile("v1-int-with-core"), Graph.ContractionHierarchy().WithWeights(edge => edge.Weight).ToBytes()];
        int[] extremes = [int.MinValue, int.MaxValue, 1 << 30, -1];
        for (var round = 0; round < 6000; round++)
        {
            var file = files[round % 2];
            for (var change = random.Next(3); change >= 0; change--)
            {
                var number = random.Next(8) == 0 ? extremes[random.Next(4)] : random.Next(3) == 0 ? ~random.Next(42) : random.Next(14);
                file = file.With(4 * random.Next(SavedFile.FieldsAt / 4, (file.Length / 4) - 2), number);
            }

            if (Record.Exception(() => AssertRealPaths(Graph.Load(file))) is { } failure)
            {
                Assert.True(failure is InvalidDataException, $"Round {round}: {failure}");
                continue;
            }

            acceptedCount++;
        }

        Assert.InRange(acceptedCount, 30, 3000);
    }

    [Theory, InlineData(-1L), InlineData(1L << 31)]
    public void A_saved_weight_that_is_no_weight_is_refused(long weight)
    {
        var file = Graph.ContractionHierarchy().WithWeights(_ => 1).ToBytes();
        var changed = file.With(file.Length - 16, (int)weight).With(file.Length - 12, (int)(weight >> 32));
        AssertRefused("a weight is negative, or no number of its type", () => Graph.Load(changed));
    }

    [Theory, InlineData(0), InlineData(1)]
    public void Shortcuts_that_nest_into_an_exponential_walk_still_give_a_short_path(int weight)
    {
        // Every link of rank r passes rank r - 1, and so stands for 2^r edges.
        const int Count = 29;
        var clique = Maps.Clique(Count);
        var graph = IntGraph.FromEdges(clique.Arcs.Select(arc => (arc.Source, arc.Target, weight)));
        var lists = Enumerable.Range(0, 2 * Count).Select(list => Enumerable.Range((list / 2) + 1, Count - (list / 2) - 1)
            .Select(other => (other, list >= 2 ? (list / 2) - 1 : list == 0 ? ~other : ~(other * Count)))
            .ToArray());
        var hierarchy = graph.Load(graph.ContractionHierarchy().ToBytes().WithLists(coreStart: Count, [.. lists]));
        Assert.Equal([Count - 2, 0, Count - 1], hierarchy.Route(Count - 2, Count - 1).Vertices);
    }

    private static byte[] KeptFile(string name) =>
        File.ReadAllBytes(Path.Combine(Repository.Root, "tests", "GraphGen.Tests", "Routes", "Saved", name + ".ggch"));

    private static void AssertRefused(string why, Action load) => Assert.Contains(why, Assert.Throws<InvalidDataException>(load).Message);

    private static void AssertDistances<T>(PlainMap map, ContractionHierarchyResult<int, T, T> hierarchy, Func<long, T> distanceOf)
        where T : struct
    {
        var vertices = Enumerable.Range(0, map.VertexCount).ToList();
        Assert.All(vertices, source => Assert.Equal(
            map.DistancesFrom(source).Select(units => units is null ? null : (T?)distanceOf(units.Value)),
            vertices.Select(target => hierarchy.Route(source, target) is { Found: true } route ? route.Distance : (T?)null)));
    }

    private static void AssertRealPaths(ContractionHierarchyResult<int, int, int> hierarchy)
    {
        hierarchy.DistanceTable(Graph.Vertices, Graph.Vertices);
        Graph.Load(hierarchy.WithWeights(edge => edge.Weight).ToBytes());
        foreach (var (source, target) in Maps.Pairs(Graph.VertexCount, 40))
        {
            var route = hierarchy.Route(source, target);
            Assert.True(route.Edges.All(edge => edge == Graph.Edges[edge.Id]) && (!route.Found || route.Vertices[^1] == target));
        }
    }
}
