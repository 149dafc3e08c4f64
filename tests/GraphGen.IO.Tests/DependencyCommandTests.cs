using System.Text.RegularExpressions;

namespace GraphGen.IO.Tests;

public sealed partial class DependencyCommandTests : IDisposable
{
    private const string Plan = "from,to,weight\nA,B,4\nA,C,1\nB,D,2\nC,D,2\nA,D,3\nD,E,1";
    private const string Tangle = "a,b\nb,c\nc,a\nb,a\nc,d\nd,d";

    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData(Tangle, "cycles", "acyclic complete cycles", "false true [[d],[a,b,c],[a,b]]")]
    [InlineData(Tangle, "cycles", "feedbackEdges", "[{source:a,target:b},{source:d,target:d}]")]
    [InlineData(Tangle, "cycles --limit 3", "complete", "true")]
    [InlineData(Tangle, "cycles --limit 0", "acyclic complete cycles", "false false []")]
    [InlineData(Plan, "cycles", "acyclic cycles feedbackEdges", "true [] []")]
    [InlineData(Plan, "critical-path", "length vertices", "7 [A,B,D,E]")]
    [InlineData(Plan, "critical-path --unit-weights", "length", "3")]
    [InlineData("a,b,0.5", "critical-path", "schedule", "[{vertex:a,earliestStart:0,slack:0},{vertex:b,earliestStart:0.5,slack:0}]")]
    [InlineData("1 2 9223372036854775807\n2 3 2", "critical-path", "length", "9223372036854775809")]
    [InlineData("from,to", "critical-path", "length vertices", "0 []")]
    [InlineData("a,b\nb,a", "critical-path", "acyclic cycle", "false [a,b]")]
    [InlineData(Plan, "reduce", "redundant", "[{source:A,target:D}]")]
    [InlineData("a,b\na,b", "reduce", "redundant kept", "[{source:a,target:b}] [{source:a,target:b}]")]
    [InlineData(Plan, "affected --from B --from C", "from count affected", "[B,C] 2 [D,E]")]
    [InlineData(Plan, "affected --from D --reverse", "affected", "[A,B,C]")]
    [InlineData(Plan, "dominators --from D", "dominators", "[{vertex:D,immediateDominator:null},{vertex:E,immediateDominator:D}]")]
    [InlineData(Plan, "dominators --from E --undirected", "reached", "5")]
    [InlineData(Plan, "bridges", "bridges articulationPoints members", "[{source:D,target:E}] [D] [[A,B,C,D],[D,E]]")]
    [InlineData(Plan, "bridges --undirected", "bridges", "[{source:D,target:E}]")]
    [InlineData("a,b\nb,a", "bridges", "bridges components", "[] 1")]
    public void A_command_answers_in_json(string text, string command, string names, string values) =>
        Assert.Equal(values, On(text, command + " --json").Values(names.Split(' ')));

    [Theory]
    [InlineData(Tangle, "cycles --limit 2", "more than 2; raise --limit to list more\nd -> d\na -> b -> c -> a\n", "0>1 1>2 2>0 3>3")]
    [InlineData(Plan, "critical-path", "A -> B -> D -> E\nvertex\tearliest start\tslack\nA\t0\t0\nC\t1\t3\n", "0>1 1>3 3>4")]
    [InlineData(Plan, "reduce", "1 of 6\nsource\ttarget\nA\tD\n", "0>3")]
    [InlineData(Plan, "affected --from C", "vertex\nD\nE\n", "2>3 3>4")]
    [InlineData(Plan, "affected --from C --reverse", "vertex\nA\n", "0>2")]
    [InlineData(Plan, "dominators", "D\tA\nE\tD\n", "0>1 0>2 0>3 3>4")]
    [InlineData(Plan, "bridges", "D\tE\n# Articulation points: 1\nD\n", "3>4")]
    public void A_command_answers_in_text_and_marks_its_edges(string text, string command, string lines, string marked)
    {
        var picture = Path.Combine(folder, "picture.dot");
        var run = On(text, command, "--draw", picture);
        var highlighted = HighlightedEdge().Matches(File.ReadAllText(picture)).Select(edge => $"{edge.Groups[1]}>{edge.Groups[2]}");
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Contains(lines, run.Output);
        Assert.Equal(marked, string.Join(" ", highlighted.Order()));
    }

    [Theory]
    [InlineData(Tangle, "reduce", "the cycle a -> b -> c -> a.")]
    [InlineData(Tangle, "critical-path", "no critical path")]
    [InlineData(Plan, "cycles --undirected", "undirected")]
    [InlineData(Plan, "cycles --limit -1", "--limit is -1")]
    [InlineData(Plan, "affected", "--from")]
    [InlineData(Plan, "affected --from A --from b", "Did you mean 'B'?")]
    [InlineData("from,to", "dominators", "no vertices")]
    public void An_error_is_one_line_and_a_failing_exit_code(string text, string command, string cause)
    {
        var run = On(text, command);
        Assert.NotEqual(0, run.ExitCode);
        Assert.Equal("", run.Output);
        Assert.Contains(cause, Assert.Single(run.Error.TrimEnd().Split('\n')));
    }

    [GeneratedRegex(@"(\d+) -> \D?(\d+).*penwidth")]
    private static partial Regex HighlightedEdge();

    private Run On(string text, string command, params string[] more)
    {
        var (path, words) = (Path.Combine(folder, "graph.txt"), command.Split(' '));
        File.WriteAllText(path, text);
        return Run.Of([words[0], path, .. words[1..], .. more]);
    }
}
