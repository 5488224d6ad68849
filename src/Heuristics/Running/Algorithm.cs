namespace Satchel.Heuristics;

/// <summary>An algorithm that is written for a family's normal form, to which <see cref="NativeRun"/> brings the problem.</summary>
internal sealed class Algorithm : ICatalogued
{
    private readonly int problems;

    private Algorithm(SolverInfo info, Action<Instance, Search> run)
    {
        Info = info;
        Run = run;
        foreach (ProblemKind problem in info.Problems)
            problems |= 1 << (int)problem;
    }

    public SolverInfo Info { get; }

    public Action<Instance, Search> Run { get; }

    public string Name => Info.Name;

    public IReadOnlyList<string> Parameters => Info.Parameters;

    public static Algorithm Of<TInstance>(
        string name, SolverKind kind, ProblemKind[] problems, Action<TInstance, Search> run, string description,
        params SolverParameter[] parameters)
        where TInstance : Instance =>
        new(new(name, kind, problems.AsReadOnly(), description, parameters), (instance, search) => run((TInstance)instance, search));

    public bool CanSolve(Problem problem) => ((problems >> (int)problem.Kind) & 1) != 0 && Family.Find(problem) is not null;

    public void Solve(Problem problem, SolveContext context) => NativeRun.Run(problem, this, context.Incumbent);
}
