namespace Satchel.Instances;

/// <summary>What an empty cell means in a table's column of numbers.</summary>
public enum BlankNumbers
{
    /// <summary>It is an error.</summary>
    Error,

    /// <summary>It is 0.</summary>
    Zero,

    /// <summary>Its row is left out, with a warning.</summary>
    Skip,
}
