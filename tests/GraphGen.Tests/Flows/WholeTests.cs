using System.Numerics;
using GraphGen.Runtime;

namespace GraphGen.Tests.Flows;

public class WholeTests
{
    [Fact]
    public void The_wide_integer_agrees_with_the_platforms() => Drawn.ForSeeds(2000, random =>
    {
        var (left, right, factor, shift) = (Next(), Next(), (long)Next(), random.Next(128));
        Assert.Equal(Of(left + right), Of(left).Plus(Of(right)));
        Assert.Equal(Of(left - right), Of(left).Minus(Of(right)));
        Assert.Equal(Of(left * factor), Of(left).Times(factor));
        Assert.Equal(Of(left << shift), Of(left).ShiftedLeft(shift));
        Assert.Equal(Of(left >> shift), Of(left).ShiftedRight(shift));
        Assert.Equal((left < right, left > 0, left < 0), (Of(left).IsBelow(Of(right)), Of(left).IsPositive, Of(left).IsNegative));

        var magnitude = Int128.Abs(left >> 1);
        Assert.Equal(128 - Int128.LeadingZeroCount(magnitude), Of(magnitude).BitLength);
        Assert.Equal(Of(magnitude).BitLength, new WholeBig((BigInteger)magnitude).BitLength);

        Int128 Next() => new Int128((ulong)random.NextInt64() << 1, (ulong)random.NextInt64() * 3) >> random.Next(128);
        static Whole128 Of(Int128 value) => new((long)(value >> 64), (ulong)value);
    });

    [Fact]
    public void Two_doubles_add_as_the_hardware_adds_them() => Drawn.ForSeeds(2000, random =>
    {
        var exponent = random.Next(-1100, 950);
        var (left, right) = (Next(), Next());
        Assert.Equal(left + right, Sum(left, right));

        double Next() => Math.ScaleB(random.NextInt64(-1L << 53, 1L << 53) >> random.Next(54), exponent - random.Next(80));
    });

    [Fact]
    public void Two_decimals_add_as_the_platform_adds_them() => Drawn.ForSeeds(2000, random =>
    {
        var (left, right) = (Next(), Next());

        // The platform rounds a tie to even, and so may differ in the last place.
        var lastPlace = new decimal(1, 0, 0, false, (left + right).Scale);
        var isRounded = (left + right).Scale < Math.Max(left.Scale, right.Scale);
        Assert.InRange(Math.Abs(left + right - Sum(left, right)), 0, isRounded ? lastPlace : 0);

        decimal Next() => new(random.Next(), WordOrZero(), WordOrZero(), random.Next(2) == 0, (byte)random.Next(29));
        int WordOrZero() => random.Next(2) * random.Next();
    });

    private static T Sum<T>(T left, T right)
    {
        var unit = default(FixedPoint<T>);
        unit.Include(left);
        unit.Include(right);
        Assert.All([left, right], term => Assert.InRange(unit.ToWhole<WholeBig>(term).Magnitude().BitLength, 0, unit.BitLength));
        return unit.ToTotal<WholeBig, T>(unit.ToWhole<WholeBig>(left).Plus(unit.ToWhole<WholeBig>(right)), "The sum");
    }
}
