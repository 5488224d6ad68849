using static Satchel.Tests.ModelFiles;

namespace Satchel.Tests;

/// <summary>Indicators, special ordered sets and semi-continuous variables, in the manner of several writers.</summary>
public sealed class ConstructReaderTests
{
    private const string Lp = "min\n x + y + z\n";
    private const string Head = "ROWS\n N o\n L c\nCOLUMNS\n";
    private const string Mps = Head + " x o 1 c 1\n y o 1\n z o 1\n";
    private const string Switched = Mps + "BOUNDS\n BV b z\nINDICATORS\n";

    [Theory]
    [InlineData(Lp + "st\n on: z = 1 -> x + y <= 3\nbin\n z\nend", "z = 1 -> x + y <= 3")]
    [InlineData(Lp + "st\n z=0->-x>=-3\nbin\n z\nend", "z = 0 -> -x >= -3")]
    [InlineData(Lp + "st\n on: +1 z = 1.0\n ->\n x + 1 = 3\nbounds\n z <= 1\ngen\n z\nend", "z = 1 -> x = 2")]
    [InlineData(Lp + "sos\n s1: S1:: x:1 y:2\n s2: S2:: x:3 y:-1\n z:2e-1\nend", "sos1(x, y); sos2(y, z, x)")]
    [InlineData(Lp + "SOS\n sos1: S2 :: x : 2 y : 1 z : 3\nEnd", "sos2(y, x, z)")]
    [InlineData(Lp + "SOS\nS1:: \n x: 1\n y: 1\nS2:: \n z: 1\n x: 2\n y: 3\nEnd", "sos1(x, y); sos2(z, x, y)")]
    [InlineData(Lp + "SOS\nset0:S1:: x:1 z:2\nEnd", "sos1(x, z)")]
    [InlineData(Lp + "sos1\n a: x:1 y:2\nsos2\n b: x:1 y:2 z:3\n c: S2:: z:1 x:2 y:3\nend", "sos1(x, y); sos2(x, y, z); sos2(z, x, y)")]
    [InlineData("min\n a + a-1\nsos\n s: S1:: a:1 a-1:2\nend", "sos1(a, a-1)")]
    [InlineData(Switched + " IF c z 0\nENDATA", "z = 0 -> x <= 0")]
    [InlineData(Mps + "SOS\n S1 a\n x 2\n y 1\n S2 b 5\n z 1\n x 2\n y 3\nENDATA", "sos1(y, x); sos2(z, x, y)")]
    [InlineData(Mps + "SOS\n S2\n z\n x\n y\nENDATA", "sos2(z, x, y)")]
    [InlineData(Mps + "SOS\n S2 SOS a 1\n a x 3\n a y:1\n z:2\nENDATA", "sos2(y, z, x)")]
    [InlineData(Mps + "SETS\n S1 S1\n S2 b\n S1 x 1\n b x 3\n b y 2\n S1 z 2\n b z 1\nENDATA", "sos1(x, z); sos2(z, y, x)")]
    [InlineData(Head + " S2 a 'MARKER' 'SOSORG'\n x o 1\n x c 1\n y o 1\n a 'MARKER' 'SOSEND'\n z o 1\nENDATA", "sos2(x, y)")]
    [InlineData(Head + " a 'MARKER' 'SOSORG'\n x o 1\n y o 1\n a 'MARKER' 'SOSEND'\nENDATA", "sos1(x, y)")]
    [InlineData("ROWS\n N  o\nCOLUMNS\n    a b       o         1\nSOS\n S1 my set\n    a b                 1\nENDATA", "sos1(a b)")]
    public void Indicators_and_sets_are_read_in_their_dialects(string text, string expected)
    {
        List<string> warnings = [];
        Assert.Equal(expected, Constructs(Read(text, warnings)));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData(Lp + "bounds\n 2 <= x <= 4\nsemi-continuous\n x\nend", "0 2 2.5 4")]
    [InlineData(Lp + "bounds\n 2 <= x <= 4\nSemis\n x\nGenerals\n x\nend", "0 2 4")]
    [InlineData(Lp + "bounds\n x >= 2.5\nsemi\n x y\nend", "0 2.5 4 9")]
    [InlineData(Lp + "bounds\n x <= 2\nsemi\n x\nend", "0 0.5 2")]
    [InlineData(Lp + "bounds\n -5 <= x <= -2\nsemi\n x\nend", "-3 0")]
    [InlineData(Mps + "BOUNDS\n SC b x 4\n LO b x 2\nENDATA", "0 2 2.5 4")]
    [InlineData(Mps + "BOUNDS\n LO x 2\n UP x 4\n SI x 4\nENDATA", "0 2 4")]
    [InlineData(Mps + "BOUNDS\n LO b x 4\n SC b x 1e30\nENDATA", "0 4 9")]
    [InlineData(Head + " m 'MARKER' 'INTORG'\n x o 1\n m 'MARKER' 'INTEND'\n y o 1\n z o 1\nBOUNDS\n LO x 2\n SC x 4\nENDATA", "0 2 4")]
    public void A_semi_continuous_variable_is_0_or_in_its_range(string text, string expected)
    {
        var model = Read(text.Replace(" x o 1 c 1", " x o 1"));
        decimal[] tried = [-3, -1, 0, 0.5m, 2, 2.5m, 4, 9];
        IEnumerable<decimal> allowed = tried.Where(value => model.Check([value, 0, 0]).IsFeasible);
        Assert.Equal(expected, string.Join(' ', allowed.Select(value => FormattableString.Invariant($"{value}"))));
    }

