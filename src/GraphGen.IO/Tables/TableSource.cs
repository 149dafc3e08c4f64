using System.Runtime.CompilerServices;
using System.Text;
using GraphGen.IO.Formats;
using GraphGen.IO.Loading;
using GraphGen.IO.Text;

namespace GraphGen.IO.Tables;

/// <summary>Reads a table with one edge in each row. Its layout is settled from the first rows, and the rest must agree.</summary>
internal sealed class TableSource : EdgeSource
{
    private const int RowsToJudge = 1000;

    private readonly ReadOptions options;
    private readonly char delimiter;
    private readonly RowReader rows;
    private readonly EdgeListHeader declared = new(new() { IgnoreCounts = true });
    private readonly TypeColumn? types;
    private readonly List<Row> firstEdges;
    private readonly Row? header;
    private readonly Columns columns;
    private readonly WeightText weights;
    private readonly int width;
    private long line;
    private bool hasNotedComment;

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

        this.options = options;
        delimiter = DelimiterDetection.Detect(lines, options);
        foreach (var comment in lines.Peek().TakeWhile(text => text.TrimStart() is [] or ['#' or '%', ..]))
        {
            declared.Read(comment.TrimEnd(delimiter));
        }

        rows = new(lines, delimiter);
        var sample = rows.Rows().Take(RowsToJudge).ToList();
        (header, var firstEdge) = HeaderDetection.Find(sample, delimiter, options);
        firstEdges = [.. sample.Skip(firstEdge).Where(row => !row.IsComment)];
        columns = new(header, firstEdges, options);
        width = header?.Width ?? firstEdges[0].Cells.Length;
        var firstWeights = firstEdges.SelectMany(row => columns.Weights.Select(column => row[column]));
        weights = new([.. firstWeights], delimiter, options.DecimalSeparator);
        types = TypeColumn.Find(header, firstEdges);
        IsWeighted = columns.Weights.Length > 0;
        IsUndirected = types?.IsUndirected ?? (declared.IsUndirected || HasOnlyTwoWayArrows());
        Layout = new()
        {
            Delimiter = delimiter,
            HasHeader = header is not null,
            SourceColumn = columns.ChoiceOf(columns.Source),
            TargetColumn = columns.ChoiceOf(columns.Target),
            WeightColumn = columns.Weights is [var only] && !options.UnitWeights ? columns.ChoiceOf(only) : null,
        };
        declared.NoteMultiplicities(Notes, IsWeighted && !options.UnitWeights && options.WeightColumn is null);
        new Doubts(firstEdges, options, Notes).CheckTable(header, columns, isWholeFile: sample.Count < RowsToJudge);
        sample.Skip(firstEdge).Where(row => row.IsComment).ToList().ForEach(NoteIfLikeEdge);
    }

    public override long Line => line > 0 ? line : Lines.Number;

    public override string WhyUnweighted => "no column is known to hold weights. If one does, set ReadOptions.WeightColumn.";

    public override void CopyTo(IEdgeSink sink)
    {
        if (sink.NeedsWeights && columns.Weights.Length > 1)
        {
            var candidates = string.Join(" or ", columns.Weights.Select(columns.Describe));
            throw new BadInputException($"The weights could be in {candidates}. Set ReadOptions.WeightColumn.", header!.Line);
        }

        firstEdges.ForEach(row => Add(sink, row));
        var plain = StartPlainRows(sink);
        var headerSource = Encoding.UTF8.GetBytes(header?[columns.Source] ?? "");
        var usualType = Encoding.UTF8.GetBytes(IsUndirected ? TypeColumn.Undirected : TypeColumn.Directed);
        while (true)
        {
            if (plain is not null && AddPlainRows(sink, plain, headerSource, usualType) > 0)
            {
                continue;
            }

            if (rows.Next() is not { } row)
            {
                return;
            }

            Add(sink, row);
        }
    }

    private bool HasOnlyTwoWayArrows() => columns.Link == Link.TwoWay && firstEdges.TrueForAll(row => LinkOf(row) == Link.TwoWay);

    private Link LinkOf(Row row) => Links.Of(row[(columns.Source + columns.Target) / 2]);

    private PlainRows? StartPlainRows(IEdgeSink sink)
    {
        // Where no weight is needed the source stands in for it, so that the type keeps its place.
        int[] wanted = [columns.Source, columns.Target, sink.NeedsWeights ? columns.Weights[0] : columns.Source];
        wanted = types is null ? wanted : [.. wanted, types.Index];
        var isPlain = columns.Link == Link.None && !declared.IsBipartite && wanted.Max() < width;
        return isPlain ? new(Lines, delimiter, width, wanted) : null;
    }

    /// <summary>Kept apart, so that the JIT compiles it as a small, hot loop. Returns the number of rows added.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddPlainRows(IEdgeSink sink, PlainRows plain, ReadOnlySpan<byte> headerSource, ReadOnlySpan<byte> usualType)
    {
        var text = Lines.Buffered;
        var count = plain.Split(text);
        if (sink.Names is { } names)
        {
            plain.Warm(names, text, count);
        }

        (line, sink.IsTwoWay) = (0, false);
        for (var i = 0; i < count; i++)
        {
            var source = plain.Cell(text, i, 0);
            var target = plain.Cell(text, i, 1);
            var isUsual = types is null || (plain.Cell(text, i, 3).SequenceEqual(usualType) && source[0] != '\'' && target[0] != '\'');
            if (!isUsual || source.SequenceEqual(headerSource))
            {
                // One such row foretells more, and splitting a batch for each would cost more than it saves.
                for (var left = count - i; left > 0 && rows.Next() is { } row; left--)
                {
                    Add(sink, row);
                }

                break;
            }

            plain.Take(i);
            var weight = sink.NeedsWeights ? Field.Of(plain.Cell(text, i, 2)) : Field.Of(1);
            weight = weights.IsNormal(weight) ? weight : Field.Of(weights.Normalize(Unguarded(weight.ToString())));
            sink.Add(Field.Of(source), Field.Of(target), weight);
        }

        return count;
    }

    private void Add(IEdgeSink sink, Row row)
    {
        line = row.Line;
        if (row.IsComment)
        {
            NoteIfLikeEdge(row);
            return;
        }

        // Tables that were joined end to end repeat their header.
        if (row.Width == 0 || (header is not null && row.Cells.SequenceEqual(header.Cells)))
        {
            return;
        }

        if (row.Width > width || (header is null && row.Cells.Length < firstEdges[0].Width))
        {
            var model = header is null ? "the first row" : "the header";
            throw new BadInputException(
                $"{row.Quoted} has {row.Width} cells, but {model} has {width}. A value that contains the delimiter needs quotes.");
        }

        var source = Name(row, columns.Source, "source");
        if (types is not null && TypeColumn.Is(row[types.Index], TypeColumn.Vertex) && row[columns.Target] == "")
        {
            sink.AddVertex(Field.Of(source));
            return;
        }

        var target = Name(row, columns.Target, "target");
        if (declared.IsBipartite)
        {
            (source, target) = sink.KeepsNames ? ("L" + source, "R" + target) : throw new BadInputException(
                "Both sides of this bipartite network count from 1, so their numbers would clash. Use string vertices.");
        }

        sink.IsTwoWay = IsTwoWay(row);
        var isReversed = columns.Link != Link.None && (LinkOf(row) == Link.Backward) != (columns.Link == Link.Backward);
        (source, target) = isReversed ? (target, source) : (source, target);
        sink.Add(Field.Of(source), Field.Of(target), sink.NeedsWeights ? Field.Of(weights.Normalize(WeightOf(row))) : default);
    }

    private bool IsTwoWay(Row row)
    {
        if (columns.Link is not (Link.None or Link.Relation) && LinkOf(row) == Link.None)
        {
            throw new BadInputException($"{row.Quoted} has no arrow, as the first rows have.");
        }

        if (types is null && columns.Link is Link.None or Link.Relation)
        {
            return false;
        }

        var isTwoWay = types is null ? LinkOf(row) == Link.TwoWay : TypeColumn.Is(row[types.Index], TypeColumn.Undirected);
        var fits = isTwoWay || !IsUndirected || declared.IsUndirected || options.Undirected is not null;
        return fits ? isTwoWay : throw new BadInputException(
            $"{row.Quoted} is directed, but the first {RowsToJudge} rows are not. Move it among them, or set ReadOptions.Undirected.");
    }

    private void NoteIfLikeEdge(Row row)
    {
        var fits = delimiter == ' ' ? row.Width == width : row.Width <= width && row[columns.Source] != "" && row[columns.Target] != "";
        if (fits && !hasNotedComment)
        {
            hasNotedComment = true;
            Notes.Add($"Rows such as {row.Quoted} are passed over as comments. If they are edges, quote their first cells.", row.Line);
        }
    }

    private string Name(Row row, int column, string role) => row[column] is { Length: > 0 } cell
        ? Unguarded(cell)
        : throw new BadInputException($"{row.Quoted} has no {role} in {columns.Describe(column)}.");

    private string WeightOf(Row row) => row[columns.Weights[0]] is { Length: > 0 } cell
        ? Unguarded(cell)
        : throw new BadInputException(
            $"{row.Quoted} has no weight in {columns.Describe(columns.Weights[0])}. " +
            "If that is not the weights' column, set ReadOptions.WeightColumn or ReadOptions.UnitWeights.");

    /// <summary>Only a table that has the writer's column of types can have the writer's apostrophes.</summary>
    private string Unguarded(string cell) => types is null ? cell : Formulas.Unguard(cell);
}
