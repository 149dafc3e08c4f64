namespace GraphGen.Runtime;

/// <summary>A directed arc that is no self-loop and has some capacity.</summary>
internal struct CostArc<T>
{
    public int From;
    public int To;
    public T Capacity;
    public T Cost;

    /// <summary>Set by the method that solves the network.</summary>
    public T Flow;
}

/// <summary>A minimum-cost flow problem in whole numbers, as both methods take it.</summary>
internal sealed class CostNetwork<T>
    where T : struct, IWhole<T>
{
    public T[] Supplies = [];

    public GrowingList<CostArc<T>> Arcs { get; } = new();

    public int VertexCount { get; set; }

    /// <summary>No cost has more binary digits.</summary>
    public int CostLength { get; set; }

    /// <summary>All supplies and capacities together have no more binary digits.</summary>
    public int FlowLength { get; set; }
}
