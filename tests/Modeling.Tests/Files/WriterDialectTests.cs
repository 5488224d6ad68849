using System.Text;
using Satchel.Modeling;
using static Satchel.Tests.ModelFiles;

namespace Satchel.Tests;

/// <summary>Files in the manner of PuLP, CBC, OR-Tools and Gurobi, and those of other formats that look like them.</summary>
public sealed class WriterDialectTests
{
    private const string Gurobi = "\\ LP format - for model browsing. Use MPS format to capture full model detail.\n";
    private const string Rows = "ROWS\n N o\n L c\nCOLUMNS\n x o 2 c 1\n";
    private const string Small = Rows + "RHS\n r c 9\n";

    [Theory]
    [InlineData("*SENSE:Maximize\nNAME t\n", true, 0)]
    [InlineData("* sense: max\nNAME t\n", true, 0)]
    [InlineData("*SENSE:Minimize\nNAME t\n", false, 0)]
    [InlineData("*SENSE:Minimize\nOBJSENSE\n MAX\nNAME t\n", true, 0)]
    [InlineData("*SENSE:Maximize\nNAME t\nOBJSENSE MIN\n", false, 1)]
    [InlineData("NAME t\n* Max problem is converted into Min one\n", false, 1)]
    public void A_comment_gives_the_sense_unless_a_section_does(string head, bool maximises, int warningCount)
    {
        List<string> warnings = [];
        Assert.Equal(maximises, Read(head + Small + "ENDATA", warnings).Maximizes);
        Assert.Equal(warningCount, warnings.Count);
    }

    [Theory]
    [InlineData(Small + "ENDATA", true, "max 2v0 0; 1v0 <= 9; [0,]")]
    [InlineData("*SENSE:Maximize\n" + Small + "ENDATA", false, "min 2v0 0; 1v0 <= 9; [0,]")]
    [InlineData("max\n 2 x + 1\nend", false, "min 2v0 1; [0,]")]
    public void The_options_set_the_sense_and_keep_the_objective(string text, bool maximises, string expected)
    {
        using MemoryStream stream = new(Encoding.UTF8.GetBytes(text));
        Assert.Equal(expected, Numbers(ModelFile.Read(stream, "m", new() { Maximizes = maximises })));
    }

    [Theory]
    [InlineData("min\n x\nbounds\nx <= 3\n x Free\nend", "min 1v0 0; [,3]", "keeps its upper bound of 3")]
    [InlineData("min\n x\nbounds\nx <= -3 free\nend", "min 1v0 0; [,-3]", "keeps its upper bound of -3")]
    [InlineData("min\n x\nbounds\n 2 <= x\n x free\nend", "min 1v0 0; [,]", "removes the lower bound")]
    [InlineData("min\n x\nend\nSaved on Monday\nby hand", "min 1v0 0; [0,]", "line 4: The text after 'End'")]
    [InlineData("min\n x\nst\n x-slack = 0\nend", "min 1v0 0; 1v0 -1v1 >= 0; 1v0 -1v1 <= 0; [0,]; [0,]", "'x-slack' is read as a subtr")]
    [InlineData("min\n x + x-1\nend", "min 2v0 -1; [0,]", "'x-1' is read as a subtraction")]
    [InlineData(Small + "BOUNDS\n BV BOUND y\nENDATA", "min 2v0 0; 1v0 <= 9; [0,]; int[0,1]", "'y' is in no constraint")]
    [InlineData(Small + "BOUNDS\n BV y 1\nENDATA", "min 2v0 0; 1v0 <= 9; [0,]; int[0,1]", "'y' is in no constraint")]
    [InlineData(Small + "BOUNDS\n LI b y 2\n UI b y 5\nENDATA", "min 2v0 0; 1v0 <= 9; [0,]; int[2,5]", "'y' is in no constraint")]
    [InlineData(Rows + " x c 3\nENDATA", "min 2v0 0; 4v0 <= 0; [0,]", "The two are added up")]
    [InlineData(Rows + " y o 1 c 1\n x o 5\nENDATA", "min 7v0 1v1 0; 1v0 1v1 <= 0; [0,]; [0,]", "began on line 5")]
    [InlineData(Small + "ENDATA\nIMPORTANCES\nx 2\nName of the author\nENDATA", "min 2v0 0; 1v0 <= 9; [0,]", "line 9: The text after")]
    public void What_readers_differ_on_is_read_with_a_warning(string text, string expected, string warning)
    {
        List<string> warnings = [];
        Assert.Equal(expected, Numbers(Read(text, warnings)));
        Assert.Contains(warning, Assert.Single(warnings));
    }

