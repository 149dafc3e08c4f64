using System.Diagnostics;
using GraphGen.Sample.Cli;

namespace GraphGen.IO.Tests;

/// <summary>The samples are small invented files, each of a kind that some real tool writes.</summary>
public class GuessTests
{
    private const string Chain = "Alda>Bram:1 | Bram>Coro:1";

    [Theory]
    [InlineData("gephi-undirected.csv", "Alda>Bram:2 | Bram>Alda:2 | Coro>Bram:3 | Bram>Coro:3")]
    [InlineData("nr-konect-comma.edges", "1>2:1 | 2>1:1 | 3>2:1 | 2>3:1")]
    [InlineData("snap-names.txt", "Alda>Bram:1 | Bram>Alda:1 | Coro>Bram:1 | Bram>Coro:1")]
    [InlineData("sif.sif", "kinA>kinB:1 | kinB>kinC:1 | kinC>kinD:1")]
    [InlineData("hdr-spo.csv", Chain)]
    [InlineData("arrows.txt", Chain)]
    [InlineData("matrix-labelled4.csv", "Alda>Bram:4 | Bram>Coro:5 | Coro>Dunn:6 | Dunn>Alda:7")]
    [InlineData("r-writetable.txt", "Alda>Bram:5 | Bram>Coro:6")]
    [InlineData("nx-dict.edgelist", "Alda>Bram:3 | Bram>Coro:4")]
    [InlineData("nx-dict-tab.tsv", "Alda>Bram:3 | Bram>Coro:4")]
    [InlineData("tuple-names.edgelist", "(0, 0)>(0, 1):1 | (0, 1)>(1, 1):1")]
    [InlineData("pajek-network.net", "Alda>Bram:1 | Bram>Alda:1 | Bram>Coro:1 | Coro>Bram:1")]
    [InlineData("nfd-invariant.csv", "Zürn>Alda:1 | Zürn>Bram:1")]
    public void A_file_that_says_what_it_is_needs_no_guess(string name, string edges) =>
        Assert.Equal(edges, Read(name, new() { Strict = true }).Edges);

    [Theory]
    [InlineData("matrix-plain.csv", "0>1:1 | 1>2:1 | 2>3:1 | 3>0:1", "adjacency matrix")]
    [InlineData("pandas-default.csv", Chain + " | Coro>Dunn:1", "no known names")]
    [InlineData("pandas-noindex-w.csv", "Alda>Bram:5 | Bram>Coro:6", "no known names")]
    [InlineData("r-V1V2.csv", Chain, "no known names")]
    [InlineData("routes-headerless.dat", "Q1>901:1 | Q1>901:1 | Q2>902:1", "SourceColumn")]
    [InlineData("metis-ring.graph", "4>4:1 | 2>4:1 | 1>3:1 | 2>4:1 | 1>3:1", "METIS")]
    [InlineData("count-first.txt", "4>3:1 | 0>1:1 | 1>2:1 | 2>3:1", "counts")]
    [InlineData("hdr-headtail.csv", "Bram>Alda:1 | Coro>Bram:1", "Knowledge graphs")]
    [InlineData("temporal.txt", "1>2:1500000000 | 2>3:1500000600 | 1>3:1500009000", "looks like a time")]
    [InlineData("konect-multi.tsv", "1>2:5 | 2>3:1 | 1>3:9", "parallel edges")]
    [InlineData("hash-lang.csv", "C#>F#:1 | #1 Depot>F#:1", "comments")]
    [InlineData("snap-saveedgelist.txt", "0>1:1 | 1>0:1 | 1>2:1 | 2>1:1", "isolated")]
    public void A_guess_is_noted_and_can_be_refused(string name, string edges, string note)
    {
        var read = Read(name);

        Assert.Equal(edges, read.Edges);
        Assert.Contains(note, read.Notes[0]);
        Assert.Contains(note, Assert.Throws<GraphFileException>(() => Read(name, new() { Strict = true })).Message);
    }

    [Theory]
    [InlineData("matrix-plain.csv", "--format AdjacencyMatrix", 4)]
    [InlineData("pandas-default.csv", "--source-column 2 --target-column 3", 3)]
    [InlineData("routes-headerless.dat", "--source-column 3 --target-column 5", 3)]
    [InlineData("id-first.csv", "--source-column a --target-column b", 3)]
    [InlineData("metis-ring.graph", "--has-header false", 5)]
    [InlineData("count-first.txt", "--skip-lines 1", 3)]
    [InlineData("hdr-headtail.csv", "--source-column head --target-column tail", 2)]
    [InlineData("temporal.txt", "--unit-weights", 3)]
    [InlineData("konect-multi.tsv", "--unit-weights", 3)]
    [InlineData("snap-saveedgelist.txt", "--ignore-counts", 2)]
    [InlineData("value-column.csv", "--unit-weights", 2)]
    public void The_command_line_names_the_flag_that_settles_a_doubt(string name, string flags, int edgeCount)
    {
        Assert.Contains(flags.Split(' ')[0], Run.Of("info", PathOf(name)).Error);

        var settled = Run.Of(["info", PathOf(name), "--strict", "--json", .. flags.Split(' ')]);
        Assert.Equal(("", $"{edgeCount}"), (settled.Error, settled.Values("edges")));
    }

