namespace GraphGen.IO.Tests;

/// <summary>The expected figures were computed with networkx.</summary>
public class RealDataTests
{
    [DataTheory]
    [InlineData("dimacs/USA-road-d.NY.gr.gz", "264346 733846 264346 186686642878", "28939", "495306", "90771609", "1", "261159288")]
    [InlineData("dimacs/DE.gr", "49109 121024 48812 3190694892", "9394", "69204", "7654144", "82", "7827290")]
    [InlineData("dimacs/rome99.gr", "3353 8870 3353 116006476", "33725", "30305", "92781", "1", "1186386")]
    public void A_road_network_gives_its_known_answers(
        string name, string summary, string toVertex1000, string toLast, string sumOfDepths, string strongComponents, string forest)
    {
        var file = DataFolder.PathOf(name);
        Assert.Equal(summary, Run.Of(file, "--json").Values("vertices", "edges", "reached", "sumOfDistances"));
        Assert.Equal(toVertex1000, Run.Of("path", file, "--from", "1", "--to", "1000", "--json").Values("distance"));
        Assert.Equal(toLast, Run.Of("path", file, "--from", "1", "--to", summary.Split(' ')[0], "--json").Values("distance"));
        Assert.Equal(sumOfDepths, Run.Of("bfs", file, "--json").Values("sumOfDepths"));
        Assert.Equal(strongComponents, Run.Of("info", file, "--json").Values("strongComponents"));
        Assert.StartsWith($"# Total weight: {forest};", Run.Of("mst", file).Output);
    }

    [DataTheory]
    [InlineData("snap/Wiki-Vote.txt", "7115 103689 5816 1300 24 7066")]
    [InlineData("snap/email-Eu-core.txt.gz", "1005 25571 203 803 20 986")]
    [InlineData("snap/p2p-Gnutella08.txt", "6301 20777 4234 2068 2 6299")]
    [InlineData("snap/soc-sign-bitcoinotc.csv", "5881 35592 1144 4709 4 5875")]
    [InlineData("snap/facebook_combined.txt.gz", "4039 88234 4039 1 1 4039")]
    public void A_snap_network_has_its_known_components(string name, string counts)
    {
        var info = Run.Of("info", DataFolder.PathOf(name), "--json");
        string[] keys = ["vertices", "edges", "strongComponents", "largestStrongComponent", "components", "largestComponent"];
        Assert.Equal(counts, info.Values(keys));
    }

    [DataTheory]
    [InlineData("karate", "34 78 1 34")]
    [InlineData("GD97_b", "47 132 2 46")]
    [InlineData("west0067", "67 294 1 67")]
    [InlineData("Ragusa16", "24 81 10 15")]
    [InlineData("Erdos971", "472 1314 42 429")]
    public void A_matrix_has_its_known_components(string name, string counts)
    {
        var info = Run.Of("info", DataFolder.PathOf($"mtx/{name}.mtx"), "--json");
        Assert.Equal(counts, info.Values("vertices", "edges", "strongComponents", "largestStrongComponent"));
    }

    [DataTheory]
    [InlineData("mtx/lp_afiro.mtx", "not square")]
    [InlineData("dimacs/USA-road-d.NY.co.gz", "coordinates")]
    public void A_file_that_is_no_graph_is_refused(string name, string cause) =>
        Assert.Contains(cause, Run.Of("info", DataFolder.PathOf(name)).Error);
}
