using GraphGen.IO.Formats;
using GraphGen.IO.Loading;
using GraphGen.IO.Text;

namespace GraphGen.IO.Tables;

/// <summary>Reads a table with one edge in each row. Its layout is settled from the first rows, and the rest must agree.</summary>
internal sealed class TableSource : EdgeSource
{
    private const int RowsToJudge = 1000;

    private readonly IEnumerator<Row> rest;
    private readonly List<Row> firstEdges;
    private readonly Row? header;
    private readonly Columns columns;
    private readonly WeightText weights;
    private readonly int width;
    private long line;

    public TableSource(LineReader lines, ReadOptions options)
        : base(GraphFormat.Table, lines)
    {
        while (lines.Number < options.SkipLines)
        {
            if (!lines.TryRead(out _))
            {
                throw new BadInputException("The file has fewer lines than ReadOptions.SkipLines.");
            }
        }

        var delimiter = DelimiterDetection.Detect(lines, options);
        rest = RowReader.Read(lines, delimiter).GetEnumerator();
        var sample = new List<Row>();
        while (sample.Count < RowsToJudge && rest.MoveNext())
        {
            sample.Add(rest.Current);
        }

        (header, var firstEdge) = HeaderDetection.Find(sample, delimiter, options);
        firstEdges = [.. sample.Skip(firstEdge).Where(row => !row.IsComment)];
        columns = new(header, firstEdges, options);
        width = header?.Width ?? firstEdges[0].Cells.Length;
        var firstWeights = firstEdges.SelectMany(row => columns.Weights.Select(column => row[column]));
        weights = new([.. firstWeights], delimiter, options.DecimalSeparator);
        IsWeighted = columns.Weights.Length > 0;
    }

    public override long Line => line;

    public override string WhyUnweighted => "no column is known to hold weights. If one does, set ReadOptions.WeightColumn.";

    public override void CopyTo(IEdgeSink sink)
    {
        if (sink.NeedsWeights && columns.Weights.Length > 1)
        {
            var candidates = string.Join(" or ", columns.Weights.Select(columns.Describe));
            throw new BadInputException($"The weights could be in {candidates}. Set ReadOptions.WeightColumn.", header!.Line);
        }

        firstEdges.ForEach(row => Add(sink, row));
        while (rest.MoveNext())
        {
            Add(sink, rest.Current);
        }
    }

    private void Add(IEdgeSink sink, Row row)
    {
        line = row.Line;

        // Tables that were joined end to end repeat their header.
        if (row.IsComment || (header is not null && row.Cells.SequenceEqual(header.Cells)))
        {
            return;
        }

        if (row.Width > width || (header is null && row.Cells.Length < firstEdges[0].Width))
        {
            var model = header is null ? "the first row" : "the header";
            throw new BadInputException(
                $"{row.Quoted} has {row.Width} cells, but {model} has {width}. A value that contains the delimiter needs quotes.");
        }

        sink.Add(
            Field.Of(Cell(row, columns.Source, "source")),
            Field.Of(Cell(row, columns.Target, "target")),
            sink.NeedsWeights ? Field.Of(weights.Normalize(Cell(row, columns.Weights[0], "weight"))) : default);
    }

    private string Cell(Row row, int column, string role) => row[column] is { Length: > 0 } cell
        ? cell
        : throw new BadInputException($"{row.Quoted} has no {role} in {columns.Describe(column)}.");
}
