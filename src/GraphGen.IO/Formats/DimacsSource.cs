using GraphGen.IO.Loading;
using GraphGen.IO.Text;

namespace GraphGen.IO.Formats;

/// <summary>
/// Reads the graph format of the 9th DIMACS Implementation Challenge: <c>p sp n m</c>, then <c>a source target weight</c>.
/// A maximum-flow problem of the 1st Challenge differs by <c>p max</c>, and by two lines that name its source and its sink.
/// </summary>
internal sealed class DimacsSource : LineSource
{
    private const string ProblemLine = "'p sp VERTICES ARCS' or 'p max VERTICES ARCS'";

    private readonly int arcCount;
    private int found;

    public DimacsSource(LineReader lines, ReadOptions options)
        : base(GraphFormat.Dimacs, lines)
    {
        (IsWeighted, FirstNumber) = (true, 1);
        while (lines.TryRead(out var line))
        {
            var at = 0;
            var kind = Field.Next(line, ref at);
            if (!IsComment(kind))
            {
                var problem = Field.Next(line, ref at);
                var vertices = Field.Next(line, ref at);
                var arcs = Field.Next(line, ref at);
                Terminals = problem.Bytes.SequenceEqual("max"u8) ? new() : null;
                var isProblemLine = kind.Bytes is [(byte)'p'] && (Terminals is not null || problem.Bytes.SequenceEqual("sp"u8));
                if (!isProblemLine || arcs.IsEmpty || !Field.Next(line, ref at).IsEmpty)
                {
                    var isAuxiliary = problem.Bytes.SequenceEqual("aux"u8);
                    var hint = isAuxiliary ? " This file holds coordinates or queries; the graph is in the .gr file." : "";
                    throw new BadInputException($"A DIMACS graph starts with {ProblemLine}, not {Quote(line)}.{hint}");
                }

                (DeclaredVertexCount, arcCount) = (Declared.VertexCount(vertices, options), Declared.EdgeCount(arcs));
                return;
            }
        }

        throw new BadInputException($"The file ends before the problem line, {ProblemLine}.");
    }

    protected override PlainLines StartPlainLines() => new(Lines, width: 3, letter: 'a');

    protected override void Parse(IEdgeSink sink, ReadOnlySpan<byte> line)
    {
        var at = 0;
        var kind = Field.Next(line, ref at);
        if (IsComment(kind))
        {
            return;
        }

        var source = Field.Next(line, ref at);
        var target = Field.Next(line, ref at);
        var weight = Field.Next(line, ref at);
        if (Terminals is not null && kind.Bytes is [(byte)'n'] && weight.IsEmpty)
        {
            Terminals.Read(source, target, DeclaredVertexCount);
            return;
        }

        if (kind.Bytes is not [(byte)'a'] || weight.IsEmpty || !Field.Next(line, ref at).IsEmpty)
        {
            throw new BadInputException($"Expected an arc, 'a SOURCE TARGET WEIGHT', but found {Quote(line)}.");
        }

        Add(sink, source, target, weight);
    }

    protected override void Add(IEdgeSink sink, in Field source, in Field target, in Field weight)
    {
        if (!weight.IsInteger && !sink.NeedsWeights)
        {
            Declared.CheckNumber(weight);
        }

        if (found++ == arcCount)
        {
            throw Declared.TooMany("arcs", arcCount);
        }

        AddDeclared(sink, source, target, weight);
    }

    protected override void CheckComplete()
    {
        Declared.CheckComplete("arcs", arcCount, found);
        Terminals?.CheckComplete();
    }

    private static bool IsComment(in Field kind) => kind.Bytes is [] or [(byte)'c', ..];
}
