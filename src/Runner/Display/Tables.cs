using Satchel.Experiments;
using Spectre.Console;

namespace Satchel.Runner;

/// <summary>The tables that wrap to the terminal's width. Cells are text and never markup, since names come from users.</summary>
internal static class Tables
{
    private const int MostLines = 40;

    public static void WriteSolvers(Terminal terminal, IEnumerable<SolverInfo> solvers)
    {
        Table table = new Table().AddColumn(Fixed("Solver")).AddColumn(Fixed("Kind")).AddColumn(new TableColumn("Problems").Width(10));
        table.AddColumn("Description");
        foreach (SolverInfo solver in solvers)
        {
            string parameters = solver.Parameters.Count == 0 ? "" : $" --param: {string.Join(", ", solver.Parameters)}.";
            string problems = string.Join(' ', solver.Problems.Select(Codes.Code));
            table.AddRow(Cell(solver.Name), Cell(solver.Kind.Code()), Cell(problems), Cell(solver.Description + parameters));
        }

        Render(terminal, table);
    }

    /// <summary>A class shares a column with its solvers, since the names that a sweep gives leave no room for two.</summary>
    public static void WriteComparison(Terminal terminal, Campaign campaign)
    {
        Table table = new Table().AddColumn("Class and solver");
        foreach (string header in (string[])["Proved", "Gap %", "Distance %", "Time s"])
            table.AddColumn(Fixed(header).RightAligned());
        bool byClass = campaign.Classes.Sum(group => group.Solvers.Count) <= MostLines;
        IReadOnlyList<InstanceGroup> groups = byClass ? campaign.Classes : campaign.Families;
        Func<Score, string> gap = Even(score => 100 * score.Gap);
        Func<Score, string> distance = Even(score => 100 * score.Distance);
        Func<Score, string> time = Even(score => score.Seconds);
        foreach (InstanceGroup group in groups)
        {
            table.AddRow(Cell(group.Name));
            foreach (Score score in group.Scores)
            {
                string solver = score.Solver.Name + (group.IsWonBy(score.Solver) ? " *" : "");
                table.AddRow(
                    new Padder(Cell(solver), new Padding(left: 2, top: 0, right: 0, bottom: 0)),
                    Cell($"{score.Proved}/{score.Runs}"),
                    Cell(gap(score)),
                    Cell(distance(score)),
                    Cell(time(score)));
            }
        }

        Render(terminal, table);
        terminal.Out.WriteLine("Means over all runs. Distance is from the best known value. * marks a winner.");

        Func<Score, string> Even(Func<Score, double> figure)
        {
            Func<double, string> print = Figures.Even(groups.SelectMany(group => group.Scores).Select(figure));
            return score => print(figure(score));
        }
    }

    /// <summary>A table of a report, less a column that is too long for a terminal.</summary>
    public static void Write(Terminal terminal, ReportTable source, string without)
    {
        int[] shown = [.. Enumerable.Range(0, source.Columns.Count).Where(column => source.Columns[column].Header != without)];
        Table table = new();
        foreach (ReportColumn column in shown.Select(column => source.Columns[column]))
            table.AddColumn(column.IsText ? Fixed(column.Header) : Fixed(column.Header).RightAligned());
        foreach (Experiments.TableRow row in source.Rows)
            table.AddRow(shown.Select(column => Cell(row.Cells[column].Text)));
        Render(terminal, table);
    }

    public static void WriteWrapped(Terminal terminal, string text) => ConsoleOf(terminal).WriteLine(Words.Printable(text));

    private static TableColumn Fixed(string header) => new TableColumn(header).NoWrap();

    private static Text Cell(string text) => new(Words.Printable(text));

    private static void Render(Terminal terminal, Table table) => ConsoleOf(terminal).Write(table.RoundedBorder());

    private static IAnsiConsole ConsoleOf(Terminal terminal)
    {
        IAnsiConsole console = AnsiConsole.Create(new()
        {
            Out = new AnsiConsoleOutput(terminal.Out),
            Ansi = terminal.OutputIsScreen ? AnsiSupport.Detect : AnsiSupport.No,
            Interactive = InteractionSupport.No,
            Enrichment = new() { UseDefaultEnrichers = false },
        });
        console.Profile.Width = terminal.Width();
        return console;
    }
}
