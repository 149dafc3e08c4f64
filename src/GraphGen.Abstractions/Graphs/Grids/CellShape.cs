namespace GraphGen.Runtime;

/// <summary>How the user's cell type holds its coordinates. Each grid class derives one.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class CellShape<TVertex>
{
    public static CellShape<TVertex> Of<TWeight>(GridCells<TVertex, TWeight> cells) => cells.Shape;

    public abstract (int X, int Y) PlaceOf(TVertex cell);

    public abstract TVertex CellAt(int x, int y);

    public GridCells<TVertex, TWeight> NewCells<TWeight>(GridMoves moves) => new(moves, this);

    public long ResizeCountOf<TWeight>(GridCells<TVertex, TWeight> cells) => cells.ResizeCount;

    public GridMap MapOf<TWeight>(GridCells<TVertex, TWeight> cells) => cells.Map;
}
