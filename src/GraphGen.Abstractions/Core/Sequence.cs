using System.Collections;
using System.Diagnostics;
using GraphGen.Runtime;

namespace GraphGen;

/// <summary>
/// A read-only list that a graph or a result hands out without copying. Once its result is reused or its graph edited, it throws
/// <see cref="InvalidOperationException"/>; <see cref="ToArray"/> keeps the items.
/// </summary>
/// <typeparam name="T">The type of an item.</typeparam>
[DebuggerDisplay("Count = {count}")]
[DebuggerTypeProxy(typeof(ResultView))]
[JsonConverter(typeof(ResultConverter))]
public readonly struct Sequence<T> : IReadOnlyList<T>, IHasParts
{
    private readonly IItems<T>? items;
    private readonly Versioned? owner;
    private readonly int version;
    private readonly int start;
    private readonly int count;

    internal Sequence(Versioned? owner, IItems<T>? items, int start, int count)
    {
        this.owner = owner;
        this.items = items;
        this.start = start;
        this.count = count;
        version = owner?.Version ?? 0;
    }

    /// <summary>The number of items.</summary>
    public int Count
    {
        get
        {
            if (IsStale)
            {
                throw owner!.StaleSequence();
            }

            return count;
        }
    }

    Part IHasParts.Parts => IsStale ? Part.Error(owner!.StaleSequence().Message) : Part.List(this, item => item);

    private bool IsStale => owner is not null && owner.Version != version;

    /// <summary>The item at a position.</summary>
    public T this[int index] =>
        (uint)index < (uint)Count ? items!.ItemAt(start + index) : throw Errors.OutOfRange(nameof(index), index, count);

#if !NETSTANDARD2_0
    /// <summary>The items in a range, without copying them.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The range runs backward or beyond the items.</exception>
    public Sequence<T> this[Range range]
    {
        get
        {
            var (first, end) = (range.Start.GetOffset(Count), range.End.GetOffset(count));
            return first >= 0 && first <= end && end <= count
                ? new(owner, items, start + first, end - first)
                : throw new ArgumentOutOfRangeException(nameof(range), $"{range} is not a range within {Describe.Count(count, "item")}.");
        }
    }
#endif

    /// <summary>Copies the items, so that they outlive a reuse of the result.</summary>
    public T[] ToArray()
    {
        var copy = new T[Count];
        for (var i = 0; i < copy.Length; i++)
        {
            copy[i] = this[i];
        }

        return copy;
    }

    /// <summary>Walks the items without allocating.</summary>
    public Enumerator GetEnumerator() => new(this);

    /// <summary>The items in brackets; a long list is cut short. It never throws.</summary>
    public override string ToString()
    {
        var list = this;
        return IsStale ? "(a stale sequence)" : Describe.Safely(() => $"[{Describe.List(list, ", ")}]");
    }

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Walks a <see cref="Sequence{T}"/>.</summary>
    public struct Enumerator : IEnumerator<T>
    {
        private readonly Sequence<T> sequence;
        private int position;

        internal Enumerator(Sequence<T> sequence)
        {
            this.sequence = sequence;
            position = -1;
        }

        /// <inheritdoc/>
        public readonly T Current => sequence[position];

        readonly object? IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext() => ++position < sequence.Count;

        void IEnumerator.Reset() => position = -1;

        readonly void IDisposable.Dispose()
        {
        }
    }
}