    [Theory]
    [InlineData("min\n x\nbounds\n x free\n x <= 3\nend", "min 1v0 0; [,3]")]
    [InlineData("min\n x + free\nbounds\n x <= 3 free <= 2\nend", "min 1v0 1v1 0; [0,3]; [0,2]")]
    [InlineData("min\n x\nst\nLazy Constraints 2\n x >= 1\nend", "min 1v0 0; 1v0 >= 1; [0,]")]
    [InlineData("max\n 3 a-1 + a-2\nst\n a-b: 2 a-1 - a-2 <= 4\nbin\n a-1 a-2\nend", "max 3v0 1v1 0; 2v0 -1v1 <= 4; int[0,1]; int[0,1]")]
    [InlineData("max\n 3 new-york\nbounds\n 1 <= new-york <= 2\nend", "max 3v0 0; [1,2]")]
    [InlineData("max\n a + 2 a-1\ngenerals\n a-1\nend", "max 1v0 2v1 0; [0,]; int[0,]")]
    [InlineData(Gurobi + "Maximize\n 3 a-1 + 1e-05 a-b-c\nEnd", "max 3v0 0.00001v1 0; [0,]; [0,]")]
    [InlineData("max\n 3x-2y\nst\n x+y<=4\n y-x>=-1\nend", "max 3v0 -2v1 0; 1v0 1v1 <= 4; -1v0 1v1 >= -1; [0,]; [0,]")]
    [InlineData("max\n x-2 y\nend", "max 1v0 -2v1 0; [0,]; [0,]")]
    [InlineData(Small + " r c 9.0\nENDATA", "min 2v0 0; 1v0 <= 9; [0,]")]
    [InlineData("ROWS\n N o\nLAZYCONS 2\n L c\nCOLUMNS\n x o 2 c 1\nENDATA", "min 2v0 0; 1v0 <= 0; [0,]")]
    public void What_is_plain_is_read_without_one(string text, string expected)
    {
        List<string> warnings = [];
        Assert.Equal(expected, Numbers(Read(text, warnings)));
        Assert.Empty(warnings);
    }

    [Fact]
    public void A_fixed_set_with_a_blank_makes_no_column() => Assert.Equal(
        "min 2v0 0; [,]", Numbers(Read("ROWS\n N  o\nCOLUMNS\n    x         o         2\nBOUNDS\n FR BND 1     x\nENDATA")));

    [Theory]
    [InlineData("max\n 3 item-1 + 4 item-2\nst\n item-1 + item-2 <= 4\nend", 2, "'item-1' may be a name with a hyphen")]
    [InlineData("max\n x + y\nst\n x-y <= 4\nbounds\n x-y <= 3\nend", 6, "'x-y' may be a name with a hyphen")]
    [InlineData("/* Objective\n function */\nmax: 3 x;\n", 1, "lp_solve")]
    [InlineData("// plan\n/* goal */ min: 3 x;\n", 1, "lp_solve")]
    [InlineData("max\n 3 x\nst\n x <= 4;\nend", 4, "lp_solve")]
    [InlineData("Maximize multi-objectives\n a: Priority=1\n x\nEnd", 1, "Several objectives")]
    [InlineData("max\n x\nst\n x <= 1.5\nend\ngin x", 6, "after 'End'")]
    [InlineData("max\n x\nend\nc: 2x <= 1", 4, "after 'End'")]
    [InlineData("ROWS\n N a 2 1 0 0\nENDATA", 2, "Several objectives")]
    [InlineData(Small + " r c 8\nENDATA", 8, "another value in RHS, 9")]
    [InlineData(Small + "BOUNDS\n UP b y\nENDATA", 9, "'y' needs a value")]
    [InlineData(Small + "ENDATA\nNAME t\nQSECTION o\n x x 2\nENDATA", 10, "QSECTION after ENDATA")]
    [InlineData(Small + "ENDATA\nBOUNDS\n UP b x 2", 9, "BOUNDS after ENDATA")]
    public void What_could_be_misread_is_refused_with_its_cause(string text, int line, string cause)
    {
        var error = Assert.Throws<InvalidInputException>(() => Read(text));
        Assert.Contains(cause, error.Message);
        Assert.Equal(line, error.Line);
    }
}
