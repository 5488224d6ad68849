namespace Satchel.Modeling;

/// <summary>
/// How far a model has been written. Two revisions of one model tell what reasoning on the earlier still holds for the later.
/// </summary>
/// <param name="Variables">The variables that have been added.</param>
/// <param name="Constraints">The constraints that have been added.</param>
/// <param name="Objectives">How often the objective has been set.</param>
internal readonly record struct Revision(int Variables, int Constraints, int Objectives)
{
    /// <summary>
    /// Whether all that has happened since can only take solutions away. A bound of the earlier model then holds, and a solution has
    /// the same worth in both.
    /// </summary>
    public bool OnlyRestricts(Revision earlier) => Objectives == earlier.Objectives;
}
