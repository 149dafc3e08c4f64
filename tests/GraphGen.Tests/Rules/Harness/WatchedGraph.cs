using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GraphGen.Tests.Rules;

public enum Attempt
{
    Finishes,
    GivesUp,
}

/// <summary>A stored graph class whose generated code is rewritten to note how each call of a shortcut ends.</summary>
internal sealed class WatchedGraph<TWeight>
{
    private const string Prefix = "GraphGen_Try";

    private static readonly string Source = $$"""
        using System.Collections.Generic;
        using GraphGen;
        using W = {{typeof(TWeight).FullName}};

        [GraphAlgorithms(Weight = typeof(W))]
        public partial class G
        {
            public static readonly List<(string, bool)> Notes = new();
            private static W Estimate(int from, int to) => 0;
            private static bool Note(string shortcut, bool finished) { Notes.Add((shortcut, finished)); return finished; }
        }

        [GraphVisitor(typeof(G), GraphAlgorithm.Dijkstra | GraphAlgorithm.BreadthFirstSearch)]
        public class Watcher { public void ExamineVertex(int vertex) { } }
        """;

    private readonly Type type = Compile();

    /// <summary>A visitor that does nothing, but so forces the textbook loop.</summary>
    public dynamic Watcher => Activator.CreateInstance(type.Assembly.GetType("Watcher")!)!;

    public dynamic Build(int vertexCount, IEnumerable<(int Source, int Target, TWeight Weight)> edges)
    {
        dynamic builder = Activator.CreateInstance(type.GetNestedType("Builder")!, vertexCount)!;
        foreach (var (source, target, weight) in edges)
        {
            builder.AddEdge(source, target, weight);
        }

        return builder.Build();
    }

    /// <summary>Makes a call that must try exactly one shortcut, or with no expected attempt none.</summary>
    public TResult Expect<TResult>(string shortcut, Attempt? expected, Func<TResult> call)
    {
        var notes = (List<(string Shortcut, bool Finished)>)type.GetField("Notes")!.GetValue(null)!;
        notes.Clear();
        var result = call();
        var attempts = notes.Select(note => (note.Shortcut, note.Finished ? Attempt.Finishes : Attempt.GivesUp));
        Assert.Equal(expected is { } attempt ? [(shortcut, attempt)] : [], attempts);
        return result;
    }

    private static Type Compile()
    {
        var generated = TestCompiler.Generate(TestCompiler.Create([Source]));
        using var image = new MemoryStream();
        var emitted = generated.RemoveAllSyntaxTrees().AddSyntaxTrees(generated.SyntaxTrees.Select(NoteShortcuts)).Emit(image);
        Assert.True(emitted.Success, string.Join("\n", emitted.Diagnostics));
        image.Position = 0;
        return AssemblyLoadContext.Default.LoadFromStream(image).GetType("G")!;
    }

    private static SyntaxTree NoteShortcuts(SyntaxTree tree)
    {
        var root = tree.GetRoot();
        var calls = root.DescendantNodes().OfType<InvocationExpressionSyntax>().Where(call => ShortcutOf(call) is not null);
        var noted = root.ReplaceNodes(calls, (call, _) => SyntaxFactory.ParseExpression($"Note(\"{ShortcutOf(call)}\", {call})"));
        return tree.WithRootAndOptions(noted, tree.Options);
    }

    private static string? ShortcutOf(InvocationExpressionSyntax call) => call.Expression.GetLastToken().Text switch
    {
        Prefix + Shortcut.Bands => Shortcut.Bands,
        Prefix + Shortcut.BothEnds => Shortcut.BothEnds,
        Prefix + Shortcut.Sweeps => Shortcut.Sweeps,
        _ => null,
    };
}

internal static class Shortcut
{
    public const string Bands = "DijkstraInBands";
    public const string BothEnds = "DijkstraFromBothEnds";
    public const string Sweeps = "BellmanFordInSweeps";
}
