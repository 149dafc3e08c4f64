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

    public int[] Offsets = [];
    public Choice<T>[] Choices = [];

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

    [MethodImpl(Jit.Inline)]
    public Span<Choice<T>> ChoicesOf(int row) => Choices.AsSpan(Offsets[row], Offsets[row + 1] - Offsets[row]);

    /// <summary>Whether a row is in the part of the table that has as many columns as rows, so that none is left over.</summary>
    public bool IsInSquare(int row) => roles[row] == Role.UnreachedRow;

    [MethodImpl(Jit.HotLoop)]
    public void AssignRoles(BlossomSearch largest, TwoColouring sides)
    {
        VertexCount = sides.VertexCount;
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
        for (var row = 0; row < VertexCount; row++)
        {
            token.ThrowIfCancellationRequested();
            BringCheapestForward(ChoicesOf(row));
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
        Arrays.Ensure(ref Offsets, VertexCount + 1);
        Array.Clear(Offsets, 0, VertexCount + 1);
        for (var source = 0; source < VertexCount; source++)
        {
            for (int arc = rows.Offsets[source], end = rows.Offsets[source + 1]; arc < end; arc++)
            {
                if (IsChoice(rows, source, arc))
                {
                    Offsets[(IsRow(source) ? source : rows.Targets[arc]) + 1]++;
                }
            }
        }

        Arrays.Ensure(ref Choices, CountingSort.Accumulate(Offsets, VertexCount));
        Arrays.Ensure(ref cursors, VertexCount);
        Array.Copy(Offsets, cursors, VertexCount);
    }

    [MethodImpl(Jit.Inline)]
    private bool IsRow(int vertex) => ((int)roles[vertex] & 1) == 0;

    [MethodImpl(Jit.Inline)]
    private bool IsChoice<TWeight>(Rows<TWeight> rows, int source, int arc) =>
        (int)(roles[source] ^ roles[rows.Targets[arc]]) == 1
        && rows.Ids[arc] >= 0
        && !(Arithmetic<TWeight>.IsFloat && Conversions.IsInfinite(rows.WeightOf(arc)));
}
