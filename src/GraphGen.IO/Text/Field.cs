using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace GraphGen.IO.Text;

/// <summary>One value from a file. Most are plain integers, which are parsed as they are scanned and never become strings.</summary>
internal readonly ref struct Field(ReadOnlySpan<byte> bytes, long integer, bool isInteger)
{
    /// <summary>Any number of this many digits fits a <see cref="long"/>.</summary>
    private const int SafeDigits = 18;

    /// <summary>Empty for a field made of a number, which is spelled out only on demand.</summary>
    private readonly ReadOnlySpan<byte> written = bytes;

    public ReadOnlySpan<byte> Bytes => IsBareNumber ? Encoding.UTF8.GetBytes(ToString()) : written;

    public long Integer { get; } = integer;

    /// <summary>Whether the field is an optional minus and at most 18 digits.</summary>
    public bool IsInteger { get; } = isInteger;

    public bool IsEmpty => written.IsEmpty && !IsInteger;

    public bool StartsWithZero => written is [(byte)'0', ..];

    public string Quoted => BadInputException.Quote(Decoding.Lenient(Bytes));

    public bool IsBareNumber => written.IsEmpty && IsInteger;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Field Of(long number) => new(default, number, isInteger: true);

    public static Field Of(string text) => Of(Encoding.UTF8.GetBytes(text).AsSpan());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Field Of(ReadOnlySpan<byte> whole)
    {
        if (whole is [> (byte)'9', ..])
        {
            return new(whole, 0, isInteger: false);
        }

        var position = 0;
        var first = Next(whole, ref position);
        return new(whole, first.Integer, first.IsInteger && first.Bytes.Length == whole.Length);
    }

    /// <summary>Scans the next field between blanks; it is empty at the end of the line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Field Next(ReadOnlySpan<byte> line, scoped ref int position)
    {
        var i = position;
        while ((uint)i < (uint)line.Length && IsBlank(line[i]))
        {
            i++;
        }

        var start = i;
        var isNegative = (uint)i < (uint)line.Length && line[i] == '-';
        i += isNegative ? 1 : 0;
        var firstDigit = i;
        var value = 0L;
        while ((uint)i < (uint)line.Length && (uint)(line[i] - '0') is <= 9 and var digit)
        {
            value = unchecked((value * 10) + digit);
            i++;
        }

        var isInteger = (uint)(i - firstDigit - 1) < SafeDigits;
        while ((uint)i < (uint)line.Length && !IsBlank(line[i]))
        {
            isInteger = false;
            i++;
        }

        position = i;
        return new(line.Slice(start, i - start), isNegative ? unchecked(-value) : value, isInteger);
    }

    public override string ToString() => IsBareNumber ? Integer.ToString(CultureInfo.InvariantCulture) : Decoding.Decode(written);

    private static bool IsBlank(byte b) => b is (byte)' ' or (byte)'\t';
}
