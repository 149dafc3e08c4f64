using GraphGen.IO.Formats;
using GraphGen.IO.Loading;
using GraphGen.IO.Tables;
using GraphGen.IO.Text;

namespace GraphGen.IO.Documents;

/// <summary>Settles the direction, the weights and the names of a <see cref="Draft"/>, and hands it on.</summary>
internal sealed class DocumentSource : EdgeSource
{
    private const string Choose = "Set ReadOptions.WeightColumn or ReadOptions.UnitWeights to decide.";

    private readonly Draft draft;
    private readonly ReadOptions options;
    private readonly string[] weightNames;
    private readonly Dictionary<int, string> labels = [];
    private readonly bool areLabelsNumbers;
    private long line;

    public DocumentSource(GraphFormat format, LineReader lines, Draft draft, ReadOptions options)
        : base(format, lines)
    {
        (this.draft, this.options, Notes, Layout) = (draft, options, draft.Notes, draft.Layout);
        IsUndirected = draft.Edges.Count == 0 ? draft.IsUndirected : draft.Edges.TrueForAll(edge => edge.IsTwoWay);
        weightNames = FindWeights();
        IsWeighted = weightNames.Length > 0;
        if (!options.UnitWeights)
        {
            var hasAttributes = format is not (GraphFormat.Pajek or GraphFormat.AdjacencyMatrix);
            Layout.WeightColumn = hasAttributes && weightNames is [var only] ? only : null;
            NoteWeights();
        }

        if (options.NameByLabel ?? format is GraphFormat.Gml or GraphFormat.Pajek)
        {
            TakeLabels();
        }

        areLabelsNumbers = labels.Count > 0 && labels.Values.All(label => Field.Of(label).IsInteger);
        FirstNumber = draft.NumberedCount > 0 && !areLabelsNumbers ? 1 : 0;
    }

    public override long Line => line;

    public override string WhyUnweighted => Format is GraphFormat.Pajek or GraphFormat.Sif
        ? base.WhyUnweighted
        : "no attribute of the edges is known to hold weights. If one does, set ReadOptions.WeightColumn.";

    public override void CopyTo(IEdgeSink sink)
    {
        if (sink.NeedsWeights && weightNames.Length > 1)
        {
            var candidates = string.Join(" or ", weightNames.Select(BadInputException.Quote));
            throw new BadInputException($"The weights could be in {candidates}. Set ReadOptions.WeightColumn.");
        }

        var usesLabels = options.NameByLabel ?? (areLabelsNumbers || !sink.NeedsNumbers);
        for (var vertex = 0; vertex < draft.VertexCount; vertex++)
        {
            sink.AddVertex(Field.Of(NameOf(vertex)));
        }

        for (var edge = 0; edge < draft.Edges.Count; edge++)
        {
            (var source, var target, sink.IsTwoWay, line) = draft.Edges[edge];
            sink.Add(Field.Of(NameOf(source)), Field.Of(NameOf(target)), sink.NeedsWeights ? Field.Of(WeightOf(edge)) : default);
        }

        string NameOf(int vertex) => usesLabels && labels.TryGetValue(vertex, out var label) ? label : draft.IdOf(vertex);
    }

    private string? ValueOf(string attribute, int edge) =>
        draft.Attributes[attribute] is var values && edge < values.Count ? values[edge] : null;

    /// <summary>DOT and Pajek define a missing weight as 1, and Gephi leaves that value out. A missing length could be anything.</summary>
    private string WeightOf(int edge) => ValueOf(weightNames[0], edge) ?? (IsPlainWeight(weightNames[0])
        ? "1"
        : throw new BadInputException($"The edge has no {BadInputException.Quote(weightNames[0])}. {Choose}"));

    private static bool IsPlainWeight(string attribute) => attribute.Equals(Draft.Weight, StringComparison.OrdinalIgnoreCase);

    private string[] FindWeights()
    {
        string[] names = [.. draft.Attributes.Keys.OrderBy(name => name, StringComparer.Ordinal)];
        if (options.WeightColumn is { } chosen)
        {
            return names.Length > 0 ? [names.Contains(chosen) ? chosen : names[0]] : throw new BadInputException(
                $"No edge has the attribute {BadInputException.Quote(chosen)}.", BadInputException.WholeFile);
        }

        string[] best = [.. ColumnNames.FindWeights(names, -1, -1).Select(index => names[index])];

        // A drawing shows its weights as labels.
        var isDrawn = best.Length == 0 && draft.Attributes.TryGetValue(DotReader.Label, out var shown)
            && shown.Count == draft.Edges.Count && shown.TrueForAll(label => Numbers.TryParseReal(Field.Of(label ?? ""), out _));
        return isDrawn ? [DotReader.Label] : best;
    }

    private void NoteWeights()
    {
        if (weightNames is [DotReader.Label] && options.WeightColumn is null)
        {
            Notes.Add($"The edges' labels are all numbers, and are taken for weights. {Choose}");
        }
        else if (weightNames is [var name] && IsPlainWeight(name) && Format is not (GraphFormat.Pajek or GraphFormat.Dot))
        {
            var bare = Enumerable.Range(0, draft.Edges.Count).Where(edge => ValueOf(name, edge) is null).ToList();
            if (bare.Count > 0 && options.WeightColumn is null)
            {
                Notes.Add($"{bare.Count} of the edges have no weight, and are given 1. {Choose}", draft.Edges[bare[0]].Line);
            }
        }
        else if (weightNames is [var hint] && IsPlainWeight(hint) && Format == GraphFormat.Dot && options.WeightColumn is null)
        {
            Notes.Add($"The attribute 'weight' is taken for the weights, but to Graphviz it says how hard an edge pulls. {Choose}");
        }
        else if (weightNames is [] && draft.OtherNumbers is { } other)
        {
            Notes.Add($"The edges are taken to have no weights, but {BadInputException.Quote(other)} holds numbers. {Choose}");
        }
    }

    /// <summary>Labels need not differ, but names must, so a label that is shared gets its vertex's id.</summary>
    private void TakeLabels()
    {
        var own = draft.Labels
            .Select(pair => (Vertex: pair.Key, Label: Decoding.Compose(pair.Value.Trim())))
            .Where(pair => pair.Label != "" && pair.Label != draft.IdOf(pair.Vertex))
            .OrderBy(pair => pair.Vertex)
            .ToList();
        if (own.Count == 0)
        {
            return;
        }

        var labelled = new HashSet<int>(own.Select(pair => pair.Vertex));
        var uses = own.ToLookup(pair => pair.Label);
        var taken = new HashSet<string>();
        string? example = null;
        foreach (var (vertex, label) in own)
        {
            var name = uses[label].Skip(1).Any() ? $"{label} ({draft.IdOf(vertex)})" : label;
            while (IsIdInUse(name) || (name != label && uses.Contains(name)) || !taken.Add(name))
            {
                name = $"{name} ({draft.IdOf(vertex)})";
            }

            example ??= name == label ? null : name;
            labels[vertex] = name;
        }

        if (example is not null)
        {
            Notes.Add(
                $"Vertices that share a label are kept apart by their ids, as in {BadInputException.Quote(example)}. " +
                "Set ReadOptions.NameByLabel to false to name all by their ids.");
        }

        bool IsIdInUse(string name) => draft.Find(name) is { } vertex && !labelled.Contains(vertex);
    }
}
