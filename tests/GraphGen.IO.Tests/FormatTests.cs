namespace GraphGen.IO.Tests;

public class FormatTests
{
    private const string Matrix = "%%MatrixMarket matrix coordinate ";

    [Theory]
    [InlineData("c hi\np sp 3 2\nc\na 1 2 5\n\nc between\na 2 2 -7", GraphFormat.Dimacs, "1>2:5 | 2>2:-7")]
    [InlineData("p  sp\t3 1\r a 01 +2 5 \r", GraphFormat.Dimacs, "1>2:5")]
    [InlineData(
        Matrix + "real general\n% note\n\n2 2 3\n1 2 -.5\n2 1 1.5e+2\n1 1 2.5D0",
        GraphFormat.MatrixMarket,
        "1>2:-0.5 | 2>1:150 | 1>1:2.5")]
    [InlineData(
        "%%matrixmarket MATRIX Coordinate Integer Symmetric\n2 2 2\n2 1 4\n2 2 0",
        GraphFormat.MatrixMarket,
        "2>1:4 | 1>2:4 | 2>2:0")]
    [InlineData(Matrix + "pattern general\n2 2 1\n1 2", GraphFormat.MatrixMarket, "1>2:1")]
    [InlineData(
        "# Directed graph: x\r\n# Nodes: 3 Edges: 2\r\n# FromNodeId\tToNodeId\r\n30\t4\r\n4\t0\r\n",
        GraphFormat.EdgeList,
        "30>4:1 | 4>0:1")]
    [InlineData("# Undirected graph: x\n1\t2", GraphFormat.EdgeList, "1>2:1 | 2>1:1")]
    [InlineData("% asym positive\n% 2 3 3\n1 2 4 1200000\n3 1 .5 1300000 ", GraphFormat.EdgeList, "1>2:4 | 3>1:0.5")]
    [InlineData("% bip unweighted\n% 1 2 3\n1 1", GraphFormat.EdgeList, "1>3:1 | 3>1:1")]
    [InlineData("% bip unweighted\n1 1", GraphFormat.EdgeList, "L1>R1:1 | R1>L1:1")]
    [InlineData("1 2 # first\n2 3", GraphFormat.EdgeList, "1>2:1 | 2>3:1")]
    [InlineData("# to from\n1 2", GraphFormat.Table, "2>1:1")]
    [InlineData("c d\np q\na b", GraphFormat.Table, "c>d:1 | p>q:1 | a>b:1")]
    public void The_format_is_told_from_the_content(string text, GraphFormat format, string edges)
    {
        using var file = GraphFile.Open(StreamOf(text));
        Assert.Equal(format, file.Format);
        Assert.Equal(edges, EdgesOf(text));
    }

    [Theory]
    [InlineData(" \n\n", 0, "empty")]
    [InlineData("# nothing\n", 1, "nothing but comments")]
    [InlineData("p sp 3 2\na 1 2 5\n", 2, "ends after 1 of the 2 arcs")]
    [InlineData("p sp 3 1\na 1 2 5\na 2 3 5", 3, "has more")]
    [InlineData("p sp 3 1\na 1 2", 2, "Expected an arc")]
    [InlineData("p sp 3 1\na 1 2 3 4", 2, "Expected an arc")]
    [InlineData("p sp 3 1\np sp 3 1", 2, "Expected an arc")]
    [InlineData("p sp 3 1\na 0 2 5", 2, "'0' is not a number from 1 to 3")]
    [InlineData("p sp 3 1\na 1 4 5", 2, "'4' is not a number from 1 to 3")]
    [InlineData("p sp 3 1\na 1 2 NaN", 2, "not a finite number")]
    [InlineData("c\na 1 2 5", 2, "starts with 'p sp")]
    [InlineData("p aux sp co 5\nv 1 2 3", 1, "coordinates")]
    [InlineData("p sp 2000000000 1", 1, "over the limit of 100000000")]
    [InlineData("p sp 3 99999999999999999999999", 1, "over the limit")]
    [InlineData("p sp -3 1", 1, "not a whole number")]
    [InlineData(Matrix + "real general\n2 3 0", 2, "not square")]
    [InlineData(Matrix + "real general\n% only", 2, "before the size line")]
    [InlineData(Matrix + "real general\n2 2 2\n1 2 3", 3, "ends after 1 of the 2 entries")]
    [InlineData(Matrix + "real general\n2 2 1\n1 2", 3, "ROW COLUMN VALUE")]
    [InlineData(Matrix + "pattern general\n2 2 1\n1 2 3", 3, "'ROW COLUMN'")]
    [InlineData(Matrix + "integer general\n2 2 1\n1 2 3.5", 3, "declares integers")]
    [InlineData(Matrix + "pattern symmetric\n2 2 2\n1 2\n2 1", 4, "both sides")]
    [InlineData(Matrix + "complex general\n2 2 0", 1, "'complex'")]
    [InlineData(Matrix + "real skew-symmetric\n2 2 0", 1, "'skew-symmetric'")]
    [InlineData("%%MatrixMarket matrix array real general\n2 2", 1, "'array'")]
    [InlineData("# Nodes: 2 Edges: 2\n1 2", 2, "ends after 1 of the 2 edges")]
    [InlineData("# Nodes: 2 Edges: 2\n1 2\n2 3", 3, "the edges name 3")]
    [InlineData("% sym unweighted\n% 1 2 2\n1 3", 3, "from 1 to 2")]
    [InlineData("% asym dynamic\n1 2 -1 5", 1, "removals")]
    [InlineData("1 2\n3", 2, "Expected 2 fields")]
    [InlineData("1 2\n3 4 5", 2, "Expected 2 fields")]
    [InlineData("1 2 5\n3 4", 2, "Expected 3 fields")]
    [InlineData("{\n\"nodes\": []\n}", 0, "JSON")]
    [InlineData("PK\u0003\u0004", 0, "zip")]
    public void A_bad_file_is_refused_with_its_line_and_cause(string text, int line, string cause) =>
        AssertRefused(() => EdgesOf(text), line, cause);

    [Fact]
    public void Wrong_counts_can_be_ignored() => Assert.Equal("1>2:1", EdgesOf("# Nodes: 9 Edges: 9\n1 2", new() { IgnoreCounts = true }));

    [Fact]
    public void The_format_can_be_forced() => Assert.Equal("a>1:2", EdgesOf("a 1 2 3", new() { Format = GraphFormat.EdgeList }));

    [Fact]
    public void Table_options_are_not_ignored_for_other_formats() =>
        AssertRefused(() => EdgesOf("p sp 1 0", new() { WeightColumn = "4" }), 0, "describe a table");
}
