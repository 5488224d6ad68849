namespace Satchel.Experiments;

/// <summary>What an experiment's folder holds.</summary>
public sealed class ExperimentResult
{
    internal ExperimentResult(ReportContent report, string folder)
    {
        Runs =
        [
            .. from run in report.Campaign.Runs
               where run.Outcome is not null
               select new ExperimentRun(run.Instance, run.Solver.Name, run.Seed, run.Repetition, run.Outcome!),
        ];
        Missing = report.Campaign.Missing.Count;
        Contradictions = report.Contradictions;
        ReportPath = Path.GetFullPath(Path.Combine(folder, Report.Page));
    }

    /// <summary>The finished runs, in the order of the plan.</summary>
    public IReadOnlyList<ExperimentRun> Runs { get; }

    /// <summary>How many planned runs have not been made.</summary>
    public int Missing { get; }

    /// <summary>Claims of runs that cannot both be true, in words. If there are any, a solver or a known optimum is wrong.</summary>
    public IReadOnlyList<string> Contradictions { get; }

    /// <summary>The full path of the report's page.</summary>
    public string ReportPath { get; }
}
