using System.Text.RegularExpressions;

namespace GraphGen.Analyzers.Tests;

public sealed partial class DocumentationTests
{
    private static readonly string Page =
        File.ReadAllText(Path.Combine(Repository.Root, "docs", "diagnostics.md")).ReplaceLineEndings("\n");

    /// <summary>The generator reports GG0001, so no analyzer lists it. GG0015 has no C# example.</summary>
    public static TheoryData<string> Ids =>
        [.. UserProject.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Select(rule => rule.Id).Append("GG0001")];

    [Theory, MemberData(nameof(Ids))]
    public async Task The_wrong_example_gets_its_diagnostic_and_no_other(string id)
    {
        var found = await UserProject.BuildAsync(UserProject.Compile(Example(id, "Wrong")));

        // GG0008 explains the compiler's own error, that there is no such method.
        var diagnostic = Assert.Single(found, diagnostic => (id, diagnostic.Id) is not ("GG0008", "CS1061"));
        Assert.Equal(id, diagnostic.Id);
        Assert.Empty(diagnostic.Descriptor.HelpLinkUri);
        var tableRow = $"| [{id}](#{id.ToLowerInvariant()}) | {diagnostic.Severity} | {diagnostic.Descriptor.Title} |";
        Assert.Contains(tableRow, Page, StringComparison.Ordinal);
    }

    [Theory, MemberData(nameof(Ids))]
    public async Task The_right_example_gets_nothing(string id) =>
        Assert.Empty(await UserProject.BuildAsync(UserProject.Compile(Example(id, "Right"))));

    private static string Example(string id, string label)
    {
        var section = Assert.Single(Page.Split("\n## "), section => section.StartsWith(id + "\n", StringComparison.Ordinal));
        return Assert.Single(LabelledCode().Matches(section), match => match.Groups["label"].Value == label).Groups["code"].Value;
    }

    [GeneratedRegex(@"^(?<label>\w+):\n\n```csharp\n(?<code>.*?)```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex LabelledCode();
}
