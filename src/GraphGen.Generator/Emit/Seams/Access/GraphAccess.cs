using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Access;

/// <summary>
/// The seam for graphs: what one can do, and how a loop walks a vertex's edges. An emitter never asks what kind of graph it has.
/// In every loop <c>u</c> is the vertex being scanned and <c>v</c> its neighbour.
/// </summary>
internal abstract class GraphAccess(CodeWriter code, GraphModel model, VertexAccess vertices)
{
    public VertexAccess Vertices { get; } = vertices;

    /// <summary>
    /// Whether its edges lie in compressed rows, so that <see cref="AsRows"/> is free and each edge has an arc's position.
    /// </summary>
    public virtual bool HasRows => false;

    /// <summary>Whether GraphGen made and validated every index itself, so that arrays need no range check.</summary>
    public bool TrustsIndices => Vertices.TrustsIndices;

    /// <summary>Whether <see cref="Reversed"/> needs no copy of the graph for each call.</summary>
    public virtual bool HasInEdges => false;

    /// <summary>Whether the edges stay as they are, so that they can be checked once, and a result can point into them.</summary>
    public virtual bool NeverChanges => false;

    /// <summary>Whether walking a row runs code of the user's.</summary>
    public virtual bool CallsUserCode => false;

    /// <summary>Whether it is a grid, which has searches of its own, and on which a target may be off the map.</summary>
    public virtual bool HasCells => false;

    /// <summary>Whether it changes, and yet knows at any time if an edge is negative.</summary>
    public virtual bool CountsNegativeEdges => false;

    protected CodeWriter Code { get; } = code;

    protected GraphModel Model { get; } = model;

    /// <param name="code">The writer.</param>
    /// <param name="model">The graph class.</param>
    /// <param name="vertexMap">The expression for the loop's vertex map.</param>
    /// <param name="knowsAllVertices">Whether that has every vertex from the start, also in a hashed graph.</param>
    public static GraphAccess For(CodeWriter code, GraphModel model, string vertexMap, bool knowsAllVertices)
    {
        if (model.IsStored)
        {
            return new StoredAccess(code, model, new(code, model, vertexMap) { TrustsIndices = true, Grows = false });
        }

        var grows = model.Numbering is Numbering.Hashed or Numbering.Met && !knowsAllVertices;
        var vertices = new VertexAccess(code, model, vertexMap) { TrustsIndices = false, Grows = grows };
        return model.Numbering switch
        {
            Numbering.Cells => new GridAccess(code, model, vertices),
            Numbering.Met => new MutableAccess(code, model, vertices),
            _ => new OwnAccess(code, model, vertices),
        };
    }

    /// <summary>
    /// The expression, in a method that has begun its <c>call</c>, for the map of all vertices or of those that it meets.
    /// </summary>
    public abstract string MapOfVertices(bool needsAll, string graph = "this");

    /// <summary>The expression for a number that changes when old indices may no longer hold; null if they always do.</summary>
    public virtual string? LayoutOf(string graph) => null;

    /// <summary>The same graph, walked along in-edges. Hooks still see each edge in its true direction.</summary>
    public virtual GraphAccess Reversed() => AsRows().ReversedRows();

    /// <summary>The same graph, walked in rows that the loop has from elsewhere.</summary>
    public virtual RowsAccess Over(Func<string> rows, bool isBackward = false) => new(Code, Model, Vertices, rows, isBackward);

    /// <summary>Opens a loop over the edges of <c>u</c>. Inside it, <c>continue</c> goes on to the next edge.</summary>
    public abstract Scope ForEachOutEdge(out EdgeNames edge);

    /// <summary>This graph as compressed rows, for an algorithm that passes over it repeatedly. The user's own is copied, once.</summary>
    public abstract RowsAccess AsRows();

    /// <summary>
    /// Sets <c>next</c> and <c>end</c> to the positions of the edges of <c>u</c>, for a loop that leaves a row and comes back.
    /// </summary>
    public abstract void OpenRow(bool isRoot);

    /// <summary>Declares <c>v</c> for the edge at a position of an open row.</summary>
    public abstract EdgeNames EdgeAt(string position, bool declareTarget = true);

    /// <summary>Lets go of the rows that were opened after the one that <c>end</c> belongs to.</summary>
    public virtual void ResumeRow()
    {
    }

    /// <summary>After <see cref="OpenRow"/> in an undirected graph, keeps the tree edge from showing again from its other end.</summary>
    public virtual void HideTreeEdgeInRow()
    {
    }

    /// <summary>The same, for graphs that can tell at each edge.</summary>
    public virtual void SkipIfTreeEdge(EdgeNames edge)
    {
    }

    /// <summary>Starts loading where a vertex's row lies, for a vertex that will be scanned much later.</summary>
    public virtual void PrefetchOffset(string index)
    {
    }

    /// <summary>Starts loading a vertex's row, for a vertex that will be scanned soon.</summary>
    public virtual void PrefetchRow(string index, bool withWeights)
    {
    }

    /// <summary>Starts loading the offset or the row of a vertex that joins a priority queue, by how many wait there.</summary>
    public virtual void PrefetchQueued(string index, string seenCount, string settledCount) => PrefetchOffset(index);

    /// <summary>Starts loading the rest of a row that a depth-first walk will soon return to.</summary>
    public virtual void PrefetchSuspendedRow()
    {
    }

    /// <summary>Starts loading an element of an array that <see cref="VertexAccess.HoldByVertex"/> named.</summary>
    public void Prefetch(string array, string index)
    {
        if (TrustsIndices)
        {
            Code.Line($"{array}.Prefetch({index});");
        }
    }

    /// <summary>Opens a loop that meets each edge of the graph once, although an undirected graph lists it twice.</summary>
    public Scope ForEachEdge(out EdgeNames edge)
    {
        var rows = Code.Block($"for (var u = 0; u < {Vertices.Count}; u++)");
        var row = ForEachOutEdge(out edge);
        if (!Model.IsDirected)
        {
            Code.If(IsSecondListing(edge), "continue;");
        }

        return row.Within(rows);
    }

    /// <summary>Opens a loop over all the edges that touch <c>u</c>, whichever way they run.</summary>
    public Scope ForEachIncidentEdge(out EdgeNames edge) =>
        Model.IsDirected ? AsRows().ForEachEdgeInOrOut(out edge) : ForEachOutEdge(out edge);

    /// <summary>Starts loading what <see cref="ForEachIncidentEdge"/> will read for a vertex.</summary>
    public void PrefetchIncidentRows(string index)
    {
        if (!HasRows)
        {
            return;
        }

        PrefetchRow(index, withWeights: true);
        if (Model.IsDirected)
        {
            Reversed().PrefetchRow(index, withWeights: true);
        }
    }

    protected virtual string IsSecondListing(EdgeNames edge) => "v < u";
}