    [Fact]
    public void Constraints_keep_the_order_of_the_file()
    {
        var model = Read(Lp + "st\n a: x >= 1\n b: z = 1 -> y >= 1\nsos\n c: S1:: x:1 y:2\nst\n d: y <= 4\nbin\n z\nend");
        Assert.Equal(["a", "b", "c", "d"], model.Constraints.Select(constraint => constraint.Name));
    }

    [Theory]
    [InlineData(Mps + "BOUNDS\n SC b x 4\nENDATA", "line 9: 'x' is semi-continuous with no lower bound")]
    [InlineData(Lp + "sos\n S1:: x:1 yy:2\nend", "line 4: 'yy' is in no constraint")]
    [InlineData(Lp + "semi\n xx\nend", "line 4: 'xx' is in no constraint")]
    public void What_is_doubtful_gets_a_warning(string text, string expected)
    {
        List<string> warnings = [];
        Read(text, warnings);
        Assert.Contains(expected, Assert.Single(warnings));
    }

    [Theory]
    [InlineData(Lp + "st\n z = 1 -> x >= 1\nend", 4, "not binary")]
    [InlineData(Lp + "st\n z = 2 -> x >= 1\nend", 4, "'b = 1 ->'")]
    [InlineData(Lp + "st\n z >= 1 -> x >= 1\nend", 4, "'b = 1 ->'")]
    [InlineData(Lp + "st\n z + y = 1 -> x >= 1\nend", 4, "'b = 1 ->'")]
    [InlineData(Lp + "st\n - z = 0 -> x >= 1\nend", 4, "'b = 1 ->'")]
    [InlineData(Lp + "st\n z = 1 -> y = 1 -> x >= 1\nend", 4, "found '->'")]
    [InlineData(Lp + "st\n z = 1 <-> x >= 1\nend", 4, "'<->' is not supported")]
    [InlineData(Lp + "st\n z = 1 <- x >= 1\nend", 4, "found '<'")]
    [InlineData(Lp + "sos\n s: x:1 y:2\nend", 4, "a set such as")]
    [InlineData(Lp + "sos\n x:1 y:2\nend", 4, "opens with its name")]
    [InlineData(Lp + "sos\n s: S1:: x y\nend", 4, "a set such as")]
    [InlineData(Lp + "sos1\n s: x: y:1 z:2\nend", 4, "a set such as")]
    [InlineData(Lp + "sos\n s: S3:: x:1\nend", 4, "S1 or S2")]
    [InlineData(Lp + "sos1\n s: S2:: x:1\nend", 4, "section SOS1")]
    [InlineData(Lp + "sos\n s: S1:: x:1\n x:2\nend", 5, "twice")]
    [InlineData(Lp + "sos\n s: S2:: x:1 y:2\n z:1\nend", 5, "same weight")]
    [InlineData(Lp + "bounds\n 3 <= x <= 2\nsemi\n x\nend", 4, "No value lies")]
    [InlineData(Lp + "gen\n y\nsemi-integer\n x\nend", 6, "under 'Generals' and 'Semi-continuous'")]
    [InlineData(Lp + "General Constraints\n g: x = MAX ( y , z )\nend", 4, "General constraints")]
    [InlineData(Switched + " IF c x 1\nENDATA", 11, "not binary")]
    [InlineData(Switched + " IF c z 2\nENDATA", 11, "0 or 1")]
    [InlineData(Switched + " IF c z\nENDATA", 11, "'IF row column value'")]
    [InlineData(Switched + " IF o z 1\nENDATA", 11, "type N")]
    [InlineData(Switched + " IF c w 1\nENDATA", 11, "no column 'w'")]
    [InlineData(Switched + " IF c z 1\n IF c z 0\nENDATA", 12, "already has an indicator")]
    [InlineData(Mps + "SOS\n x 1\nENDATA", 9, "must come before")]
    [InlineData(Mps + "SOS\n S3 a\nENDATA", 9, "S1 or S2")]
    [InlineData(Mps + "SOS\n S1 a\n w 1\nENDATA", 10, "no column 'w'")]
    [InlineData(Mps + "SOS\n S2 a\n x 1\n y\nENDATA", 11, "or none has")]
    [InlineData(Mps + " S1 o 1\nSOS\n S1 a\n S1 1\nENDATA", 11, "a type and a name")]
    [InlineData(Mps + "SETS\n S2 a c\nENDATA", 9, "reference row")]
    [InlineData(Head + " a 'MARKER' 'SOSORG'\n x o 1\nENDATA", 5, "no marker 'SOSEND'")]
    [InlineData(Mps + " a 'MARKER' 'SOSEND'\nENDATA", 8, "no marker 'SOSORG'")]
    [InlineData(Mps + "BOUNDS\n SC b x 0\nENDATA", 9, "infinite to others")]
    [InlineData(Mps + "BOUNDS\n SC b x\nENDATA", 9, "needs a value")]
    [InlineData(Mps + "BOUNDS\n UP b x 9\n SC b x 4\nENDATA", 10, "two upper bounds")]
    [InlineData(Mps + "BOUNDS\n SC b x 4\n UP b x 9\nENDATA", 10, "two upper bounds")]
    [InlineData(Mps + "ENDATA\nSOS\n S1 a", 9, "SOS after ENDATA")]
    public void What_could_be_misread_is_refused_with_its_line(string text, int line, string cause)
    {
        var error = Assert.Throws<InvalidInputException>(() => Read(text));
        Assert.Contains(cause, error.Message);
        Assert.Equal(line, error.Line);
    }
}
