using System.Globalization;
using System.Text;

namespace GraphGen.IO.Tests;

public class FuzzTests
{
    private const string Sif = "a\tpp\tb\tc\nd\n";

    private static readonly string[] Files =
    [
        "c x\np sp 4 3\na 1 2 5\na 2 3 -1\na 4 4 0\n",
        "%%MatrixMarket matrix coordinate real symmetric\n% x\n3 3 2\n2 1 1.5\n3 3 2e3\n",
        "# Nodes: 3 Edges: 2\n# From\tTo\n0\t1\n1\t2\n",
        "% bip positive\n% 2 2 2\n1 1 4 99\n2 2 1 99\n",
        "Title\n\nfrom,to,cost\n\"a, \"\"b\"\"\",é,1.5\né,c,\"1,200.5\"\n",
        "sep=;\na;b;1,5\r\nb;c;2\r\n",
        "x y\nu v\n",
        "strict digraph g { node [label=\"\\N\"] edge [weight=2] a:p -> {b; \"c\" + \"d\"} -> <e> /* x */ subgraph s { f -> a [dir=no] } }",
        "<?xml version='1.0' encoding='utf-8'?><graphml><key id='k' for='edge' attr.name='weight'><default>1</default></key>" +
            "<graph edgedefault='directed'><node id='0'/><edge source='0' target='1'><data key='k'>2</data></edge></graph></graphml>",
        "graph [ directed 1 node [ id 0 label \"a&amp;\" ] node [ id 1 g [ x 1 ] ] edge [ source 0 target 1 weight 2.5 ] ]",
        "*Network n\n*Vertices 3 1\n1 \"a b\"\n*Arcs\n1 2 3\n*Edgeslist\n1 2 3\n*Matrix\n0 1\n",
        ",a,b,c\na,0,1,\nb,2.5,0,1\nc,0,0,0\n",
        "0 1 0 0\n0 0 2 0\n0 0 0 3\n4 0 0 0\n",
        "(0, 0) (0, 1) {'weight': 3, 'x': 'y'}\n(0, 1) b {}\n",
        "source,target,weight,type\n'=a,b,1,Undirected\nc,,,Vertex\n",
        "a -> b 1\nb <- c 2\n",
        Sif,
    ];

    private static readonly string[] Splinters =
    [
        "\n", "\r", "\t", " ", ",", ";", "|", "\"", "\"\"", "#", "# ", "%",
        "-", ".", "e", "0", "99999999999999999999", "2147483648", "1e999", "NaN",
        "\uFEFF", "\uFFFE", "\u00A0", "\u0001", "\f", "from,to",
        "{", "}", "[", "]", "<", ">", "/", "\\", "'", "=", "&", ":", "*", "->", "(",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, Files.Length)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_damaged_file_is_read_or_refused_in_one_line(int seed)
    {
        var random = new Random(seed);
        var refused = 0;
        const int Rounds = 1000;
        for (var round = 0; round < Rounds; round++)
        {
            var encoding = round % 10 == 1 ? Encoding.Unicode : Encoding.UTF8;
            var bytes = Damage(round % 10 == 0 ? Gzip(Files[seed]) : encoding.GetBytes(Files[seed]), random);
            var options = new ReadOptions { MaxVertices = 1000, HasHeader = random.Next(12) switch { 0 => true, 1 => false, _ => null } };
            options.Format = Files[seed] == Sif ? GraphFormat.Sif : GraphFormat.Auto;
            options.NameByLabel = round % 2 == 0 ? true : null;
            var file = new MemoryStream(bytes);
            object Read() => round % 3 == 0 ? GraphFile.Read(file, new Dense.Builder(), options) : EdgesOf(file, options);
            var failure = Record.Exception(Read);
            var isRefusedInOneLine = failure is GraphFileException && !failure.Message.Contains('\n');
            Assert.True(failure is null || isRefusedInOneLine, $"{Convert.ToHexString(bytes)}: {failure}");
            refused += failure is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, Rounds - 1);
    }

