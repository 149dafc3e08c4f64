using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>A column that a row may be assigned to.</summary>
internal struct Choice<T>
{
    public T Cost;
    public int Column;
}

/// <summary>
/// Turns "the lightest of the largest matchings" into "a column for every row", which can always be had. Every maximum matching pairs the
/// odd vertices with even ones and the unreached among themselves, as Dulmage and Mendelsohn showed. So the odd vertices and the
/// unreached ones on the left are the rows, and all other edges are dropped.
/// </summary>
internal sealed class AssignmentTable<T>
    where T : struct, IWhole<T>
{
    /// <summary>So many of a row's cheapest choices come first, in order. A search seldom needs to look at the others.</summary>
    public const int Shortlist = 24;

    /// <summary>The spare rows may have this many choices for each real one. Each of them has to bid in an auction.</summary>
    private const int MostSpareChoices = 8;

    public Choice<T>[] Choices = [];

    private int[] offsets = [];
    private Role[] roles = [];
    private int[] cursors = [];

    /// <summary>A row and a column that may be paired differ in the lowest bit alone, and the row has it clear.</summary>
    private enum Role : byte
    {
        OddRow,
        EvenColumn,
        UnreachedRow,
        UnreachedColumn,
    }

    public int VertexCount { get; private set; }

    /// <summary>Rows are numbered as their vertices are. Beyond those come the spare rows, which share one list of choices.</summary>
    public int RowCount { get; private set; }

    public int ChoiceCount => offsets[VertexCount + 1];

    [MethodImpl(Jit.Inline)]
    public (int Start, int End) RangeOf(int row) => (offsets[Math.Min(row, VertexCount)], offsets[Math.Min(row, VertexCount) + 1]);

    [MethodImpl(Jit.Inline)]
    public Span<Choice<T>> ChoicesOf(int row)
    {
        var (start, end) = RangeOf(row);
        return Choices.AsSpan(start, end - start);
    }

    /// <summary>Whether a row is in the part of the table that has as many columns as rows, so that none is left over.</summary>
    public bool IsInSquare(int row) => RowCount > VertexCount || roles[row] == Role.UnreachedRow;

    [MethodImpl(Jit.HotLoop)]
    public void AssignRoles(BlossomSearch largest, TwoColouring sides)
    {
        RowCount = VertexCount = sides.VertexCount;
        Arrays.Ensure(ref roles, VertexCount);
        for (var vertex = 0; vertex < VertexCount; vertex++)
        {
            roles[vertex] = largest.ParityOf(vertex) switch
            {
                Parity.Odd => Role.OddRow,
                Parity.Even => Role.EvenColumn,
                _ => sides.IsOnLeft(vertex) ? Role.UnreachedRow : Role.UnreachedColumn,
            };
        }
    }

    [MethodImpl(Jit.HotLoop)]
    public void Fill<TWeight>(Rows<TWeight> rows, FixedPoint<TWeight> unit, CancellationToken token)
    {
        CountChoices(rows);
        for (var source = 0; source < VertexCount; source++)
        {
            token.ThrowIfCancellationRequested();
            for (int arc = rows.Offsets[source], end = rows.Offsets[source + 1]; arc < end; arc++)
            {
                if (IsChoice(rows, source, arc))
                {
                    var (row, column) = IsRow(source) ? (source, rows.Targets[arc]) : (rows.Targets[arc], source);
                    Choices[cursors[row]++] = new() { Cost = unit.ToWhole<T>(rows.WeightOf(arc)), Column = column };
                }
            }
        }

        ListCheapest(token);
    }

    /// <summary>Makes each row's shortlist.</summary>
    public void ListCheapest(CancellationToken token)
    {
        for (var row = 0; row <= VertexCount; row++)
        {
            token.ThrowIfCancellationRequested();
            BringCheapestForward(ChoicesOf(row));
        }
    }

    /// <summary>Makes the whole table square, unless it is too wide: spare rows take the columns that are left over, at no cost.</summary>
    [MethodImpl(Jit.HotLoop)]
    public void AddSpareRows()
    {
        var choosers = cursors.AsSpan(0, VertexCount);
        choosers.Clear();
        foreach (ref var choice in Choices.AsSpan(0, ChoiceCount))
        {
            choosers[choice.Column]++;
        }

        var end = ChoiceCount;
        var spareCount = 0;
        for (var vertex = 0; vertex < VertexCount; vertex++)
        {
            spareCount -= roles[vertex] == Role.OddRow ? 1 : 0;
            if (roles[vertex] == Role.EvenColumn && choosers[vertex] > 0)
            {
                Arrays.Grow(ref Choices, end + 1);
                Choices[end++] = new() { Column = vertex };
                spareCount++;
            }
        }

        if ((long)spareCount * (end - ChoiceCount) <= (long)MostSpareChoices * ChoiceCount)
        {
            (RowCount, offsets[VertexCount + 1]) = (VertexCount + spareCount, end);
        }
    }

    /// <summary>An insertion sort that keeps only the shortlist in order. What drops off its end takes the newcomer's place.</summary>
    [MethodImpl(Jit.HotLoop)]
    private static void BringCheapestForward(Span<Choice<T>> row)
    {
        for (var index = 1; index < row.Length; index++)
        {
            var hole = Math.Min(index, Shortlist) - 1;
            if (row[index].Cost.IsBelow(row[hole].Cost))
            {
                var newcomer = row[index];
                row[index] = row[hole];
                for (; hole > 0 && newcomer.Cost.IsBelow(row[hole - 1].Cost); hole--)
                {
                    row[hole] = row[hole - 1];
                }

                row[hole] = newcomer;
            }
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private void CountChoices<TWeight>(Rows<TWeight> rows)
    {
        Arrays.Ensure(ref offsets, VertexCount + 2);
        Array.Clear(offsets, 0, VertexCount + 2);
        for (var source = 0; source < VertexCount; source++)
        {
            for (int arc = rows.Offsets[source], end = rows.Offsets[source + 1]; arc < end; arc++)
            {
                if (IsChoice(rows, source, arc))
                {
                    offsets[(IsRow(source) ? source : rows.Targets[arc]) + 1]++;
                }
            }
        }

        Arrays.Ensure(ref Choices, CountingSort.Accumulate(offsets, VertexCount + 1));
        Arrays.Ensure(ref cursors, VertexCount);
        Array.Copy(offsets, cursors, VertexCount);
    }

    [MethodImpl(Jit.Inline)]
    private bool IsRow(int vertex) => ((int)roles[vertex] & 1) == 0;

    [MethodImpl(Jit.Inline)]
    private bool IsChoice<TWeight>(Rows<TWeight> rows, int source, int arc) =>
        (int)(roles[source] ^ roles[rows.Targets[arc]]) == 1
        && rows.Ids[arc] >= 0
        && !(Arithmetic<TWeight>.IsFloat && Conversions.IsInfinite(rows.WeightOf(arc)));
}
