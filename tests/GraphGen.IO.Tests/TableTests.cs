namespace GraphGen.IO.Tests;

public class TableTests
{
    [Theory]
    [InlineData("source,target,weight\nA,B,2.5\nB,C,1200")]
    [InlineData("A,B,2.5\r\nB,C,1200\r\n")]
    [InlineData("From\tTO\tCost\rA\tB\t2.5\rB\tC\t1200\r")]
    [InlineData("from;to;Distance (km)\nA;B;2,5\nB;C;1.200")]
    [InlineData("A;B;2,5\nB;C;1\u00A0200")]
    [InlineData("A B 2,5\nB C 1200,0")]
    [InlineData("source|target|weight\nA|B|2.5\nB|C|1.2e3")]
    [InlineData("source  target weight\n\"A\"   B\t2.5\n B C 1200")]
    [InlineData(" \"source\" , \"target\", \"weight\"\n\"A\" , \"B\",\"2.5\"\n B ,C, \"1,200\"")]
    [InlineData("\n,,\nfrom,to,cost,\n\nA,B,2.5,\n  \n,,,\nB,C,1200,\n,,,")]
    [InlineData("Roads, 2024\nExported by,Ann\n\nfrom,to,cost\nA,B,2.5\nB,C,1200")]
    [InlineData("Roads, from Oslo, to Rome\nfrom,to,cost\nA,B,2.5\nB,C,1200")]
    [InlineData("# roads, from Oslo, to Rome\nA,B,2.5\nB,C,1200")]
    [InlineData("#,From city,To city,2024,Cost\n1,A,B,7,2.5\n2,B,C,7,1200")]
    [InlineData("Roads\n\nA,B,2.5\nB,C,1200")]
    [InlineData("Straßen;;\nStadt;Ziel;Entfernung\nA;B;2,5\nB;C;1200")]
    [InlineData("sep=;\nfrom;to;cost\nA;B;2.5\nB;C;1200")]
    [InlineData("id,weight,note,target,cost,source\n1,2.5,\"x, \"\"y\"\"\nz\",B,9,A\n2,1200,,C,9,B")]
    [InlineData(",source_id,target_id,length\n0,A,B,2.5\n1,B,C,1200")]
    [InlineData(",A,B,2.5\n,B,C,1200")]
    [InlineData("# it's \"roads\n# from,to,cost\nA,B,2.5\n# B,D,1\nB,C,1200")]
    [InlineData("# edges from one town to the next\nA B 2.5\nB C 1200")]
    [InlineData("from,to,cost\nA,B,2.5\n\uFEFFfrom,to,cost\nB,C,1200")]
    public void A_table_as_people_save_it_gives_the_same_graph(string text) => Assert.Equal("A>B:2.5 | B>C:1200", EdgesOf(text));

    [Theory]
    [InlineData("A,B\nC,D", "A>B:1 | C>D:1")]
    [InlineData("u,v\nv,w", "u>v:1 | v>w:1")]
    [InlineData("start,end,3\na,b,4", "start>end:3 | a>b:4")]
    [InlineData("parent,child\na,b", "a>b:1")]
    [InlineData("My graph\n1,2,3", "1>2:3")]
    [InlineData("from,to\n\"a\" \"b,\"\"\"c\"\"\"", "a \"b>\"c\":1")]
    [InlineData("left,right\n1,2", "1>2:1")]
    [InlineData("from,to,year\na,b,1999", "a>b:1")]
    [InlineData("a,b,knows\nb,c,likes", "a>b:1 | b>c:1")]
    [InlineData("#x,#y\n#y,#z", "#x>#y:1 | #y>#z:1")]
    [InlineData("from,to\n007,7\n5\" disk,\"a,b\"", "007>7:1 | 5\" disk>a,b:1")]
    [InlineData("New York\tLos Angeles, CA\t\u22123", "New York>Los Angeles, CA:-3")]
    [InlineData("from,to\ne\u0301,\u00E9", "\u00E9>\u00E9:1")]
    [InlineData("a;b;1,250", "a>b:1.25")]
    [InlineData("from,to", "")]
    public void Rows_are_taken_for_what_they_are(string text, string edges) => Assert.Equal(edges, EdgesOf(text));

