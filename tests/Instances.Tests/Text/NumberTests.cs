using System.Globalization;
using System.Text;
using Satchel.Instances;

namespace Satchel.Tests;

public sealed class NumberTests
{
    [Theory]
    [InlineData("+.5", "0.5")]
    [InlineData("5.", "5")]
    [InlineData("-0.0", "0")]
    [InlineData("1.5E3", "1500")]
    [InlineData("1200e-5", "0.012")]
    [InlineData("0e999999999999", "0")]
    [InlineData("1.000000000000000000000000000000000000e+02", "100")]
    [InlineData("79228162514264337593543950335", "79228162514264337593543950335")]
    public void Reads_exactly(string text, string expected)
    {
        Assert.Null(NumberParser.Parse(Encoding.UTF8.GetBytes(text), out decimal value));
        Assert.Equal(expected, value.ToString(CultureInfo.InvariantCulture));
    }

    [Fact]
    public void Refuses_what_is_no_number_or_would_be_rounded() => Assert.All(
        "|-|.|e5|1e|1.2.3|--1|1-2|NaN|inf|0x10|1,5|1e-29|1e29|79228162514264337593543950336|0.12345678901234567890123456789012".Split('|'),
        text => Assert.NotNull(NumberParser.Parse(Encoding.UTF8.GetBytes(text), out _)));

    [Fact]
    public void Reads_back_any_decimal() => Expect.ForSeeds(2000, seed =>
    {
        var random = new Random(seed);
        var expected = new decimal(Bits(), Bits(), Bits(), random.Next(2) == 0, (byte)random.Next(29));
        string text = expected.ToString(seed % 2 == 0 ? "G" : "E30", CultureInfo.InvariantCulture);
        Assert.Null(NumberParser.Parse(Encoding.UTF8.GetBytes(text), out decimal value));
        Assert.Equal(expected, value);

        int Bits() => random.Next(3) == 0 ? 0 : random.Next(int.MinValue, int.MaxValue);
    });
}
