using System.CommandLine;
using System.CommandLine.Completions;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Satchel.Runner;

/// <summary>Parses the arguments, runs the command that they name, and turns every fault into a message and an exit code.</summary>
internal static class Cli
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            int code = Dispatch(args is [] ? ["--help"] : args, terminal);
            terminal.Out.Flush();
            return code;
        }
        catch (InvalidInputException fault)
        {
            terminal.Tell(fault.Reword(FlagWording.Of).Message);
            return ExitCode.BadInput;
        }
        catch (Exception fault) when (fault is SolverUnavailableException or IOException or UnauthorizedAccessException)
        {
            terminal.Tell(fault.Message);
            return ExitCode.BadInput;
        }
        catch (OutOfMemoryException)
        {
            terminal.Tell($"The problem needs more memory than there is: {GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 20} MB.");
            return ExitCode.BadInput;
        }
        catch (Exception fault)
        {
            terminal.Tell("Internal error. This is a fault in Satchel, not in your input; please report it with the lines below.");
            terminal.Error.WriteLine(fault);
            return ExitCode.Fault;
        }
    }

    private static int Dispatch(string[] args, Terminal terminal)
    {
        RootCommand root = new("Solves knapsack problems and MIP models. Every answer is a checked solution with a bound.")
        {
            new SolveCommand(terminal),
            new WhyCommand(terminal),
            new SweepCommand(terminal),
            new CheckCommand(terminal),
            new ConvertCommand(terminal),
            new TemplateCommand(terminal),
            new GenerateCommand(terminal),
            new RunCommand(terminal),
            new ReportCommand(terminal),
            new TuneCommand(terminal),
            new ProfilesCommand(terminal),
            new SolversCommand(terminal),
            new CompletionCommand(terminal),
        };
        root.Directives.OfType<SuggestDirective>().Single().Action = new Suggestions();
        foreach (Option option in root.Options)
        {
            if (option is HelpOption { Action: SynchronousCommandLineAction help })
                option.Action = new HelpWithExamples(help);
        }

        ParseResult parsed = root.Parse(args, new() { ResponseFileTokenReplacer = null });
        if (UsageError(parsed, args) is { } error)
            throw new InvalidInputException(error);
        return parsed.Invoke(new() { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
    }

    private static string? UsageError(ParseResult parsed, string[] args)
    {
        Command command = parsed.CommandResult.Command;
        bool failed = parsed.Action is ParseErrorAction;
        if (command is RootCommand)
            return failed ? Spelling.Unknown("command", args[0], command.Subcommands.Select(known => known.Name)) : null;

        string? cause = MisspeltOption(command, args) ?? (failed ? parsed.Errors[0].Message : null);
        return cause is null ? null : $"{cause}\nSee 'satchel {command.Name} --help'.";
    }

    /// <summary>The parser would take an option that it does not know for the name of a file.</summary>
    private static string? MisspeltOption(Command command, string[] args)
    {
        string[] options = ["--help", .. command.Options.Select(option => option.Name)];
        string? misspelt = args.TakeWhile(word => word != "--").Select(word => word.Split('=', ':')[0])
            .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal) && !options.Contains(word));
        if (misspelt is null)
            return null;
        string hint = Spelling.Nearest(misspelt, options) is { } nearest ? $" Did you mean '{nearest}'?" : "";
        return $"Unknown option '{misspelt}'.{hint}";
    }
}
