using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Options;
using Satchel.Instances;

namespace Satchel.Experiments;

/// <summary>Checks all that can be known of a bound profile without reading or generating an instance.</summary>
internal sealed class ProfileValidator : IValidateOptions<Profile>
{
    public ValidateOptionsResult Validate(string? name, Profile options)
    {
        List<string> faults = [];
        if (string.IsNullOrWhiteSpace(options.Name) || options.Name is "." or ".." || options.Name.Any(IsUnfitForFolder))
            faults.Add($"name: '{options.Name}' cannot be the name of a folder.");
        if (options.Repetitions < 1)
            faults.Add("repetitions: Expected 1 or more.");
        if (options.WarmUp < 0)
            faults.Add("warmUp: Expected 0 or more.");
        if (options.Workers < 1)
            faults.Add("workers: Expected 1 or more.");
        faults.AddRange(options.Report.Faults().Select(fault => $"report.{fault}"));
        IEnumerable<string> running =
            options.Solvers.Where(solver => options.Instances.Exists(entry => entry.IsFor(solver))).Select(solver => solver.Label);
        if (options.Report.Baseline is { } baseline && !running.Contains(baseline))
            faults.Add($"report.baseline: {Spelling.Unknown("solver with instances", baseline, running)}");
        faults.AddRange(options.Slurm.Faults().Select(fault => $"slurm.{fault}"));
        if (options.Instances.Count == 0)
            faults.Add("instances: List at least one, such as {\"files\": \"data/*.txt\"}.");
        if (options.Solvers.Count == 0)
            faults.Add("solvers: List at least one, such as {\"solver\": \"auto\"}.");
        foreach ((int index, InstanceEntry entry) in options.Instances.Index())
            Try($"instances[{index}]: ", () => Check(entry, options.Solvers));
        if (Try("", () => options.ApplyTo(new())))
        {
            foreach (SolverEntry entry in options.Solvers)
                Try($"{entry.Place}: ", () => Check(entry, options));
        }

        faults.AddRange(options.Solvers.CountBy(entry => entry.Label).Where(label => label.Value > 1)
            .Select(label => $"solvers: More than one is called '{label.Key}'. Give each its own name."));
        return faults.Count == 0 ? ValidateOptionsResult.Success : ValidateOptionsResult.Fail(faults);

        bool Try(string place, Action check)
        {
            try
            {
                check();
                return true;
            }
            catch (InvalidInputException fault)
            {
                faults.Add(place + fault.Message);
                return false;
            }
        }
    }

    private static bool IsUnfitForFolder(char letter) => letter is '/' or '\\' or ':' || char.IsControl(letter);

    /// <summary>Names that an assembly may supply are checked once the <see cref="Planner"/> has loaded it.</summary>
    private static void Check(SolverEntry entry, Profile profile)
    {
        SolveOptions options = entry.ToOptions(profile, hasOwnFormulation: entry.Assembly is not null) with
        {
            Seed = entry.AllSeeds(profile).Min(),
        };
        if (entry.Command is not null)
            CheckCommand(entry, entry.Command, options);
        else if (entry.Assembly is null && entry.Version is not null)
            throw new InvalidInputException("'version' goes with 'command' or 'assembly'.");
        else if (entry.Assembly is null)
            Solver.Validate(options, null);
    }

    private static void CheckCommand(SolverEntry entry, List<string> command, SolveOptions options)
    {
        if (string.IsNullOrWhiteSpace(command.FirstOrDefault())
            || command.Any(word => word?.Contains('\0', StringComparison.Ordinal) != false))
            throw new InvalidInputException("'command' needs a program and its arguments, such as [\"./solve\", \"{file}\"].");
        if (entry is not { Solver: SolveOptions.Auto, WarmStart: SolveOptions.Auto }
            or not { Ssit: null, Reduce: false, Formulation: null, Assembly: null, Parameters.Count: 0 })
            throw new InvalidInputException("Keys other than 'name', 'version' and the limits do not go with 'command'.");
        _ = ExternalProgram.Arguments(command, "", options);
    }

    private static void Check(InstanceEntry entry, List<SolverEntry> solvers)
    {
        if (entry.Solvers.Find(name => !solvers.Exists(solver => solver.IsCalled(name))) is { } unknown)
            throw new InvalidInputException(Spelling.Unknown("solver", unknown, solvers.Select(solver => solver.Label)));
        if (string.IsNullOrWhiteSpace(entry.Files) == string.IsNullOrWhiteSpace(entry.Generator))
            throw new InvalidInputException("Give either 'files' or 'generator'.");
        if (!string.IsNullOrWhiteSpace(entry.Files))
        {
            if (entry.Parameters.Exists() || entry.Seeds.Count > 0)
                throw new InvalidInputException("'parameters' and 'seeds' go with 'generator', not with 'files'.");
            _ = entry.ToReadOptions();
            return;
        }

        if ((entry.Problem ?? entry.Format ?? entry.Instance) is not null)
            throw new InvalidInputException("'problem', 'format' and 'instance' go with 'files', not with 'generator'.");
        if (entry.Capacity is not null)
            throw new InvalidInputException("'capacity' goes with 'files', not with 'generator'.");
        if (entry.Blank is not null)
            throw new InvalidInputException("'blank' goes with 'files', not with 'generator'.");
        if (entry.GoalSuffix().Length > 0)
            throw new InvalidInputException("'goal', 'packAll', 'atLeast', 'exactly' and 'kerf' go with 'files', not with 'generator'.");
        if (entry.RulesSuffix().Length > 0)
            throw new InvalidInputException("'sheet' and 'rules' go with 'files', not with 'generator'.");
        _ = entry.AllSeeds();
        foreach (Dictionary<string, string> parameters in entry.Grid())
            Generator.Validate(entry.Generator!, parameters);
    }
}
