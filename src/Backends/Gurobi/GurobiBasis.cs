using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>Passes a basis to and from Gurobi, where each side of a range is a row of its own.</summary>
internal static class GurobiBasis
{
    private const int Basic = 0;
    private const int AtLower = -1;
    private const int AtUpper = -2;
    private const int Free = -3;

    public static void Write(GurobiModel model, GurobiRows rows, Basis basis)
    {
        model.Write("VBasis"u8, Array.ConvertAll(basis.Variables, status => status switch
        {
            BasisStatus.Basic => Basic,
            BasisStatus.AtLower => AtLower,
            BasisStatus.AtUpper => AtUpper,
            _ => Free,
        }));

        // Gurobi knows only whether a row binds, and calls that −1.
        model.Write("CBasis"u8, [.. rows.Origins.Zip(rows.Senses, (row, sense) => Binds(basis.Rows[row], (char)sense) ? AtLower : Basic)]);
    }

    /// <summary>Null if Gurobi has none, as after a barrier method without crossover.</summary>
    public static Basis? Read(GurobiModel model, GurobiRows rows, BackendModel source)
    {
        int[] ofVariables = new int[source.VariableCount];
        int[] ofSides = new int[rows.Origins.Count];
        if (!model.TryRead("VBasis"u8, ofVariables) || !model.TryRead("CBasis"u8, ofSides))
            return null;
        BasisStatus[] ofRows = [.. Enumerable.Repeat(BasisStatus.Basic, source.RowCount)];
        foreach (int side in Enumerable.Range(0, ofSides.Length).Where(side => ofSides[side] != Basic))
            ofRows[rows.Origins[side]] = rows.Senses[side] == '<' ? BasisStatus.AtUpper : BasisStatus.AtLower;
        return new(Array.ConvertAll(ofVariables, ToStatus), ofRows);
    }

    private static bool Binds(BasisStatus status, char sense) => sense switch
    {
        '<' => status == BasisStatus.AtUpper,
        '>' => status == BasisStatus.AtLower,
        _ => status != BasisStatus.Basic,
    };

    private static BasisStatus ToStatus(int status) => status switch
    {
        Basic => BasisStatus.Basic,
        AtLower => BasisStatus.AtLower,
        AtUpper => BasisStatus.AtUpper,
        _ => BasisStatus.Free,
    };
}
