namespace GraphGen.IO.Drawing;

/// <summary>The colours of a picture. Fills are pale, so that dark text shows on all of them.</summary>
internal static class Palette
{
    public const string Text = "#1f2933";
    public const string Line = "#8793a1";
    public const string Fill = "#f4f6f8";
    public const string Highlight = "#d1440a";
    public const string HighlightFill = "#ffe4d1";

    private static readonly string[] Groups =
    [
        "#a9d1f5", "#ffd08a", "#b2e3ad", "#f7b6c8", "#cfbdf0", "#fbf09a",
        "#9fe3dc", "#dcc1a5", "#d3d8de", "#d6e884", "#f9a995", "#b4bcfa",
    ];

    public static string OfGroup(int group) => Groups[unchecked((uint)group) % Groups.Length];
}