    [Theory]
    [InlineData("from,to,cost\na,b,\"1,250\"", 2, "could be 1250 or 1.250")]
    [InlineData("from\tto\tcost\na\tb\t7\nb\tc\t1.250", 3, "DecimalSeparator")]
    [InlineData("from;to;cost\na;b;1.250", 2, "DecimalSeparator")]
    [InlineData("from;to;cost\na;b;1,5\nb;c;2.5", 3, "decimal separator ','")]
    [InlineData("from,to,cost\na,b,2,5", 2, "4 cells")]
    [InlineData("from,to,cost,distance\na,b,1,2", 1, "'cost' or column 'distance'")]
    [InlineData("from,to,to\na,b,c", 1, "Two columns")]
    [InlineData("package,dependency\na,b", 1, "HasHeader")]
    [InlineData("gene1,gene2\nTP53,MDM2", 1, "HasHeader")]
    [InlineData("from,to,2024\na,b,5", 1, "HasHeader")]
    [InlineData("id,left,right,size\n1,a,b,2", 1, "SourceColumn")]
    [InlineData("2.5,a,b\n3,b,c", 1, "SourceColumn")]
    [InlineData("a,b,1\nfrom,to,cost\nc,d,2", 1, "looks like an edge")]
    [InlineData("a,b,n/a\nc,d,2", 1, "not a finite number")]
    [InlineData("a\nb,c\nc,d", 1, "not an edge")]
    [InlineData("from,to,cost\n\n\"a\nb\",c,1\nTotal,,1", 5, "no target")]
    [InlineData("from,to,cost\na,b", 2, "no weight")]
    [InlineData("from,to\na,\"b\nc,d", 2, "never closed")]
    [InlineData("from,to\na,b\0", 2, "NUL")]
    [InlineData("1 2 {'weight': 3}\n2 3", 0, "Python")]
    public void An_ambiguous_or_bad_table_is_refused_with_its_line_and_cause(string text, int line, string cause) =>
        AssertRefused(() => EdgesOf(text), line, cause);

    [Fact]
    public void Options_override_each_guess()
    {
        Assert.Equal("a>b:1250", EdgesOf("a;b;1.250", new() { DecimalSeparator = ',' }));
        Assert.Equal("a,x>b:1", EdgesOf("a,x:b", new() { Delimiter = ':' }));
        Assert.Equal("from>to:1", EdgesOf("from,to", new() { HasHeader = false }));
        Assert.Equal("c>d:1", EdgesOf("a,b\nc,d", new() { HasHeader = true }));
        Assert.Equal("c>d:1", EdgesOf("a,b\nc,d", new() { SkipLines = 1 }));
        Assert.Equal("b>a:2", EdgesOf("Title\nid,x,y,z\n1,a,b,2", new() { SourceColumn = "Y", TargetColumn = "x", WeightColumn = "z" }));
        Assert.Equal("3>2:1", EdgesOf("1 2 3", new() { SourceColumn = "3", TargetColumn = "2", WeightColumn = "1" }));
        AssertRefused(() => EdgesOf("from,to\na,b", new() { WeightColumn = "km" }), 1, "no column 'km'");
        Assert.Throws<ArgumentException>(() => EdgesOf("a,b", new() { Delimiter = '"' }));
    }

    [Fact]
    public void Lines_are_counted_beyond_the_rows_that_settle_the_layout()
    {
        var rows = string.Concat(Enumerable.Range(0, 20_000).Select(i => $"\"a {i}\",b,{i}\n\n"));
        Assert.Equal(20_000, GraphFile.Read(StreamOf(rows), new Named.Builder()).EdgeCount);
        AssertRefused(() => EdgesOf(rows + "a,b,x"), 40_001, "'x'");
    }

    [Fact]
    public void A_long_cell_and_many_columns_are_read()
    {
        var name = new string('n', 300_000);
        Assert.Equal($"{name}>b:1", EdgesOf($"from,to\n{name},b{new string(',', 5000)}"));
    }

    [Fact]
    public void A_name_that_comes_again_allocates_nothing()
    {
        var rows = Enumerable.Range(0, 200_000).Select(i => $"é{i % 99},\"t {i % 7}\",{i}\n");
        using var file = StreamOf("from,to,km\n" + string.Concat(rows));
        var edges = new Recorder<string, int>(capacity: 200_000);
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal("é19>t 2:199999", Spell([GraphFile.Read(file, edges)[^1]]));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20 * 200_000);
    }

    [Theory]
    [InlineData("1:30:00", "01:30:00")]
    [InlineData("26:00:05.25", "1.02:00:05.2500000")]
    [InlineData("-2.03:00:00", "-2.03:00:00")]
    public void A_duration_is_a_weight(string cell, string weight) =>
        Assert.Equal($"a>b:{weight}", Spell(GraphFile.Read(StreamOf($"from,to,duration\na,b,{cell}"), new Recorder<string, TimeSpan>())));

    [Theory]
    [InlineData("90")]
    [InlineData("1:30")]
    [InlineData("1:60:00")]
    [InlineData("99999999.00:00:00")]
    public void A_duration_without_clear_units_or_out_of_range_is_refused(string cell) =>
        AssertRefused(() => GraphFile.Read(StreamOf($"from,to,duration\na,b,{cell}"), new Recorder<string, TimeSpan>()), 2, cell);
}
