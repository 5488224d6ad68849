namespace Satchel.Recognition;

/// <summary>A model in whole numbers, and the way back.</summary>
/// <param name="Program">Its rows and bounds.</param>
/// <param name="Gains">Its objective.</param>
/// <param name="Slacks">The variables whose values follow from the others.</param>
internal sealed record ReadModel(IntegerProgram Program, Gains Gains, Slacks Slacks);
