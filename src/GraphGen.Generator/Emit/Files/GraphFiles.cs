using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Files;

/// <summary>Decides which files a graph class or a visitor gets.</summary>
internal static class GraphFiles
{
    public static IEnumerable<SourceFile> For(GraphModel graph)
    {
        if (graph.IsStored)
        {
            yield return SourceFile.Write(graph, "Storage", code => new StorageEmitter(code, graph).Write());
        }

        if (graph.Class.IsStatic)
        {
            yield break;
        }

        if (!graph.IsFaulty)
        {
            yield return SourceFile.Write(graph, "Support", code => SupportEmitter.Write(new(code, graph, null)), FactsMarker.For(graph));
        }

        var offered = AlgorithmList.Emitters.ToDictionary(algorithm => algorithm, algorithm => algorithm.Spec.FormsFor(graph));
        foreach (var algorithm in AlgorithmList.Emitters)
        {
            var isUsed = !graph.IsFaulty && offered.Any(other => other.Value.Count > 0 && other.Key.Uses == algorithm.GetType());
            if (offered[algorithm].Count > 0 || isUsed)
            {
                yield return SourceFile.Write(graph, algorithm.Spec.Name, code => algorithm.Write(new(code, graph, null), offered[algorithm]));
            }
        }
    }

    public static IEnumerable<SourceFile> For(VisitorModel visitor) =>
        from algorithm in AlgorithmList.Emitters
        where visitor.Algorithms.Contains(algorithm.Spec) && !visitor.Graph.Class.IsStatic
        let forms = algorithm.Spec.FormsFor(visitor.Graph, visitor)
        where forms.Count > 0
        select SourceFile.Write(visitor.Graph, $"{algorithm.Spec.Name}.{visitor.FileName}", code => algorithm.Write(new(code, visitor.Graph, visitor), forms));
}
