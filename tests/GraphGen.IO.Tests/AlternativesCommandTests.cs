namespace GraphGen.IO.Tests;

public sealed class AlternativesCommandTests : IDisposable
{
    private const string Roads = "from,to,km\nA,B,4\nA,C,1\nC,B,2\nA,B,9\nD,E,7";

    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData(Roads, "--from A --to B --alternatives 2", "true 3 [{distance:3,vertices:[A,C,B]},{distance:4,vertices:[A,B]}]")]
    [InlineData(Roads, "--from B --to A --alternatives 2", "false null []")]
    [InlineData(Roads, "--from E --to D --alternatives 5 --undirected", "true 7 [{distance:7,vertices:[E,D]}]")]
    [InlineData("a,b,0.5\na,b,0.25", "--from a --to b --alternatives 1", "true 0.25 [{distance:0.25,vertices:[a,b]}]")]
    public void It_lists_routes_in_json(string text, string options, string values) =>
        Assert.Equal(values, On(text, [.. options.Split(' '), "--json"]).Values("found", "distance", "routes"));

    [Fact]
    public void It_prints_a_line_for_each_route_that_exists() => Assert.Equal(
        "distance\troute\n3\tA -> C -> B\n4\tA -> B\n9\tA -> B\n", On(Roads, "--from", "A", "--to", "B", "--alternatives", "10").Output);

    [Theory]
    [InlineData(Roads, "0", 1, "at least 1")]
    [InlineData(Roads, "few", 2, "'few'")]
    [InlineData("from,to,km\nA,B,-1", "2", 1, "negative weights")]
    public void What_it_cannot_do_is_one_line(string text, string count, int exitCode, string words)
    {
        var run = On(text, "--from", "A", "--to", "B", "--alternatives", count);
        Assert.Equal((exitCode, ""), (run.ExitCode, run.Output));
        Assert.Contains(words, run.Error);
    }

    private Run On(string text, params string[] options)
    {
        var file = Path.Combine(folder, "graph.csv");
        File.WriteAllText(file, text);
        return Run.Of(["path", file, .. options]);
    }
}
