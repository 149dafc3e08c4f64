using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// The Hungarian method, as shortest augmenting paths. Each column has a surcharge, and every assigned row has the column that is cheapest
/// for it with the surcharge. Dijkstra's algorithm finds the cheapest way to make room for one more row, and raises the surcharges.
/// <para>
/// No surcharge is negative, so a choice's bare cost is a lower bound. The choices beyond a row's shortlist therefore wait in the heap
/// as a single entry, and most searches end before it comes up. That makes a dense table about as cheap to search as a sparse one.
/// </para>
/// </summary>
internal sealed class AssignmentSearch<T>
    where T : struct, IWhole<T>
{
    private const int None = GreedyMatching.Free;

    /// <summary>After so many passes' worth of longlists, it pays to hold an auction and start again.</summary>
    private const int LonglistPasses = 8;

    private readonly AssignmentTable<T> table = new();
    private readonly ColumnAuction<T> auction = new();

    /// <summary>Holds columns, and the complements of rows whose longlists are yet to be scanned.</summary>
    private readonly ComparisonHeap<T, Whole.Order<T>, QuaternaryArity> heap = new();
    private readonly GrowingList<int> reached = new();
    private Column[] columns = [];
    private int[] mates = [];

    /// <summary>For each row that the search has reached, the distance to which its choices' costs are added.</summary>
    private T[] origins = [];

    /// <summary>The cost of each row's column.</summary>
    private T[] paid = [];
    private T unreached;
    private long longlistWork;

    /// <summary>The nearest free column so far, and its distance.</summary>
    private int goal;
    private T bound;

    /// <summary>The binary digits that distances need: surcharges and paths are each a sum of at most one cost for each vertex.</summary>
    public static int DistanceLength(int costLength, int vertexCount) =>
        costLength + ColumnAuction<T>.ExtraBits + Whole.BitsOf(vertexCount) + 5;

    /// <summary>Returns each vertex's mate, and the total weight.</summary>
    [MethodImpl(Jit.HotLoop)]
    public (int[] Mates, TTotal Total) Run<TWeight, TTotal>(
        Rows<TWeight> rows, FixedPoint<TWeight> unit, BlossomSearch largest, TwoColouring sides, CancellationToken token)
    {
        table.AssignRoles(largest, sides);
        table.Fill(rows, unit, token);
        var count = table.VertexCount;
        unreached = Whole.PowerOfTwo<T>(DistanceLength(unit.BitLength, count) - 1);
        Arrays.Ensure(ref columns, count);
        var total = default(T);
        if (!TryAssignAll(patience: LonglistPasses * (long)table.ChoiceCount, token))
        {
            table.AddSpareRows();
            total = auction.Reprice(table, unit.BitLength, token).Negated();
            TryAssignAll(patience: long.MaxValue, token);
        }

        foreach (var cost in paid.AsSpan(0, table.RowCount))
        {
            total = total.Plus(cost);
        }

        foreach (var leftOver in mates.AsSpan(count, table.RowCount - count))
        {
            mates[leftOver] = None;
        }

        return (mates, unit.ToTotal<T, TTotal>(total, "The total weight of the assignment"));
    }

    /// <summary>Gives up once it has scanned so many choices beyond the shortlists.</summary>
    [MethodImpl(Jit.HotLoop)]
    private bool TryAssignAll(long patience, CancellationToken token)
    {
        var count = table.RowCount;
        Arrays.Ensure(ref mates, count);
        Arrays.Ensure(ref origins, count);
        Arrays.Ensure(ref paid, count);
        columns.AsSpan(0, table.VertexCount).Fill(new() { Distance = unreached });
        mates.AsSpan(0, count).Fill(None);
        Array.Clear(paid, 0, count);
        longlistWork = 0;
        for (var row = 0; row < count && longlistWork <= patience; row++)
        {
            if (table.ChoicesOf(row).Length > 0)
            {
                Search(row, token);
                RaiseSurcharges();
                Augment();
            }
        }

        return longlistWork <= patience;
    }

    [MethodImpl(Jit.HotLoop)]
    private void Search(int start, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        heap.Reset(table.VertexCount);
        reached.Clear();
        bound = unreached;
        var hasScannedSpare = start >= table.VertexCount;
        ScanShortlist(start, default);
        while (heap.TryPop(out var distance, out var entry) && distance.IsBelow(bound))
        {
            token.ThrowIfCancellationRequested();
            if (entry < 0)
            {
                ScanLonglist(~entry);
            }
            else if (!columns[entry].Distance.IsBelow(distance) && !(hasScannedSpare && mates[entry] >= table.VertexCount))
            {
                // The spare rows are all alike, so none after the first can offer a shorter way.
                var row = mates[entry];
                hasScannedSpare |= row >= table.VertexCount;
                ScanShortlist(row, distance.Minus(paid[row]).Minus(columns[entry].Surcharge));
            }
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private void ScanShortlist(int row, T origin)
    {
        var choices = FastArray.Of(table.Choices);
        var (start, end) = table.RangeOf(row);
        var shortEnd = start + Math.Min(end - start, AssignmentTable<T>.Shortlist);
        var bare = origin;
        for (var index = start; index < shortEnd; index++)
        {
            bare = origin.Plus(choices[index].Cost);
            if (!bare.IsBelow(bound))
            {
                return;
            }

            ref var column = ref FastArray.Of(columns)[choices[index].Column];
            var distance = bare.Plus(column.Surcharge);
            if (distance.IsBelow(column.Distance) & distance.IsBelow(bound))
            {
                Reach(row, index, distance);
            }
        }

        if (shortEnd < end)
        {
            origins[row] = origin;
            heap.Push(bare, ~row);
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private void ScanLonglist(int row)
    {
        var (choices, all) = (FastArray.Of(table.Choices), FastArray.Of(columns));
        var origin = origins[row];
        var (start, end) = table.RangeOf(row);
        longlistWork += end - start;
        for (var index = start + AssignmentTable<T>.Shortlist; index < end; index++)
        {
            ref var column = ref all[choices[index].Column];
            var distance = origin.Plus(choices[index].Cost).Plus(column.Surcharge);
            if (distance.IsBelow(column.Distance) & distance.IsBelow(bound))
            {
                Reach(row, index, distance);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Reach(int row, int choice, T distance)
    {
        var index = table.Choices[choice].Column;
        ref var column = ref columns[index];
        if (!column.Distance.IsBelow(unreached))
        {
            reached.Add(index);
        }

        (column.Distance, column.Row, column.Choice) = (distance, row, choice);
        if (mates[index] == None)
        {
            (goal, bound) = (index, distance);
        }
        else
        {
            heap.Push(distance, index);
        }
    }

    /// <summary>Makes every column that was nearer than the goal exactly as dear. A free column never was, so it keeps none.</summary>
    [MethodImpl(Jit.Inline)]
    private void RaiseSurcharges()
    {
        foreach (var index in reached.AsSpan())
        {
            ref var column = ref columns[index];
            column.Surcharge.Add(bound.Minus(Whole.Min(column.Distance, bound)));
            column.Distance = unreached;
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Augment()
    {
        for (var column = goal; column != None;)
        {
            var row = columns[column].Row;
            var former = mates[row];
            (mates[row], mates[column], paid[row]) = (column, row, table.Choices[columns[column].Choice].Cost);
            column = former;
        }
    }

    private struct Column
    {
        public T Surcharge;
        public T Distance;

        /// <summary>The row and the choice by which the search reached it.</summary>
        public int Row;
        public int Choice;
    }
}
