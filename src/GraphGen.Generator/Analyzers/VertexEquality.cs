using GraphGen.Generator.Model;
using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GraphGen.Generator.Analyzers;

/// <summary>Warns of a hashed vertex type whose default equality is wrong or slow.</summary>
internal sealed class VertexEquality(ParsedGraph graph, CancellationToken cancellation)
{
    private static readonly string[] SignsOfInterning = ["TryGetValue", "TryAdd", "ContainsKey", "GetOrAdd", "GetValueOrDefault", "Intern"];

    private GraphShape Shape => graph.Shape;

    public void Check(Problems problems)
    {
        if (Shape is not { Numbering: Numbering.Hashed or Numbering.Met, VertexComparer: null })
        {
            return;
        }

        // Wrong comes before slow: the cure for a slow struct, a record, does nothing for an array inside it.
        var parts = ComparedPart.AllOf(graph.Vertex);
        if ((FirstOf(parts, ComparesByReference) ?? MadeAfresh() ?? FirstOf(parts, IsBoxed)) is not var (flaw, cure))
        {
            return;
        }

        var scope = graph.Scope;
        var declaration = Shape.OutEdges is { } method ? scope.LocationOf(method.Parameters[0]) : scope.Location;
        var comparer = Shape.OutEdges is null ? "add a static VertexComparer member" : "add a VertexComparer member";
        var location = scope.Settings.LocationOf(nameof(GraphSettings.Vertex)) ?? declaration;
        problems.Report(Rules.PoorEquality, location, $"Vertices are hashed, but {flaw}. {cure}, or {comparer}.");
    }

    private static Finding? FirstOf(IEnumerable<ComparedPart> parts, Func<ComparedPart, Finding?> check) =>
        parts.Select(check).FirstOrDefault(finding => finding is not null);

    private static Finding? IsBoxed(ComparedPart part) =>
        part is { Holder: null, Type.TypeKind: TypeKind.Struct } && !ComparedPart.IsTuple(part.Type) && !part.Type.IsEquatable()
            ? new(
                $"the struct '{part.Type.Shown()}' lacks IEquatable<T>, so each lookup boxes it and may hash its first field alone",
                "Use a record, implement IEquatable<T>")
            : null;

    private Finding? ComparesByReference(ComparedPart part)
    {
        var type = part.Type;
        if (type.TypeKind == TypeKind.Class && type.IsEquatable() && !type.Overrides(nameof(GetHashCode)))
        {
            return new($"'{type.Shown()}' has an Equals but no GetHashCode, so equal ones are never compared", "Override GetHashCode");
        }

        if (!type.IsCollectionWithoutEquality() || (part.Holder is not null && HoldsEdges(type)))
        {
            return null;
        }

        const string Flaw = "is equal only to itself, whatever it holds, so equal states never meet";
        const string Pack = "Keep the contents in a string, a number or a tuple";
        return part.Holder is { } holder
            ? new(
                $"the '{type.Shown()}' in '{holder.ContainingType.Name}.{holder.Name}' {Flaw}",
                $"{Pack}, give '{holder.ContainingType.Name}' an Equals and a GetHashCode that read them")
            : new($"a '{type.Shown()}' {Flaw}", Pack);
    }

    /// <summary>The list in <c>record Town(string Name, List&lt;Road&gt; Roads)</c> is no state. Each such town exists once.</summary>
    private bool HoldsEdges(ITypeSymbol collection)
    {
        var edge = Shape.Row?.ElementType;
        return collection.WithParts().Any(part => graph.Scope.AreSame(part, graph.Vertex) || (edge is not null && part.IsSame(edge)));
    }

    /// <summary>A class may compare by identity where each vertex exists once, but not where <c>OutEdges</c> makes new ones.</summary>
    private Finding? MadeAfresh()
    {
        var vertex = graph.Vertex;
        if (Shape.OutEdges is not { } method || vertex.TypeKind != TypeKind.Class || vertex.Overrides(nameof(Equals)))
        {
            return null;
        }

        var names = Mentions.Inside(method, cancellation).ToList();
        var makesVertices = names.Exists(name => name.Identifier.ValueText == vertex.Name && Mentions.IsCreation(name) && !IsCached(name));
        return makesVertices && !names.Exists(name => SignsOfInterning.Contains(name.Identifier.ValueText))
            ? new(
                $"'OutEdges' makes a new '{vertex.Shown()}' each time, and that is equal only to itself, so equal states never meet",
                "Give it an Equals and a GetHashCode")
            : null;
    }

    // cells[x, y] ??= new Cell(x, y)
    private static bool IsCached(SyntaxNode creation) =>
        creation.Ancestors().OfType<AssignmentExpressionSyntax>().Any(assignment => assignment.OperatorToken.Text == "??=");

    private sealed record Finding(string Flaw, string Cure);
}
