using System.Text;

namespace GraphGen.IO.Tests;

public class StreamTests
{
    private static readonly string Chain = string.Concat(Enumerable.Range(0, 30_000).Select(i => $"{i} {i + 1}\r\n"));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void The_usual_encodings_are_recognized(int codePage, bool hasMark) =>
        Assert.Equal("Zürich>Côte d’Or:1", EdgesOf(Encoded("from,to\nZürich,Côte d’Or", codePage, hasMark)));

    [Theory]
    [InlineData(1251, "Москва")]
    [InlineData(1250, "Łódź")]
    [InlineData(932, "東京都")]
    public void Another_code_page_must_be_named(int codePage, string name)
    {
        AssertRefused(() => EdgesOf(Encoded($"from,to\n{name},b", codePage)), 2, "ReadOptions.Encoding");
        Assert.Equal($"{name}>b:1", EdgesOf(Encoded($"from,to\n{name},b", codePage), new() { Encoding = EncodingOf(codePage) }));
    }

    [Fact]
    public void Gzip_is_read_from_a_stream_that_trickles_and_stays_open()
    {
        using var stream = new Trickle(Gzip(Chain));
        Assert.Equal(30_000, GraphFile.Read(stream, new Dense.Builder()).EdgeCount);
        Assert.True(stream.CanRead);
    }

    [Fact]
    public void Gzip_of_several_members_is_read_to_its_end() =>
        Assert.Equal("1>2:1 | 2>3:1", EdgesOf(new MemoryStream([.. Gzip("1 2\n"), .. Gzip("2 3\n")])));

    [Fact]
    public void Gzip_that_is_cut_anywhere_is_refused()
    {
        var packed = Gzip(Chain[..Chain.IndexOf("\n80 ", StringComparison.Ordinal)]);
        var cuts = Enumerable.Range(2, packed.Length - 2).Select(length => packed[..length]);
        Assert.All(cuts, cut => AssertRefused(() => EdgesOf(new MemoryStream(cut)), 0, "cut short"));
    }

    [Fact]
    public void A_line_end_split_between_buffers_counts_once()
    {
        static Dense ReadShifted(int shift) => GraphFile.Read(StreamOf(new string(' ', shift) + Chain + "7"), new Dense.Builder());
        Assert.All(Enumerable.Range(0, 14), shift => AssertRefused(() => ReadShifted(shift), 30_001, "Expected 2"));
    }

    [Fact]
    public void A_line_may_be_as_long_as_the_limit_and_no_longer()
    {
        Assert.Equal("1>2:1", EdgesOf($"1 2\n#{new string('x', (1 << 20) - 1)}\r\n"));
        AssertRefused(() => EdgesOf($"1 2\n#{new string('x', 1 << 20)}\n"), 2, "longer than the limit");
        AssertRefused(() => EdgesOf(new string('1', 5 << 20)), 1, "longer than the limit");
    }

    [Fact]
    public void Memory_follows_neither_the_files_size_nor_a_false_header()
    {
        var comments = string.Concat(Enumerable.Repeat("c a comment of some length\n", 1_000_000));
        using var file = StreamOf($"p sp 99000000 1900000000\n{comments}a 1 2 3");
        var before = GC.GetAllocatedBytesForCurrentThread();
        AssertRefused(() => GraphFile.Read(file, new Named.Builder()), 1_000_002, "cut short");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, file.Length / 10);
    }

    [Fact]
    public void Progress_rises_to_the_files_length()
    {
        var reports = new Reports();
        GraphFile.Read(StreamOf(Chain), new Dense.Builder(), new() { Progress = reports });
        Assert.Equal(reports.Order(), reports);
        Assert.Equal(Chain.Length, reports[^1]);
    }

    private static Encoding EncodingOf(int codePage) =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

    private static MemoryStream Encoded(string text, int codePage, bool hasMark = false) =>
        new(EncodingOf(codePage).GetBytes(hasMark ? '\uFEFF' + text : text));

    private sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;

        public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, 3));
    }

    private sealed class Reports : List<long>, IProgress<long>
    {
        public void Report(long value) => Add(value);
    }
}
