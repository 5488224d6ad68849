using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>A HiGHS object: silent, at a gap of 0 and on one thread. Names given as bytes are literals, which end in a zero.</summary>
internal sealed unsafe class HighsInstance : SafeHandle
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly HighsApi api = HighsApi.Instance;

    /// <summary>The seconds that the user's parameters allow a run.</summary>
    private double ownTimeLimit = double.PositiveInfinity;

    public HighsInstance()
        : base(0, ownsHandle: true)
    {
        SetHandle(api.Create());
        Set("output_flag", "false");
        Set("threads", "1");
        Set("mip_rel_gap", "0");
        Set("mip_abs_gap", "0");
        Set("large_matrix_value", "1e21");
    }

    /// <summary>kHighsOptionType.</summary>
    private enum Kind
    {
        Bool,
        Int,
        Double,
        String,
    }

    public override bool IsInvalid => handle == 0;

    public nint Pointer => handle;

    /// <summary>Whether the last run ended in an error of presolve, solve or postsolve.</summary>
    public bool HasFailed => api.GetModelStatus(handle) is 3 or 4 or 5;

    public void Apply(SolveOptions options)
    {
        Set("random_seed"u8, options.Seed);
        foreach ((string name, string value) in options.Parameters)
        {
            if (name == "threads" && value != "1")
                throw new InvalidInputException("HiGHS's parameter 'threads' must stay 1: HiGHS keeps one thread count per process.");
            if (name == "objective_bound")
                throw RefusedParameters.HidesSolutions("HiGHS", name);
            if (name == "objective_target")
                throw RefusedParameters.NamesObjectiveValue("HiGHS", name);
            Set(name, value);
            if (name == "time_limit")
                ownTimeLimit = double.Parse(value, NumberStyles.Float, Invariant);
        }
    }

    public void Set(ReadOnlySpan<byte> name, int value)
    {
        fixed (byte* key = name)
            HighsApi.Check(api.SetIntOptionValue(handle, key, value));
    }

    public void Set(string name, string value)
    {
        fixed (byte* key = Encoding.UTF8.GetBytes(name + '\0'), text = Encoding.UTF8.GetBytes(value + '\0'))
        {
            Kind kind;
            if (api.GetOptionType(handle, key, (int*)&kind) == HighsApi.Error)
                throw new InvalidInputException($"HiGHS has no parameter '{name}'. Its names look like 'mip_max_nodes'.");
            int status = kind switch
            {
                Kind.Bool when bool.TryParse(value, out bool flag) => api.SetBoolOptionValue(handle, key, flag ? 1 : 0),
                Kind.Int when int.TryParse(value, Invariant, out int number) => api.SetIntOptionValue(handle, key, number),
                Kind.Double when double.TryParse(value, NumberStyles.Float, Invariant, out double real) && !double.IsNaN(real) =>
                    api.SetDoubleOptionValue(handle, key, real),
                Kind.String => api.SetStringOptionValue(handle, key, text),
                _ => HighsApi.Error,
            };
            if (status == HighsApi.Error)
                throw new InvalidInputException($"HiGHS's parameter '{name}', of type {kind.Code()}, cannot be '{value}'.");
        }
    }

    /// <summary>Limits the next run. HiGHS's own limit is on the time of all runs together.</summary>
    public void LimitTime(TimeSpan? limit)
    {
        double seconds = api.GetRunTime(handle) + Math.Clamp(limit?.TotalSeconds ?? ownTimeLimit, 0, ownTimeLimit);
        fixed (byte* key = "time_limit"u8)
            HighsApi.Check(api.SetDoubleOptionValue(handle, key, seconds));
    }

    public BackendStatus Run()
    {
        // Other code in the process may have fixed another thread count, and then HiGHS refuses to begin. 0 accepts whatever it is.
        if (api.Run(handle) == HighsApi.Error && api.GetModelStatus(handle) == 0)
        {
            Set("threads"u8, 0);
            api.Run(handle);
        }

        // kHighsModelStatus.
        return api.GetModelStatus(handle) switch
        {
            7 => BackendStatus.Optimal,
            8 => BackendStatus.Infeasible,
            9 or 10 => BackendStatus.InfeasibleOrUnbounded,
            13 => BackendStatus.TimeLimit,
            14 or 16 => BackendStatus.ParameterLimit,
            18 => BackendStatus.MemoryLimit,
            _ => BackendStatus.Interrupted,
        };
    }

    /// <summary>Makes the next run start from a basis, which HiGHS repairs if need be. Its statuses have the numbers of ours.</summary>
    public void SetBasis(Basis basis)
    {
        fixed (int* columns = Array.ConvertAll(basis.Variables, status => (int)status))
        fixed (int* rows = Array.ConvertAll(basis.Rows, status => (int)status))
        {
            if (api.SetBasis(handle, columns, rows) == HighsApi.Error)
                HighsApi.Check(api.ClearSolver(handle));
        }
    }

    /// <summary>The basis of the last run; null where it left none.</summary>
    public Basis? GetBasis(BackendModel model)
    {
        int[] ofColumns = new int[model.VariableCount];
        int[] ofRows = new int[model.RowCount];
        if (IntInfo("basis_validity"u8) != 1)
            return null;
        fixed (int* columns = ofColumns, rows = ofRows)
            HighsApi.Check(api.GetBasis(handle, columns, rows));
        return new(Array.ConvertAll(ofColumns, ToStatus), Array.ConvertAll(ofRows, ToStatus));

        static BasisStatus ToStatus(int status) => status <= (int)BasisStatus.Free ? (BasisStatus)status : BasisStatus.AtLower;
    }

    /// <summary>A figure of the last run; null where it left none.</summary>
    public int? IntInfo(ReadOnlySpan<byte> name) => Info(api.GetIntInfoValue, name);

    public long? LongInfo(ReadOnlySpan<byte> name) => Info(api.GetInt64InfoValue, name);

    public double? DoubleInfo(ReadOnlySpan<byte> name) => Info(api.GetDoubleInfoValue, name);

    protected override bool ReleaseHandle()
    {
        api.Destroy(handle);
        return true;
    }

    private T? Info<T>(delegate* unmanaged<nint, byte*, T*, int> read, ReadOnlySpan<byte> name)
        where T : unmanaged
    {
        T value;
        fixed (byte* key = name)
            return ((delegate* unmanaged<nint, byte*, void*, int>)read)(handle, key, &value) == 0 ? value : null;
    }
}
