namespace Satchel.Instances;

/// <summary>What a column means for the problem.</summary>
internal enum Role
{
    Name,
    Value,

    /// <summary>The first resource.</summary>
    Weight,
    Quantity,
    Group,
    Required,

    /// <summary>The items without which this one is not taken.</summary>
    Depends,
}
