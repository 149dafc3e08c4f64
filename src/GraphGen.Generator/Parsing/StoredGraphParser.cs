using GraphGen.Generator.Model;
using Microsoft.CodeAnalysis;

namespace GraphGen.Generator.Parsing;

/// <summary>Checks that a class without <c>OutEdges</c> is meant to be stored, and that its builder can make one.</summary>
internal static class StoredGraphParser
{
    private static readonly string[] OtherNamesForOutEdges = ["getoutedges", "outgoingedges", "getoutgoingedges"];

    public static GraphShape Parse(GraphScope scope, Problems problems)
    {
        var vertex = VertexType.FromSettings(scope, problems) ?? scope.Int32;
        var numbering = vertex.SpecialType == SpecialType.System_Int32 && !scope.Settings.IsHashed ? Numbering.Identity : Numbering.Hashed;
        if (ReportSignOfOwnGraph(scope, problems))
        {
            return new(vertex, numbering) { IsMeantAsOwn = true };
        }

        if (WhyNotConstructible(scope.Type) is { } reason)
        {
            var message = $"'{scope.Type.Name}' has no 'OutEdges', so GraphGen stores its graph, "
                + $"but the builder cannot create it: {reason}.";
            problems.Report(Rules.WrongGraphShape, scope.Location, message);
        }

        MemberSettings.Refuse(scope, problems);
        return new(vertex, numbering) { VertexComparer = numbering == Numbering.Hashed ? ParseComparer(scope, vertex, problems) : null };
    }

    /// <summary>The stored graph class that a class derives from, if any.</summary>
    public static INamedTypeSymbol? StoredBaseOf(INamedTypeSymbol type) =>
        type.WithBaseTypes().Skip(1).OfType<INamedTypeSymbol>().FirstOrDefault(IsStoredGraph);

    private static bool IsStoredGraph(INamedTypeSymbol type)
    {
        if (!type.AttributesNamed(KnownTypes.GraphAttribute).Any())
        {
            return false;
        }

        var settings = new GraphSettings(type.AttributesNamed(KnownTypes.GraphAttribute).First());
        if (settings.Mutable || settings.Grid is not null)
        {
            return true;
        }

        // A compiled class may hide its OutEdges, and one in source has no builder yet.
        var isCompiled = type.DeclaringSyntaxReferences.IsEmpty;
        return isCompiled
            ? type.GetTypeMembers("Builder").Any(builder => builder.AsBuilder() is not null)
            : !GraphScope.AllMembers(type, RowParser.OutEdges).Any();
    }

    /// <summary>Reports whatever shows that the class is meant to be searched in place, and returns whether there is any such.</summary>
    private static bool ReportSignOfOwnGraph(GraphScope scope, Problems problems)
    {
        bool Report(ISymbol sign, string complaint, FixHints hints = default)
        {
            problems.Report(Rules.WrongGraphShape, scope.LocationOf(sign), $"'{scope.Type.Name}' has {complaint}.", hints);
            return true;
        }

        if (GraphScope.ExplicitImplementation(scope.Type, RowParser.OutEdges) is { } hidden)
        {
            const string Advice = "Make it an ordinary method";
            return Report(hidden, $"'OutEdges' only as an explicit interface member, which GraphGen does not call. {Advice}");
        }

        // A GetNeighbors is no error by itself. But in a class that cannot be stored anyway, it is the likeliest cause.
        var numbering = scope.Members("VertexCount").Concat(scope.Members("IndexOf")).FirstOrDefault();
        var cannotBeStored = numbering is not null || scope.Settings.NamesMembers || WhyNotConstructible(scope.Type) is not null;
        var misnamed = scope.Type.GetMembers().FirstOrDefault(IsNearOutEdges)
            ?? (cannotBeStored ? EdgeLookalikes.In(scope).FirstOrDefault(EdgeLookalikes.HasTellingName) : null);
        if (misnamed is not null)
        {
            var complaint = $"'{misnamed.Name}' but no 'OutEdges', which is the method that GraphGen reads edges from. "
                + "Rename it to 'OutEdges'";
            return Report(misnamed, complaint, EdgeLookalikes.RenameHints(scope, misnamed));
        }

        if (numbering is null)
        {
            return false;
        }

        var advice = $"Add OutEdges(vertex) to search your own graph, or remove '{numbering.Name}' to have GraphGen store it";
        return Report(numbering, $"'{numbering.Name}' but no 'OutEdges'. {advice}");
    }

    public static string? ParseComparer(GraphScope scope, ITypeSymbol vertex, Problems problems)
    {
        if (scope.Members("VertexComparer").FirstOrDefault() is not { } member)
        {
            return null;
        }

        if (!member.IsStatic)
        {
            var message = $"GraphGen needs the comparer before there is a '{scope.Type.Name}' to ask. Make 'VertexComparer' static.";
            problems.Report(Rules.WrongGraphShape, scope.LocationOf(member), message);
        }

        return OwnGraphParser.ParseComparer(scope, vertex, problems);
    }

    private static bool IsNearOutEdges(ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.Ordinary, Parameters.Length: 1 or 2, ReturnsVoid: false }
        && !GraphScope.IsGenerated(member)
        && (Spelling.IsNear(member.Name, RowParser.OutEdges) || OtherNamesForOutEdges.Contains(Spelling.Plain(member.Name)));

    public static string? WhyNotConstructible(INamedTypeSymbol type)
    {
        var constructor = type.InstanceConstructors.FirstOrDefault(candidate => candidate.Parameters.Length == 0);
        var setsRequired = constructor?.AttributesNamed("System.Diagnostics.CodeAnalysis.SetsRequiredMembersAttribute").Any() == true;
        var hasRequired = type.WithBaseTypes().SelectMany(part => part.GetMembers()).Any(IsRequired);
        return type switch
        {
            { IsStatic: true } => "it is static. Remove 'static'",
            { IsAbstract: true } => "it is abstract. Remove 'abstract'",
            { IsRecord: true } => "it is a record, whose equality would ignore the edges. Make it a class",
            _ when constructor is null => "it has no parameterless constructor. Add one; it may be private",
            _ when hasRequired && !setsRequired => "it has required members. Remove 'required'",
            _ => null,
        };
    }

    private static bool IsRequired(ISymbol member) => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true };
}
