namespace Satchel.Modeling;

/// <summary>Binary variables that say whether any of some copies is taken. Their values follow from those of the copies.</summary>
internal sealed class PresenceFlags(Model model)
{
    private readonly List<(Variable Flag, LinearExpression Copies)> flags = [];

    /// <summary>A flag for a sum of copies. The caller adds the rows that tie them together.</summary>
    public Variable Add(LinearExpression copies, string? name = null)
    {
        Variable flag = model.AddBinary(name);
        flags.Add((flag, copies));
        return flag;
    }

    /// <summary>Sets the flags, once the copies have their values.</summary>
    public void Write(decimal[] values)
    {
        foreach ((Variable flag, LinearExpression copies) in flags)
        {
            bool isPresent = copies.Constant > 0;
            for (int term = 0; term < copies.Count && !isPresent; term++)
                isPresent = values[copies[term].Variable] > 0;
            values[flag.Index] = isPresent ? 1 : 0;
        }
    }
}
