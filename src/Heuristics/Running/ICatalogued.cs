namespace Satchel.Heuristics;

/// <summary>One of our algorithms, as against a user's. It has an entry in the catalogue, and always gives a bound.</summary>
internal interface ICatalogued : IAlgorithm
{
    SolverInfo Info { get; }
}
