using GraphGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>Reads the members of a graph of the user's own: its rows, and how its vertices are numbered.</summary>
internal static class OwnGraphParser
{
    private const string Vertices = "Vertices";
    private const string VertexCount = "VertexCount";

    public static GraphShape Parse(GraphScope scope, Problems problems)
    {
        var faults = problems.FaultCount;
        var declared = VertexType.FromSettings(scope, problems);
        if (scope.Type.IsStatic)
        {
            var message = $"'{scope.Type.Name}' is static, but the algorithms are instance methods. Remove 'static' from the class.";
            problems.Report(Rules.WrongGraphShape, scope.Location, message);
        }

        var row = problems.FaultCount > faults ? null : RowParser.Parse(scope, declared, problems);
        if (row?.Model is null)
        {
            return new(row?.Vertex ?? declared ?? scope.Int32, Numbering.Identity) { Row = row };
        }

        var vertex = row.Vertex;
        var own = new OwnGraphModel { Row = row.Model };
        var numbering = scope.Settings.IsHashed ? Numbering.Hashed : HasIndexMap(scope, vertex) ? Numbering.Mapped : Numbering.Identity;
        own = numbering switch
        {
            Numbering.Hashed => own with { Vertices = ParseVertices(scope, vertex, problems) },
            Numbering.Mapped => ParseIndexMap(scope, own, vertex, problems),
            _ => own with { VertexCount = ParseCount(scope, VertexCount, scope.Location, problems) },
        };
        var comparer = ParseComparer(scope, vertex, problems);
        return new(vertex, numbering) { Row = row, Own = own, VertexComparer = comparer };
    }

    /// <summary>The classes whose extension methods a loop over the rows or over the vertices needs.</summary>
    public static IReadOnlyList<INamedTypeSymbol> FindImports(GraphScope scope)
    {
        var rows = scope.Members(RowParser.OutEdges).OfType<IMethodSymbol>().Where(method => method.Accepts(1));
        var vertices = scope.Settings.IsHashed ? scope.ValueType(scope.Members(Vertices).FirstOrDefault()) : null;
        var collections = rows.Select(method => method.ReturnType).Append(vertices).OfType<ITypeSymbol>();
        var imports = collections.Select(collection => Foreach.ImportFor(collection, scope)).OfType<INamedTypeSymbol>();
        return [.. imports.Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)];
    }

    /// <summary>Reads a member that must be a number of things.</summary>
    public static string? ParseCount(GraphScope scope, string name, Location whereMissed, Problems problems)
    {
        var member = scope.Members(name).FirstOrDefault();
        if (scope.ValueType(member) is { } type && scope.Converts(type, scope.Int32))
        {
            return scope.Access(member!);
        }

        if (member is null)
        {
            problems.Report(Rules.WrongGraphShape, whereMissed, $"'{scope.Type.Name}' has no '{name}'. Add 'int {name} {{ get; }}'.");
        }
        else
        {
            problems.ReportShape(scope, member, Rules.WrongGraphShape, $"int {name} {{ get; }}");
        }

        return null;
    }

    /// <summary>Whether the vertices need an index map, or are ints and yet have one.</summary>
    private static bool HasIndexMap(GraphScope scope, ITypeSymbol vertex)
    {
        if (vertex.SpecialType != SpecialType.System_Int32)
        {
            return true;
        }

        List<IMethodSymbol> Halves(string name) =>
            [.. scope.Members(name).OfType<IMethodSymbol>().Where(method => scope.Fits(method, vertex, vertex))];
        var (indexOf, vertexAt) = (Halves("IndexOf"), Halves("VertexAt"));

        // One half shows that a map is meant, unless it is a lone IndexOf(int first, params int[] rest), which may index anything.
        return (indexOf.Count > 0 && vertexAt.Count > 0) || indexOf.Concat(vertexAt).Any(half => half.Takes(1));
    }

    private static OwnGraphModel ParseIndexMap(GraphScope scope, OwnGraphModel own, ITypeSymbol vertex, Problems problems)
    {
        var indexOf = scope.Members("IndexOf").FirstOrDefault(member => scope.Fits(member, scope.Int32, vertex));
        var vertexAt = scope.Members("VertexAt").FirstOrDefault(member => scope.Fits(member, vertex, scope.Int32));
        if (indexOf is not null && vertexAt is not null)
        {
            var count = ParseCount(scope, VertexCount, scope.Location, problems);
            return own with { IndexOf = scope.Access(indexOf), VertexAt = scope.Access(vertexAt), VertexCount = count };
        }

        var (indexOfShape, vertexAtShape) = ($"int IndexOf({vertex.Shown()} vertex)", $"{vertex.Shown()} VertexAt(int index)");
        if (indexOf is null && scope.Members("IndexOf").FirstOrDefault() is { } wrongIndexOf)
        {
            problems.ReportShape(scope, wrongIndexOf, Rules.MissingIndexMap, indexOfShape);
        }
        else if (vertexAt is null && scope.Members("VertexAt").FirstOrDefault() is { } wrongVertexAt)
        {
            problems.ReportShape(scope, wrongVertexAt, Rules.MissingIndexMap, vertexAtShape);
        }
        else
        {
            var countShape = scope.Members(VertexCount).Any() ? null : "int VertexCount";
            string?[] missing = [countShape, indexOf is null ? indexOfShape : null, vertexAt is null ? vertexAtShape : null];
            var list = string.Join(" and ", missing.OfType<string>().Select(shape => $"'{shape}'"));
            var message = $"'{scope.Type.Name}' does not say how its '{vertex.Shown()}' vertices are numbered. "
                + $"Add {list}, or set Indexing = VertexIndexing.Hashed.";
            problems.Report(Rules.MissingIndexMap, scope.Location, message, FixHints.For(scope.Type));
        }

        return own;
    }

    private static string? ParseVertices(GraphScope scope, ITypeSymbol vertex, Problems problems)
    {
        bool ListsVertices(ITypeSymbol type) => Foreach.ElementOf(type, scope) is { } element && scope.Converts(element, vertex);
        return ParseOptional(scope, Vertices, ListsVertices, $"IEnumerable<{vertex.Shown()}>", problems);
    }

    public static string? ParseComparer(GraphScope scope, ITypeSymbol vertex, Problems problems)
    {
        var comparer = scope.Compilation.GetTypeByMetadataName("System.Collections.Generic.IEqualityComparer`1")?.Construct(vertex);
        bool ComparesVertices(ITypeSymbol type) => comparer is not null && scope.Converts(type, comparer);
        return ParseOptional(scope, "VertexComparer", ComparesVertices, $"IEqualityComparer<{vertex.Shown()}>", problems);
    }

    private static string? ParseOptional(GraphScope scope, string name, Func<ITypeSymbol, bool> fits, string typeName, Problems problems)
    {
        if (scope.Members(name).FirstOrDefault() is not { } member)
        {
            return null;
        }

        if (scope.ValueType(member) is not { } type || !fits(type))
        {
            problems.ReportShape(scope, member, Rules.WrongGraphShape, $"{typeName} {name} {{ get; }}");
        }

        return scope.Access(member);
    }
}
