namespace Satchel.Modeling;

/// <summary>The ability of a back end to keep a linear program alive between solves.</summary>
internal interface IRelaxationBackend
{
    /// <summary>Makes a linear program with no row and no column.</summary>
    IRelaxationSession Open(bool maximises, SolveOptions options);

    /// <summary>The options of a MIP solve, less what a linear program on this back end does not take.</summary>
    SolveOptions ForRelaxation(SolveOptions options) => options;
}

/// <summary>
/// A linear program inside a solver, with its basis. Arguments have been checked, and no batch is empty. Missing bounds are infinities.
/// </summary>
internal interface IRelaxationSession : IDisposable
{
    /// <summary>The simplex iterations of the last solve.</summary>
    int Iterations { get; }

    void AddColumns(ReadOnlySpan<double> costs, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, SparseVectors entries);

    void AddRows(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, SparseVectors entries);

    void SetColumnBounds(ReadOnlySpan<int> columns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    void SetCosts(ReadOnlySpan<int> columns, ReadOnlySpan<double> costs);

    void SetCoefficient(int row, int column, double value);

    /// <summary>Solves from the last basis, by the primal or the dual simplex method. There is at least one column.</summary>
    BackendStatus Solve(bool primal, TimeSpan? timeLimit, CancellationToken cancellation);

    /// <summary>Makes the next solve start from the slack basis.</summary>
    void ForgetBasis();

    /// <summary>Copies out the optimum, with reduced cost = cost − duals · column in either sense. Returns its objective.</summary>
    double Read(Span<double> values, Span<double> duals, Span<double> reducedCosts);
}
