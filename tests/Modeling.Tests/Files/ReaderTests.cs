using static Satchel.Tests.ModelFiles;

namespace Satchel.Tests;

public sealed class ReaderTests
{
    [Theory]
    [InlineData("L", "RANGES\n r c -3", "1v0 >= 7; 1v0 <= 10; [0,]")]
    [InlineData("G", "RANGES\n r c -3", "1v0 >= 10; 1v0 <= 13; [0,]")]
    [InlineData("E", "RANGES\n r c 3", "1v0 >= 10; 1v0 <= 13; [0,]")]
    [InlineData("E", "RANGES\n c -3", "1v0 >= 7; 1v0 <= 10; [0,]")]
    [InlineData("L", "BOUNDS\n UP b x -2", "1v0 <= 10; [,-2]")]
    [InlineData("L", "BOUNDS\n UP b x -2\n LO b x -5", "1v0 <= 10; [-5,-2]")]
    [InlineData("L", "BOUNDS\n MI x\n UP x 1D1", "1v0 <= 10; [,10]")]
    [InlineData("L", "BOUNDS\n FX b x 2.5", "1v0 <= 10; [2.5,2.5]")]
    [InlineData("L", "BOUNDS\n FR b x", "1v0 <= 10; [,]")]
    [InlineData("L", "BOUNDS\n LO b x -1e30\n PL b x", "1v0 <= 10; [,]")]
    [InlineData("L", "BOUNDS\n BV b x 1", "1v0 <= 10; int[0,1]")]
    [InlineData("L", "BOUNDS\n LI b x 2\n UI b x 1e308", "1v0 <= 10; int[2,]")]
    public void Mps_ranges_and_bounds_have_their_meaning(string type, string more, string expected) =>
        Assert.Equal("min 2v0 -4; " + expected, Numbers(Read(Mps(type, more))));

    [Theory]
    [InlineData("OBJSENSE MAX")]
    [InlineData("OBJSENSE\n  MAXIMIZE")]
    public void Both_spellings_of_the_sense_are_read(string sense) => Assert.True(Read(Mps().Replace("ROWS", sense + "\nROWS")).Maximizes);

    [Fact]
    public void Fixed_names_may_hold_blanks_and_a_marked_column_is_binary()
    {
        var model = Read("NAME\nROWS\n N  my cost\nCOLUMNS\n    M         'MARKER'                 'INTORG'\n    a b       my cost   3\nENDATA");
        Assert.Equal(("min 3v0 0; int[0,1]", 0), (Numbers(model), model.GetVariable("a b").Index));
    }

    [Theory]
    [InlineData("max\n o: 2x+3 y[a-b] - 4\nst\n -1<=x - y[a-b]<=1e1\nend", "max 2v0 3v1 -4; 1v0 -1v1 >= -1; 1v0 -1v1 <= 10; [0,]; [0,]")]
    [InlineData("MIN x \\ note\nSuch That\n end: x + x\n + 1 => 2\n 5 > x\nBounds\n x free\nEnd", "min 1v0 0; 2v0 >= 1; 1v0 <= 5; [,]")]
    [InlineData("min\n x + bin\nbounds\n x = 0\n -inf <= bin <= 4\nbin\n x\ngen\n bin\nsemi\nend", "min 1v0 1v1 0; int[0,0]; int[,4]")]
    [InlineData("Minimize\nOBJ: bin + st + x\nGenerals\nbin\nst\nx\nEnd", "min 1v0 1v1 1v2 0; int[0,]; int[0,]; int[0,]")]
    [InlineData("Minimize\nOBJ: gen + end + x\nBinaries\nend\ngen\nx\nEnd", "min 1v0 1v1 1v2 0; int[0,1]; int[0,1]; int[0,1]")]
    public void Lp_is_read_in_its_dialects(string text, string expected) => Assert.Equal(expected, Numbers(Read(text)));

    [Fact]
    public void A_keyword_that_could_be_a_listed_variable_gets_a_warning()
    {
        List<string> warnings = [];
        Read("Minimize\nOBJ: Bin + x\nGenerals\nBin\nx\nEnd", warnings);
        Assert.Contains("line 4: 'Bin' is read as a keyword", Assert.Single(warnings));
    }

    [Fact]
    public void A_files_constraints_are_found_by_name_and_position()
    {
        var model = Read("min\n x\nst\n low: x >= 1\n high: x <= 2\nend");
        Assert.Equal((1, "low"), (model.GetConstraint("high").Index, model.GetConstraint(0).Name));
        Assert.Contains("'middle'", Assert.Throws<InvalidInputException>(() => model.GetConstraint("middle")).Message);
        Assert.Throws<InvalidInputException>(() => model.GetConstraint(2));
    }

    [Theory]
    [InlineData("min\n x\nbounds\n x <= -1\nend", "line 4: 'x' has a negative upper bound")]
    [InlineData("min\n 1e-40 x\nend", "line 2: '1e-40' is read as 0")]
    [InlineData("min\n 1.23456789e-25 x\nend", "line 2: '1.23456789e-25' is read as")]
    [InlineData("min\n x\nbounds\n x <= 1e25\nend", "line 4: '1e25' is taken for infinite")]
    [InlineData("min\n x\ngeneral\n xx\nend", "line 4: 'xx' is in no constraint")]
    public void What_is_doubtful_gets_a_warning(string text, string expected)
    {
        List<string> warnings = [];
        Read(text, warnings);
        Assert.Contains(expected, Assert.Single(warnings));
    }

    [Theory]
    [InlineData("min\n x + [ x ^ 2 ] / 2\nend", 2, "Quadratic")]
    [InlineData("min\n x\nst\n x >= 2 y\n x >= 1\nend", 4, "only a number on its right")]
    [InlineData("min\n 1e30 x\nend", 2, "below 1e20")]
    [InlineData("min\n 1,5x\nend", 2, "decimal point")]
    [InlineData("min\n x\nbounds\n 3 <= x <= 2\nend", 4, "No value lies")]
    [InlineData("min\n x\nst\n x >= 1", 4, "cut short")]
    [InlineData("max: 3x;", 1, "lp_solve")]
    [InlineData("ROWS\n N o\nCOLUMNS\n x o 1\nQUADOBJ\n x x 4\nENDATA", 6, "Quadratic")]
    [InlineData("ROWS\n N o\nCOLUMNS\n x p 1\nENDATA", 4, "no row 'p'")]
    public void What_cannot_be_held_is_refused_with_its_line(string text, int line, string cause)
    {
        var error = Assert.Throws<InvalidInputException>(() => Read(text));
        Assert.Contains(cause, error.Message);
        Assert.Equal(line, error.Line);
    }

    private static string Mps(string type = "L", string more = "") =>
        $"NAME t\nROWS\n N o\n {type} c\nCOLUMNS\n x o 2 c 1\nRHS\n RHS c 10 o 4\n{more}\nENDATA\n";
}
