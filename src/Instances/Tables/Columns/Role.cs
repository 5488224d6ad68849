namespace Satchel.Instances;

/// <summary>The part that a column plays.</summary>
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
