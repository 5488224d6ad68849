namespace Satchel.Experiments;

/// <summary>The first byte of each line that a worker sends. Lines that start otherwise are passed over.</summary>
internal enum Reply : byte
{
    /// <summary>It has started, and takes orders.</summary>
    Ready = 1,

    /// <summary>A solve begins, and with it the time and the memory that the solve is allowed.</summary>
    Solving = 2,

    /// <summary>The rest of the line is the run's record.</summary>
    Record = 3,

    /// <summary>The rest of the line says why the experiment cannot go on. This is no fault of a solver, and is not recorded.</summary>
    Refusal = 4,

    /// <summary>A solver was left running on its thread, where it would slow the next run. The record follows.</summary>
    RestartNeeded = 5,
}
