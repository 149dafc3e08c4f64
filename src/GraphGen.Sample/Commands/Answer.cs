using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using GraphGen.Sample.Cli;

namespace GraphGen.Sample.Commands;

/// <summary>What a command found. The three forms are made only on demand, since each can be as large as the graph.</summary>
/// <param name="Json">The answer for programs.</param>
/// <param name="Text">The answer for people, in lines of tab-separated cells.</param>
/// <param name="Marks">What a picture should show.</param>
/// <param name="Obstacle">Why the graph has no answer of the kind asked for.</param>
internal sealed record Answer(Func<JsonObject> Json, IEnumerable<string[]> Text, Marks Marks, string? Obstacle = null)
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> toNode) => [.. items.Select(toNode)];

    public void WriteJson(TextWriter output) => output.WriteLine(Json().ToJsonString(Readable));

    public void WriteText(TextWriter output)
    {
        foreach (var cells in Text)
        {
            output.WriteLine(string.Join('\t', cells.Select(Terminal.OneLine).Select(Spreadsheet.AsText)));
        }
    }
}
