using System.Globalization;
using GraphGen.IO.Tables;
using GraphGen.IO.Text;

namespace GraphGen.IO.Documents;

/// <summary>Reads an adjacency matrix, in which the cell in row i and column j is an edge from i to j unless it is zero or blank.</summary>
internal static class MatrixReader
{
    public static void Read(LineReader lines, Draft draft, ReadOptions options)
    {
        var delimiter = DelimiterDetection.Detect(lines, options);
        var reader = new RowReader(lines, delimiter);
        var opening = MatrixShape.RowsOf(reader).Take(2).ToList();
        var first = opening.FirstOrDefault() ?? throw new BadInputException("The file has no row of several cells.");
        var shape = new MatrixShape(first, opening.ElementAtOrDefault(1));
        (draft.Layout.Delimiter, draft.Layout.HasHeader) = (delimiter, shape.Names is not null);
        AddVertices(shape, draft, first.Line);

        List<string> entries = [];
        var filled = new HashSet<int>();
        foreach (var row in opening.Skip(shape.Names is null ? 0 : 1).Concat(reader.Rows().Where(row => !row.IsComment)))
        {
            var source = shape.Left > 0 ? draft.Find(row[0]) : filled.Count;
            if (!shape.Fits(row) || source is not { } vertex || vertex >= shape.Size || !filled.Add(vertex))
            {
                throw new BadInputException(
                    $"{row.Quoted} is no further row of a matrix of {shape.Size} vertices. " +
                    "If the file is a table of edges, set ReadOptions.Format to Table.",
                    row.Line);
            }

            foreach (var target in Enumerable.Range(0, shape.Size).Where(column => !MatrixShape.IsNoEdge(row[shape.Left + column])))
            {
                var entry = row[shape.Left + target];
                entries.Add(WeightText.IsNumber(entry)
                    ? entry
                    : throw new BadInputException($"The entry {BadInputException.Quote(entry)} is not a number.", row.Line));
                draft.AddEdge(vertex, target, isTwoWay: false, row.Line);
            }
        }

        if (filled.Count < shape.Size)
        {
            throw new BadInputException($"The matrix has {shape.Size} columns, but ends after {filled.Count} rows. It may be cut short.");
        }

        SetWeights(draft, entries, new(entries, delimiter, options.DecimalSeparator), options);
        if ((shape.Left == 0 || first.Cells.All(WeightText.IsNumber)) && options.Format == GraphFormat.Auto)
        {
            draft.Notes.Add("The numbers are taken for an adjacency matrix, not for a list of edges. Set ReadOptions.Format to decide.");
        }
    }

    private static void AddVertices(MatrixShape shape, Draft draft, long line)
    {
        for (var column = 0; column < shape.Size; column++)
        {
            var name = shape.Names?[column] ?? column.ToString(CultureInfo.InvariantCulture);
            if (name == "" || draft.Vertex(name, line) != column)
            {
                throw new BadInputException($"Column {shape.Left + column + 1} has no name of its own.", line);
            }
        }
    }

    /// <summary>A symmetric matrix is an undirected graph, whose edges it has twice.</summary>
    private static void SetWeights(Draft draft, List<string> entries, WeightText weights, ReadOptions options)
    {
        var cells = draft.Edges.Zip(entries, (edge, entry) => (edge.Source, edge.Target, edge.Line, Entry: entry)).ToList();
        var byEnds = cells.ToDictionary(cell => (cell.Source, cell.Target), cell => cell.Entry);
        var isSymmetric = options.Undirected != false && cells.Exists(cell => cell.Source != cell.Target)
            && cells.TrueForAll(cell => byEnds.TryGetValue((cell.Target, cell.Source), out var mirrored) && mirrored == cell.Entry);
        draft.Edges.Clear();
        draft.Declare(Draft.Weight, BadInputException.WholeFile);
        foreach (var (source, target, line, entry) in cells.Where(cell => !isSymmetric || cell.Source <= cell.Target))
        {
            try
            {
                draft.Set(draft.AddEdge(source, target, isSymmetric, line), Draft.Weight, weights.Normalize(entry));
            }
            catch (BadInputException unclear)
            {
                throw new BadInputException(unclear.Message, line);
            }
        }
    }
}
