using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Contracts the cheapest vertex next. A contraction changes its neighbours' costs, but nearly always upward, so they are not updated
/// then: a vertex is planned again when its old cost comes up, and goes back into the queue if it is no longer the cheapest.
/// </summary>
internal sealed class ContractionOrder<TDistance>(Contractor<TDistance> contractor)
{
    /// <summary>The effort for a first guess at a cost.</summary>
    private const int GuessEffort = 8;

    private readonly ComparisonHeap<long, Arithmetic<long>, QuaternaryArity> queue = new();
    private readonly GrowingList<int> neighbours = new();

    /// <summary>The vertices that had too many links when last looked at. They get another look when they lose a neighbour.</summary>
    private readonly bool[] isSetAside = new bool[contractor.Graph.VertexCount];

    [MethodImpl(Jit.HotLoop)]
    public void Run()
    {
        queue.Reset(isSetAside.Length);
        for (var vertex = 0; vertex < isSetAside.Length && !contractor.IsSpent; vertex++)
        {
            Enqueue(vertex);
        }

        while (!contractor.IsSpent && queue.TryPop(out _, out var vertex))
        {
            if (!contractor.TryPlan(vertex))
            {
                isSetAside[vertex] = true;
                continue;
            }

            var turn = TurnOf(vertex);
            if (queue.IsEmpty || queue.WouldLead(turn))
            {
                Contract(vertex);
            }
            else
            {
                queue.Push(turn, vertex);
            }
        }
    }

    private long TurnOf(int vertex) => (Math.Min(contractor.CostOfPlan(vertex), int.MaxValue) << 32) | (uint)vertex;

    private void Enqueue(int vertex)
    {
        isSetAside[vertex] = !contractor.TryPlan(vertex, GuessEffort);
        if (!isSetAside[vertex])
        {
            queue.Push(TurnOf(vertex), vertex);
        }
    }

    private void Contract(int vertex)
    {
        neighbours.Clear();
        NoteNeighbours(contractor.Graph.Leaving.StepsOf(vertex));
        NoteNeighbours(contractor.Graph.Entering.StepsOf(vertex));
        contractor.Contract(vertex);
        foreach (var neighbour in neighbours.AsSpan())
        {
            if (isSetAside[neighbour] && !contractor.IsSpent)
            {
                Enqueue(neighbour);
            }
        }
    }

    private void NoteNeighbours(ReadOnlySpan<LinkStep<TDistance>> steps)
    {
        foreach (ref readonly var step in steps)
        {
            neighbours.Add(step.Other);
        }
    }
}
