using System.Globalization;
using GraphGen.IO.Text;

namespace GraphGen.IO.Loading;

/// <summary>Parses durations that show their units. <see cref="TimeSpan.Parse(string)"/> would take 90 for 90 days.</summary>
internal sealed class TimeSpanParser : FieldParser<TimeSpan>
{
    public override TimeSpan Parse(in Field field)
    {
        var text = field.ToString();
        var isNegative = text is ['-', ..];
        if (text.Substring(isNegative ? 1 : 0).Split(':') is not [var lead, { Length: 2 } minutes, var seconds])
        {
            throw NoDuration(field);
        }

        // Hours may pass 23, as in timetables and spreadsheets, so they are read apart from the rest.
        var (days, hours) = lead.Split('.') is [var first, var second] ? (first, second) : ("0", lead);
        if (!TryParseCount(days, out var dayCount) || !TryParseCount(hours, out var hourCount)
            || !TimeSpan.TryParseExact($"00:{minutes}:{seconds}", "c", CultureInfo.InvariantCulture, out var rest))
        {
            throw NoDuration(field);
        }

        var ticks = (((dayCount * 24m) + hourCount) * TimeSpan.TicksPerHour) + rest.Ticks;
        ticks = isNegative ? -ticks : ticks;
        return ticks is >= long.MinValue and <= long.MaxValue ? new((long)ticks) : throw Unfit("weight", field, "does not fit TimeSpan");
    }

    private static bool TryParseCount(string text, out int count) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out count);

    private static BadInputException NoDuration(in Field field) =>
        Unfit("weight", field, "is not a duration of the form [d.]h:mm:ss[.fffffff]. To give it a unit, pass parseWeight to ReadInto");
}
