namespace Satchel;

/// <summary>The families of problem. The command, profiles and JSON spell them in lower case.</summary>
public enum ProblemKind
{
    /// <summary>The 0-1 knapsack problem.</summary>
    Kp = 0,

    /// <summary>The bounded knapsack problem.</summary>
    Bkp = 1,

    /// <summary>The unbounded knapsack problem.</summary>
    Ukp = 2,

    /// <summary>The subset-sum problem.</summary>
    Ssp = 3,

    /// <summary>The multiple-choice knapsack problem.</summary>
    Mckp = 4,

    /// <summary>The discounted knapsack problem.</summary>
    Dkp = 5,

    /// <summary>The multiple knapsack problem.</summary>
    Mksp = 6,

    /// <summary>The multidimensional knapsack problem, which has several resources.</summary>
    Mdkp = 7,

    /// <summary>A general mixed-integer model.</summary>
    Mip = 8,

    /// <summary>Bin packing and cutting stock: everything is packed, into knapsacks that have a cost or a quantity.</summary>
    Bpp = 9,

    /// <summary>The generalised assignment problem: items go to given knapsacks, at numbers that may depend on the pair.</summary>
    Gap = 10,

    /// <summary>The minimum knapsack problem: the least cost in one knapsack, as in covering and change-making.</summary>
    Minkp = 11,
}
