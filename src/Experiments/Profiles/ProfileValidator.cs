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
        faults.AddRange(options.Slurm.Faults().Select(fault => $"slurm.{fault}"));
        if (options.Instances.Count == 0)
            faults.Add("instances: List at least one, such as {\"files\": \"data/*.txt\"}.");
        if (options.Solvers.Count == 0)
            faults.Add("solvers: List at least one, such as {\"solver\": \"auto\"}.");
        foreach ((int index, InstanceEntry entry) in options.Instances.Index())
            Try($"instances[{index}]: ", () => Check(entry));
        if (Try("", () => options.ApplyTo(new())))
        {
            foreach ((int index, SolverEntry entry) in options.Solvers.Index())
                Try($"solvers[{index}]: ", () => Check(entry, entry.ToOptions(options)));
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

    private static void Check(SolverEntry entry, SolveOptions options)
    {
        if (entry.Command is null)
        {
            if (entry.Version is not null)
                throw new InvalidInputException("'version' goes with 'command'.");
            Solver.Validate(options, null);
            return;
        }

        if (string.IsNullOrWhiteSpace(entry.Command.FirstOrDefault())
            || entry.Command.Any(word => word?.Contains('\0', StringComparison.Ordinal) != false))
            throw new InvalidInputException("'command' needs a program and its arguments, such as [\"./solve\", \"{file}\"].");
        if (entry is not { Solver: SolveOptions.Auto, WarmStart: SolveOptions.Auto }
            or not { Ssit: null, Reduce: false, Formulation: null, Parameters.Count: 0 })
            throw new InvalidInputException("Keys other than 'name', 'version' and the limits do not go with 'command'.");
        _ = ExternalProgram.Arguments(entry.Command, "", options);
    }

    private static void Check(InstanceEntry entry)
    {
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
        _ = entry.AllSeeds();
        foreach (Dictionary<string, string> parameters in entry.Grid())
            Generator.Validate(entry.Generator!, parameters);
    }
}
