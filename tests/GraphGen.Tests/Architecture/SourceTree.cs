using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GraphGen.Tests.Architecture;

/// <summary>One of the product's projects, bound by the compiler, so that a test can see which file uses which.</summary>
internal sealed class SourceTree
{
    /// <summary>System.Text.Json's generator writes the rest of this class, and does not run here.</summary>
    private const string HalfGenerated = "Core/Json/PlainValues.cs";

    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    public SourceTree(string project, string moreUsings = "")
    {
        var root = Path.Combine(Repository.Root, "src", project);
        var options = new CSharpParseOptions(LanguageVersion.Latest, preprocessorSymbols: ["NET", "NET8_0_OR_GREATER"]);
        var files =
            from file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            let path = Path.GetRelativePath(root, file).Replace('\\', '/')
            where !path.StartsWith("obj/", StringComparison.Ordinal) && path != HalfGenerated
            select CSharpSyntaxTree.ParseText(File.ReadAllText(file), options, path);
        Type[] compiler = [typeof(Compilation), typeof(CSharpCompilation)];
        Compilation = CSharpCompilation.Create(
            project,
            files.Append(CSharpSyntaxTree.ParseText(Usings + moreUsings, options)),
            [.. TestCompiler.References.SkipLast(1), .. compiler.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location))],
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true));
    }

    public Compilation Compilation { get; }

    /// <summary>Each use of one of the project's own symbols, with the files that declare it: several for a partial type.</summary>
    public IEnumerable<(string File, ISymbol Symbol, List<string> DeclaredIn)> Uses() =>
        from tree in Compilation.SyntaxTrees.AsParallel()
        let model = Compilation.GetSemanticModel(tree)
        from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
        let symbol = model.GetSymbolInfo(name).Symbol
        where symbol is { Kind: not (SymbolKind.Namespace or SymbolKind.TypeParameter), DeclaringSyntaxReferences.IsEmpty: false }
        select (tree.FilePath, symbol, symbol.DeclaringSyntaxReferences.Select(reference => reference.SyntaxTree.FilePath).ToList());
}
