using GraphGen.IO.Formats;
using GraphGen.IO.Text;

namespace GraphGen.IO.Loading;

/// <summary>Fits a file's edges to a graph's types, direction and numbering.</summary>
internal sealed class BuilderSink<TGraph, TVertex, TWeight> : IEdgeSink
{
    private readonly IGraphBuilder<TGraph, TVertex, TWeight> builder;
    private readonly FieldParser<TVertex> vertices;
    private readonly FieldParser<TWeight> weights;
    private readonly DenseNumbering? dense;
    private readonly TWeight unit = default!;
    private readonly bool addsReverse;
    private readonly int declaredCount;
    private int declaredSoFar;

    public BuilderSink(
        IGraphBuilder<TGraph, TVertex, TWeight> builder,
        EdgeSource source,
        ReadOptions options,
        Func<string, TVertex>? parseVertex,
        Func<string, TWeight>? parseWeight)
    {
        this.builder = builder;
        NeedsWeights = builder.IsWeighted && !options.UnitWeights;
        if (NeedsWeights && !source.IsWeighted)
        {
            throw new BadInputException(
                $"The graph is weighted, but {source.WhyUnweighted} Set ReadOptions.UnitWeights to give each edge the weight 1.",
                BadInputException.WholeFile);
        }

        vertices = FieldParsers.ForVertex(parseVertex);
        weights = FieldParsers.ForWeight(parseWeight);
        if (builder.IsDense)
        {
            var firstNumber = parseVertex is null ? options.FirstVertexNumber ?? source.FirstNumber : 0;
            dense = new((FieldParser<int>)(object)vertices, firstNumber, source.DeclaredVertexCount > 0, options);
            vertices = (FieldParser<TVertex>)(object)dense;
        }

        if (builder.IsWeighted && !NeedsWeights)
        {
            unit = weights.Parse(Field.Of(1));
        }

        addsReverse = builder.IsDirected && (options.Undirected ?? source.IsUndirected);
        declaredCount = source.DeclaredVertexCount;

        // A dense graph gets every vertex by getting the last one.
        declaredSoFar = builder.IsDense && parseVertex is null ? declaredCount : 0;
    }

    public bool NeedsWeights { get; }

    public bool KeepsNames => typeof(TVertex) == typeof(string);

    public void Add(in Field source, in Field target, in Field weight)
    {
        var from = vertices.Parse(source);
        var to = vertices.Parse(target);
        var value = NeedsWeights ? weights.Parse(weight) : unit;
        try
        {
            if (declaredSoFar < declaredCount)
            {
                DeclareUpTo(Math.Max(source.Integer, target.Integer));
            }

            builder.AddEdge(from, to, value);
            if (addsReverse && !EqualityComparer<TVertex>.Default.Equals(from, to))
            {
                builder.AddEdge(to, from, value);
            }
        }
        catch (Exception refusal) when (refusal is ArgumentException or InvalidOperationException)
        {
            throw Refused(refusal);
        }
    }

    /// <summary>The graph's vertex for one of the file's declared numbers.</summary>
    public TVertex VertexOf(int number) => vertices.Parse(Field.Of(number));

    public TGraph Build()
    {
        if (declaredCount > 0)
        {
            DeclareUpTo(declaredCount);
            AddVertex(Field.Of(declaredCount));
        }

        dense?.RefuseGaps();
        return builder.Build();
    }

    private static BadInputException Refused(Exception refusal) =>
        new($"The graph's builder refuses this: {refusal.Message}", inner: refusal);

    private void AddVertex(in Field vertex)
    {
        try
        {
            builder.AddVertex(vertices.Parse(vertex));
        }
        catch (ArgumentException refusal)
        {
            throw Refused(refusal);
        }
    }

    /// <summary>Declared vertices go in by number, but only when reached, so that a false header costs no memory.</summary>
    private void DeclareUpTo(long number)
    {
        while (declaredSoFar < number)
        {
            AddVertex(Field.Of(++declaredSoFar));
        }
    }
}
