namespace GraphGen.Runtime;

/// <summary>The cells of a grid, numbered row by row, at the size that it had when a call began.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GridVertexMap<TVertex> : VertexMap<TVertex>
{
    public GridMap Grid { get; private set; } = null!;

    internal CellShape<TVertex> Shape { get; private set; } = null!;

    internal override bool ForgivesUnknown => true;

    public GridVertexMap<TVertex> Reset<TWeight>(GridCells<TVertex, TWeight> cells, Workspace workspace)
    {
        workspace.Watch(cells);
        (Grid, Shape) = (cells.Map, cells.Shape);
        Count = Grid.Width * Grid.Height;
        return this;
    }

    public override TVertex VertexAt(int index) => Shape.CellAt(index % Grid.Width, index / Grid.Width);

    internal override int AdmitTarget(TVertex vertex, string parameter) => Lookup(vertex);

    internal override bool AreKnownApart(int source, int target) => Grid.AreKnownApart(source, target);

    internal override void NoteMiss(int source, int target) => Grid.NoteMiss(source, target);

    private protected override int Lookup(TVertex vertex) =>
        Shape.PlaceOf(vertex) is var (x, y) && Grid.Contains(x, y) ? (y * Grid.Width) + x : -1;

    private protected override string WhyUnknown(TVertex vertex) => GridCells<TVertex, double>.WhyOff(Grid);
}