    [Theory]
    [InlineData("a,b,1\nb,c,2\nc,a,3", "a>b:1 | b>c:2 | c>a:3")]
    [InlineData("0 1 5\n1 2 3\n2 0 4", "0>1:5 | 1>2:3 | 2>0:4")]
    [InlineData("0 1\n1 0", "0>1:1 | 1>0:1")]
    [InlineData("source,target,weight\n0,1,1\n1,0,1\n1,1,0", "0>1:1 | 1>0:1 | 1>1:0")]
    [InlineData("a,b\nb,1", "a>b:1 | b>1:1")]
    [InlineData("V1,V2\nV3,V4", "V1>V2:1 | V3>V4:1")]
    [InlineData("graph,tree\ntree,leaf", "graph>tree:1 | tree>leaf:1")]
    [InlineData("ab,pd,3\ncd,pm,4", "ab>pd:3 | cd>pm:4")]
    [InlineData("from,to,type\na,b,road", "a>b:1")]
    [InlineData("from,to\n'=x,b", "'=x>b:1")]
    [InlineData("from,to\n\"# 2 Depot\",b", "# 2 Depot>b:1")]
    [InlineData("from,to,type\na,b,Directed\nb,c,undirected", "a>b:1 | b>c:1 | c>b:1")]
    [InlineData("a <- b 2\nb -> c 3\nc -- d 4", "b>a:2 | b>c:3 | c>d:4 | d>c:4")]
    [InlineData("% bip unweighted\n1,1", "L1>R1:1 | R1>L1:1")]
    public void A_lookalike_is_read_without_a_note(string text, string edges) =>
        Assert.Equal(edges, EdgesOf(text, new() { Strict = true }));

    [Theory]
    [InlineData("a pp b\nb pd c", "Cytoscape")]
    [InlineData("Alda knows Bram\nBram likes Coro", "relation")]
    [InlineData("0 1 5\n2 0 3\n1 2 0", "adjacency matrix")]
    [InlineData("3 2\n2 1 9\n3 1 9", "adjacency matrix")]
    [InlineData("0,1,0,\n0,0,1,\n0,0,0,\n1,0,0,", "adjacency matrix")]
    [InlineData("1 2 20240131\n2 3 20240201", "time")]
    [InlineData("3 2\n1 2 9\n2 3 9", "SkipLines")]
    public void Other_files_of_these_kinds_are_doubted_too(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<GraphFileException>(() => EdgesOf(text, new() { Strict = true })).Message);

    [Fact]
    public void Counts_above_a_long_list_are_noted_once_it_is_read()
    {
        using var file = GraphFile.Open(StreamOf("9001 9000\n" + string.Concat(Enumerable.Range(0, 9000).Select(i => $"{i} {i + 1}\n"))));
        Assert.Empty(file.Notes);
        file.ReadInto(new Hashed.Builder());
        Assert.StartsWith("Line 1: '9001, 9000'", Assert.Single(file.Notes));
    }

    [Fact]
    public void A_directed_row_far_below_undirected_ones_is_refused() => AssertRefused(
        () => EdgesOf($"from,to,type\n{string.Concat(Enumerable.Repeat("a,b,Undirected\n", 2000))}b,c,Directed\nc,d,Undirected\n"),
        2002,
        "is directed");

    [Fact]
    public void A_false_header_is_blamed_before_its_vertices_are_made()
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        AssertRefused(() => Read("konect-false-header.txt"), 3, "1 of the 5 edges");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 5_000_000);
    }

    [Fact]
    public void Edges_that_waited_for_their_vertices_keep_their_order()
    {
        var graph = GraphFile.Read(StreamOf("p sp 1100000 3\na 1 2 1\na 1100000 1 1\na 2 3 1"), new Hashed.Builder());
        Assert.Equal("1>2:1 | 1100000>1:1 | 2>3:1", Spell(graph.Edges));
        Assert.True(graph.Vertices.SequenceEqual(Enumerable.Range(1, 1_100_000).Select(number => (long)number)));
    }

    [Fact]
    public void The_layout_is_told()
    {
        const string Layout = "cells between ',', a header, source 'Source', target 'Target', weight 'Weight'";
        Assert.Contains($"Layout: {Layout}\n", Run.Of("info", PathOf("gephi-undirected.csv")).Output);
        Assert.Equal(
            "{delimiter: ,hasHeader:false,sourceColumn:1,targetColumn:3,weightColumn:null}",
            Run.Of("info", PathOf("arrows.txt"), "--json").Values("layout"));
    }

    [Fact]
    public void Accents_that_invariant_globalization_cannot_compose_are_noted()
    {
        var start = new ProcessStartInfo("dotnet", [typeof(CommandLine).Assembly.Location, "info", PathOf("nfd-invariant.csv")])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1" },
        };
        using var process = Process.Start(start)!;
        Assert.Contains("invariant globalization", process.StandardError.ReadToEnd());
    }

    private static string PathOf(string name) => Path.Combine(AppContext.BaseDirectory, "Samples", name);

    private static (string Edges, IReadOnlyList<string> Notes) Read(string name, ReadOptions? options = null)
    {
        using var file = GraphFile.Open(PathOf(name), options);
        var edges = file.IsWeighted ? Spell(file.ReadInto(new Named.Builder()).Edges) : Spell(file.ReadInto(new Names.Builder()).Edges);
        return (edges, file.Notes);
    }
}
