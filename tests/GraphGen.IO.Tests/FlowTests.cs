namespace GraphGen.IO.Tests;

public sealed class FlowTests : IDisposable
{
    private const string Problem = "c pipes\np max 4 4\nn 4 s\nn 1 t\na 4 2 5\na 4 3 1\na 2 1 3\na 3 1 9";
    private const string Shifts = "from,to,weight\nAda,early,1\nAda,late,2\nBo,early,3\nBo,late,9\nCy,late,7";

    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void The_source_and_the_sink_are_vertices_of_the_graph_that_was_built()
    {
        Assert.Equal((3, 0), Terminals(Problem, new Weighted.Builder()));
        Assert.Equal((4L, 1L), Terminals(Problem, new Hashed.Builder()));
        Assert.Equal(("4", "1"), Terminals(Problem, new Names.Builder()));
        Assert.Equal((2, 0), Terminals("p max 3 1\nn 1 t\na 1 2 5\nn 03 s", new Weighted.Builder()));
    }

    [Fact]
    public void A_flow_problem_is_also_just_a_graph() => Assert.Equal("4>2:5 | 4>3:1 | 2>1:3 | 3>1:9", EdgesOf(Problem));

    [Fact]
    public void Another_file_has_no_source_and_sink()
    {
        using var file = GraphFile.Open(StreamOf("p sp 2 0"));
        Assert.False(file.IsFlowProblem);
        AssertRefused(() => file.ReadFlowInto(new Weighted.Builder()), 0, "no source and sink");
        Assert.Equal(2, file.ReadInto(new Weighted.Builder()).VertexCount);
    }

    [Theory]
    [InlineData("p max 2 0\nn 1 s", 0, "no line for its sink")]
    [InlineData("p max 2 0\nn 1 t", 0, "no line for its source")]
    [InlineData("p max 2 0\nn 1 s\nn 2 s", 3, "second source")]
    [InlineData("p max 2 0\nn 1 s\nn 1 t", 3, "both the source and the sink")]
    [InlineData("p max 2 0\nn 3 s", 2, "'3' is not a number from 1 to 2")]
    [InlineData("p max 2 0\nn 1 5", 2, "not in '5'")]
    [InlineData("p max 2 0\nn 1 s t", 2, "Expected an arc")]
    [InlineData("p max 2 1\nn 1 s\nn 2 t", 3, "ends after 0 of the 1 arcs")]
    [InlineData("p sp 2 0\nn 1 s", 2, "Expected an arc")]
    [InlineData("p min 2 0", 1, "or 'p max")]
    public void A_damaged_problem_is_refused(string text, long line, string cause) => AssertRefused(() => EdgesOf(text), line, cause);

    [Theory]
    [InlineData(Problem, "flow", "from to value cut", "4 1 4 [{source:4,target:3,capacity:1},{source:2,target:1,capacity:3}]")]
    [InlineData(Problem, "flow --to 2", "value flows", "5 [{source:4,target:2,flow:5}]")]
    [InlineData(Problem, "flow --from 1 --to 4", "value cut", "0 []")]
    [InlineData("b,a,0.5", "flow --from a --to b --undirected", "value flows", "0.5 [{source:a,target:b,flow:0.5}]")]
    [InlineData("1 2 9223372036854775807\n1 2 2", "flow --from 1 --to 2", "value", "9223372036854775809")]
    [InlineData(Shifts, "match", "pairs unmatched totalWeight", "2 1 null")]
    [InlineData(Shifts, "match --cheapest", "totalWeight edges", "5 [{source:Ada,target:late,weight:2},{source:Bo,target:early,weight:3}]")]
    [InlineData("a,b,0.5\nc,b,-0.25", "match --cheapest --undirected", "totalWeight", "-0.25")]
    [InlineData("a,b\nb,c\nc,a\nc,d", "match", "pairs unmatched", "2 0")]
    [InlineData("a,b\nb,c\nc,a\nc,d", "match --cheapest", "oddCycle", "[a,b,c]")]
    public void A_command_answers_in_json(string text, string command, string names, string values) =>
        Assert.Equal(values, On(text, command + " --json").Values(names.Split(' ')));

    [Theory]
    [InlineData(Problem, "flow", "# Maximum flow from 4 to 1: 4. Its minimum cut:\nsource\ttarget\tcapacity\n4\t3\t1\n2\t1\t3\n")]
    [InlineData(
        Shifts, "match --cheapest", "# Pairs: 2; unmatched: 1; total weight: 5\nsource\ttarget\tweight\nAda\tlate\t2\nBo\tearly\t3\n")]
    public void A_command_answers_in_text_and_marks_the_edges_that_it_lists(string text, string command, string output)
    {
        var picture = Path.Combine(folder, "picture.mmd");
        Assert.Equal(new(0, output, ""), On(text, command, "--draw", picture));
        Assert.Contains("linkStyle 1,2 ", File.ReadAllText(picture));
    }

    [Theory]
    [InlineData(Shifts, "flow --to late", "Pass --from")]
    [InlineData(Problem, "flow --to 4", "same vertex, '4'")]
    [InlineData("a,b,-2", "flow --from a --to b", "a -> b has the negative capacity -2")]
    [InlineData("a,b\nb,c\nc,a", "match --cheapest", "odd cycle a -> b -> c -> a")]
    public void A_command_says_why_there_is_no_answer(string text, string command, string cause)
    {
        var run = On(text, command);
        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Contains(cause, run.Error);
    }

    [DataTheory, InlineData("flows/ak-4102.max", "8207")]
    public void A_published_flow_is_reproduced(string name, string value) =>
        Assert.Equal(value, Run.Of("flow", DataFolder.PathOf(name), "--json").Values("value"));

    private static (TVertex, TVertex) Terminals<TGraph, TVertex, TWeight>(string text, IGraphBuilder<TGraph, TVertex, TWeight> builder)
    {
        using var file = GraphFile.Open(StreamOf(text));
        var (_, source, sink) = file.ReadFlowInto(builder);
        return (source, sink);
    }

    private Run On(string text, string command, params string[] more)
    {
        var (path, words) = (Path.Combine(folder, "graph.txt"), command.Split(' '));
        File.WriteAllText(path, text);
        return Run.Of([words[0], path, .. words[1..], .. more]);
    }
}