    [Fact]
    public void Any_names_survive_a_quoted_table()
    {
        var random = new Random(1);
        for (var round = 0; round < 500; round++)
        {
            var delimiter = ",;\t|"[round % 4];
            var edges = Enumerable.Range(0, 4).Select(NextEdge).ToList();
            var rows = edges.Select(edge => Row(edge, delimiter)).Prepend($"from{delimiter}to{delimiter}cost");
            Assert.Equal(Spell(edges), EdgesOf(string.Join(round % 3 == 0 ? "\r\n" : "\n", rows)));
        }

        Edge<string, double> NextEdge(int id) => new(Name(), Name(), random.Next(-999, 999) / 4.0, id);

        string Row(Edge<string, double> edge, char delimiter) =>
            FormattableString.Invariant($"{Quote(edge.Source)}{delimiter}{Quote(edge.Target)}{delimiter}{edge.Weight}");

        string Name() => $"{random.GetString("ab#%\"1", 1)}{random.GetString("ab1,;|\t\n\"'#é\\", random.Next(5))}z";

        static string Quote(string name) => $"\"{name.Replace("\"", "\"\"")}\"";
    }

    [Theory]
    [InlineData("p sp 999 60\n", "a ")]
    [InlineData("%%MatrixMarket matrix coordinate integer general\n999 999 60\n", "")]
    [InlineData("%%MatrixMarket matrix coordinate real general\n999 999 60\n", "")]
    [InlineData("% asym positive\n", "")]
    public void The_fast_path_agrees_with_the_general_one(string header, string opening)
    {
        var random = new Random(2);
        for (var round = 0; round < 1200; round++)
        {
            var lineEnd = round % 2 == 0 ? "\r\n" : "\n";
            var lines = Enumerable.Range(0, 60)
                .Select(_ => $"{opening}{random.Next(1, 999)} {random.Next(1, 999)}\t{Weight(round / 400)}{lineEnd}");
            var body = string.Concat(lines);
            body = round % 4 < 2 ? body : body.Insert(random.Next(40, 400), Splinters[random.Next(Splinters.Length)]);

            // A blank at the start keeps a line off the fast path.
            var (general, fast) = (header + " " + body.Replace("\n", "\n ").TrimEnd(' '), header + body);
            Assert.Equal(Outcome<long>(general), Outcome<long>(fast));
            Assert.Equal(Outcome<double>(general), Outcome<double>(fast));
            Assert.Equal(Outcome<int>(general, unitWeights: true), Outcome<int>(fast, unitWeights: true));
        }

        string Weight(int kind) => kind switch
        {
            0 => $"{random.NextInt64() >> random.Next(64)}",
            1 => $"{"-+0"[random.Next(3)]}{random.Next()}",
            _ => $"{random.Next(-99, 99)}.{random.GetString("0123456789", random.Next(32))}{(random.Next(3) == 0 ? "e-7" : "")}",
        };

        static string Outcome<TWeight>(string text, bool unitWeights = false)
        {
            try
            {
                return Spell(GraphFile.Read(StreamOf(text), new Recorder<string, TWeight>(), new() { UnitWeights = unitWeights }));
            }
            catch (GraphFileException refusal)
            {
                return $"refused at {refusal.LineNumber}";
            }
        }
    }

    [Theory]
    [InlineData(",")]
    [InlineData("\t")]
    [InlineData(";")]
    [InlineData(" ")]
    public void A_row_reads_the_same_on_the_fast_path_as_among_the_first_rows(string delimiter)
    {
        var random = new Random(4);
        string[] cells = ["a", "from", "é", "e\u0301", "\"b c\"", "\"x,;\"", "07", "7", "東京", " d", "#t"];
        string[] weights = ["1", "-2", "2.5", "1e3", "\"3\"", "1.250"];
        var header = $"from{delimiter}to{delimiter}cost\nx{delimiter}y{delimiter}0.5\n";
        var filler = string.Concat(Enumerable.Repeat($"x{delimiter}y{delimiter}1\n", 1000));
        for (var round = 0; round < 250; round++)
        {
            var row = string.Join(delimiter, [.. random.GetItems(cells, 2), .. random.GetItems(weights, 1)]);
            row = round % 3 == 0 ? row : row.Insert(random.Next(row.Length + 1), Splinters[random.Next(Splinters.Length)]);
            var end = $"{row}\r\nx{delimiter}y{delimiter}1\n";
            Assert.Equal((row, Outcome(header + end, 1)), (row, Outcome(header + filler + end, 1001)));
        }

        string Outcome(string text, int skipped)
        {
            try
            {
                var options = new ReadOptions { Delimiter = delimiter[0] };
                return Spell(GraphFile.Read(StreamOf(text), new Recorder<string, double>(), options).Skip(skipped));
            }
            catch (GraphFileException refusal)
            {
                return $"refused at {refusal.LineNumber - skipped}";
            }
        }
    }

    [Fact]
    public void Fractions_round_as_the_runtime_rounds_them()
    {
        var random = new Random(3);
        string Digits(int fewest) => random.GetString("0123456789", random.Next(fewest, 10));
        var numbers = Enumerable.Range(0, 20_000).Select(i => $"{(i % 2 == 0 ? "-" : "")}{Digits(0)}.{Digits(1)}").ToList();
        var edges = GraphFile.Read(StreamOf(string.Concat(numbers.Select(number => $"1 2 {number}\n"))), new Recorder<int, double>());
        Assert.Equal(numbers.Select(number => double.Parse(number, CultureInfo.InvariantCulture)), edges.Select(edge => edge.Weight));
    }

    private static byte[] Damage(byte[] file, Random random)
    {
        var bytes = file.ToList();
        for (var edits = random.Next(1, 5); edits > 0; edits--)
        {
            var at = random.Next(bytes.Count + 1);
            bytes.RemoveRange(at, Math.Min(bytes.Count - at, random.Next(8) == 0 ? random.Next(60) : random.Next(2)));
            byte[] inserted = random.Next(4) switch
            {
                0 => [],
                1 => [(byte)random.Next(256)],
                _ => Encoding.UTF8.GetBytes(Splinters[random.Next(Splinters.Length)]),
            };
            bytes.InsertRange(at, inserted);
        }

        return [.. bytes];
    }
}
