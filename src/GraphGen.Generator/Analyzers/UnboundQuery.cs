using GraphGen.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GraphGen.Generator.Analyzers;

/// <summary>Says why a call does not reach the query of its name.</summary>
internal sealed class UnboundQuery(UnboundCall call, IEnumerable<QueryMethod> overloads)
{
    private readonly INamedTypeSymbol? contract = CalledGraph.ContractOf(call.Receiver);

    /// <summary>Whether the number and names of the arguments suit some overload, whatever their types.</summary>
    public bool MayBeMeant => overloads.Any(query => call.Arguments?.MatchTo(query.Symbol.Parameters.RemoveAt(0)) is not null);

    /// <summary>Whether the queries can be called as extension methods where a name stands.</summary>
    public static bool IsImported(SemanticModel model, SyntaxNode name, ITypeSymbol receiver, string method) =>
        model.LookupSymbols(name.SpanStart, receiver, method, includeReducedExtensionMethods: true)
            .Any(symbol => symbol is IMethodSymbol found && QueryMethod.Of(found) is not null);

    /// <summary>The reason, if the arguments single out an overload.</summary>
    public Refusal? ByArguments()
    {
        if (contract is null || call.Arguments is not { } arguments)
        {
            return null;
        }

        var fits = overloads.Select(query => new QueryFit(query, contract, call.Receiver, arguments)).ToList();
        if (fits.Find(fit => fit.BindsAsWritten()) is { } plain)
        {
            return RefusalByGraph(plain.Query) ?? Repair([]);
        }

        return fits.Select(fit => fit.NeededCasts() is { } casts ? RefusalByGraph(fit.Query) ?? Repair(casts) : null)
            .FirstOrDefault(refusal => refusal is not null);
    }

    /// <summary>The reason that holds for every overload, if there is one.</summary>
    public Refusal? ByName()
    {
        if (contract is null)
        {
            const string Compiled = "it was compiled by an earlier GraphGen, or a type of its own is too hidden for it to be an IGraph. "
                + "Rebuild its project, or make its vertex, weight and distance types as visible as the class";
            return new(Compiled);
        }

        var refusals = overloads.Select(RefusalByGraph).ToList();
        return refusals.Contains(null) ? Repair([]) : refusals.FirstOrDefault();
    }

    private Refusal? RefusalByGraph(QueryMethod query) => call.Graph is null ? null : query.RefusalBy(call.Graph);

    private Refusal? Repair(IReadOnlyList<ArgumentCast> casts)
    {
        if (!IsOnInstance())
        {
            return null;
        }

        var hints = new FixHints
        {
            NeedsUsing = !IsImported(call.Model, call.Name, call.Receiver, call.Method),
            NeedsThis = call.IsBare,
            Arguments = casts.Count == 0 ? null : ArgumentCast.Apply(call.Arguments!.Syntax, casts).ToString(),
        };
        string?[] steps =
        [
            hints.NeedsUsing ? $"'using {QueryMethod.Namespace};'" : null,
            hints.NeedsThis ? "'this.' before its name" : null,
            .. casts.Select(cast => $"an argument of exactly the type '{cast.Type.Shown()}', as in '{cast.Exact}'"),
        ];
        var needs = string.Join(" and ", steps.OfType<string>());
        return hints.ChangesCall ? new($"it is an extension method, and needs {needs}", hints) : null;
    }

    /// <summary>No extension method can be called on <c>base</c>, on a type's name, or without a receiver in a static member.</summary>
    private bool IsOnInstance()
    {
        if (call.Name.Parent is MemberAccessExpressionSyntax access)
        {
            return access.Expression is not BaseExpressionSyntax && call.Model.GetSymbolInfo(access.Expression).Symbol is not ITypeSymbol;
        }

        return !call.IsBare || HasThis(call.Model.GetEnclosingSymbol(call.Name.SpanStart));
    }

    /// <summary>A lambda has the <c>this</c> of the method around it, and a field's initializer has none.</summary>
    private static bool HasThis(ISymbol? code)
    {
        while (code is IMethodSymbol { IsStatic: false, MethodKind: MethodKind.AnonymousFunction or MethodKind.LocalFunction })
        {
            code = code.ContainingSymbol;
        }

        return code is IMethodSymbol { IsStatic: false };
    }
}
