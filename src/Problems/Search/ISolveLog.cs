namespace Satchel;

/// <summary>Receives the events of a solve. It keeps the logging library out of this assembly, and out of solves that do not log.</summary>
internal interface ISolveLog
{
    void Started(SolveOptions options);

    void Improved(Improvement improvement);

    /// <summary>An SSIT phase after the first has begun. Phases count from 1.</summary>
    void PhaseBegan(int phase, double tolerance, decimal? objective, decimal? bound);

    void Told(string message);

    void Ended(Result result);
}
