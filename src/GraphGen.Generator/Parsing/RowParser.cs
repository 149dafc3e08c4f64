using GraphGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>What <c>OutEdges</c> says. After a fault <paramref name="Model"/> is null, and only the vertex type is known.</summary>
internal sealed record ParsedRow(IMethodSymbol Method, ITypeSymbol Vertex, ParsedElement? Element, RowModel? Model)
{
    /// <summary>The type of an element, which is known even if its parts are not.</summary>
    public ITypeSymbol? ElementType { get; init; }
}

/// <summary>Reads a class's <c>OutEdges</c>, which either returns a collection or fills a buffer.</summary>
internal static class RowParser
{
    public const string OutEdges = "OutEdges";

    private const string MaxOutDegree = "MaxOutDegree";

    public static ParsedRow? Parse(GraphScope scope, ITypeSymbol? declaredVertex, Problems problems)
    {
        if (Choose(scope, declaredVertex, problems) is not { } form)
        {
            return null;
        }

        var (method, vertex) = (form.Method, form.Vertex);
        if (!VertexType.Check(vertex, scope.LocationOf(method.Parameters[0]), problems))
        {
            return null;
        }

        if (method.HasUnresolvedSignature() || form.Element.IsUnresolved())
        {
            problems.LeaveToCompiler();
            return new(method, vertex, null, null);
        }

        var location = scope.LocationOf(method);
        var maxOutDegree = form.FillsBuffer ? OwnGraphParser.ParseCount(scope, MaxOutDegree, location, problems) : null;
        if (new ElementParser(scope, form.Element, vertex).Parse(location, problems) is not { } element)
        {
            return new(method, vertex, null, null) { ElementType = form.Element };
        }

        var model = new RowModel(scope.Access(method), maxOutDegree, method.ReturnType.IsReferenceType, element.Model)
        {
            Table = form.FillsBuffer || scope.Settings.IsHashed ? null : RowTable.Find(scope, form.Element),
        };
        return new(method, vertex, element, model) { ElementType = form.Element };
    }

    private static Form? Choose(GraphScope scope, ITypeSymbol? declaredVertex, Problems problems)
    {
        var members = scope.Members(OutEdges).ToList();
        var forms = members.Select(member => FormOf(member, scope)).OfType<Form>()
            .Where(form => declaredVertex is null || scope.AreSame(form.Vertex, declaredVertex))
            .ToList();
        if (forms.Count == 0)
        {
            ReportWrongShape(scope, members[0], declaredVertex, problems);
            return null;
        }

        // Beside OutEdges(int vertex), an OutEdges(string name, params Filter[] filters) is a convenience, and no rival.
        if (forms.Exists(form => !form.NeedsParams))
        {
            forms.RemoveAll(form => form.NeedsParams);
        }

        // OutEdges(int vertex) beside OutEdges(string name)
        if (forms.Find(form => !scope.AreSame(form.Vertex, forms[0].Vertex)) is { } rival)
        {
            const string Message = "The overloads of 'OutEdges' take different types of vertex. "
                + "Say which is meant with Vertex = typeof(...).";
            problems.Report(Rules.WrongGraphShape, scope.LocationOf(rival.Method), Message);
            return null;
        }

        // A class that offers both forms has the buffer for speed, provided that it says how large a buffer.
        var wantsBuffer = scope.Members(MaxOutDegree).Any();
        return forms.OrderByDescending(form => form.FillsBuffer == wantsBuffer).ThenBy(form => form.Method.Parameters.Length).First();
    }

    private static Form? FormOf(ISymbol member, GraphScope scope)
    {
        // Not a property, OutEdges<T>(T vertex), OutEdges() or OutEdges(ref int vertex).
        if (member is not IMethodSymbol { IsGenericMethod: false, Parameters: [{ RefKind: RefKind.None or RefKind.In }, ..] } method)
        {
            return null;
        }

        // int OutEdges(Cell cell, Span<Road> edges)
        if (method is { ReturnType.SpecialType: SpecialType.System_Int32, Parameters: [_, { RefKind: RefKind.None } buffer, ..] }
            && buffer.Type.ArgumentOf("System.Span") is { } buffered
            && method.Accepts(2))
        {
            return new(method, buffered, FillsBuffer: true);
        }

        // List<Road> OutEdges(Cell cell)
        if (method.Accepts(1) && Foreach.ElementOf(method.ReturnType, scope) is { } listed)
        {
            return new(method, listed, FillsBuffer: false);
        }

        return null;
    }

    private static void ReportWrongShape(GraphScope scope, ISymbol member, ITypeSymbol? declaredVertex, Problems problems)
    {
        if (member.HasUnresolvedSignature())
        {
            problems.LeaveToCompiler();
            return;
        }

        var firstParameter = (member as IMethodSymbol)?.Parameters.FirstOrDefault();
        var vertex = (declaredVertex ?? firstParameter?.Type ?? scope.Int32).Shown();
        var listing = $"'IEnumerable<TEdge> OutEdges({vertex} vertex)' (any type that foreach accepts)";
        var filling = $"'int OutEdges({vertex} vertex, Span<TEdge> edges)'";
        var message = $"'OutEdges' has the wrong shape. Declare it as {listing} or {filling}.";
        problems.Report(Rules.WrongGraphShape, scope.LocationOf(member), message, FixHints.For(scope.Type));
    }

    /// <summary>An overload that generated code could call, and the type of the elements that it gives.</summary>
    private sealed record Form(IMethodSymbol Method, ITypeSymbol Element, bool FillsBuffer)
    {
        public ITypeSymbol Vertex => Method.Parameters[0].Type;

        public bool NeedsParams => !Method.Takes(FillsBuffer ? 2 : 1);
    }
}
