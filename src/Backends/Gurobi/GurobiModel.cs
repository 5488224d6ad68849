using System.Runtime.InteropServices;
using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>
/// A model inside Gurobi, with an environment of its own, since threads may not share one. It turns error codes into exceptions.
/// Attribute names are UTF-8 literals, which end in a zero byte.
/// </summary>
internal sealed unsafe partial class GurobiModel(GurobiApi api) : IDisposable
{
    private nint environment;
    private GCHandle<GurobiModel> self;
    private (Action<nint, int>? Listener, CancellationToken Cancellation) call;

    private nint Handle { get; set; }

    /// <summary>A model has a copy of the environment that it was made in. The copy holds its parameters and its errors.</summary>
    private nint CurrentEnvironment => Handle == 0 ? environment : api.GetEnv(Handle);

    /// <summary>Takes a licence and makes a model with nothing in it, to be minimised. Dispose of it even if this throws.</summary>
    public void Open(SolveOptions options)
    {
        StartEnvironment(options);
        nint created = 0;
        fixed (byte* name = "satchel"u8)
            Check(api.NewModel(environment, &created, name, 0, null, null, null, null, null));
        Handle = created;
        self = new(this);
        Check(api.SetCallbackFunc(Handle, &OnCallback, GCHandle<GurobiModel>.ToIntPtr(self)));
    }

    /// <summary>Adds variables: continuous ones if there are no types, and in no row if there are no entries.</summary>
    public void Add(
        ReadOnlySpan<double> costs,
        ReadOnlySpan<double> lower,
        ReadOnlySpan<double> upper,
        ReadOnlySpan<byte> types = default,
        SparseVectors entries = default)
    {
        fixed (int* starts = entries.Starts, rows = entries.Indices)
        fixed (double* coefficients = entries.Coefficients, cost = costs, least = Finite(lower), most = Finite(upper))
        fixed (byte* kinds = types)
            Check(api.AddVars(Handle, costs.Length, entries.Indices.Length, starts, rows, coefficients, cost, least, most, kinds, null));
        Check(api.UpdateModel(Handle));
    }

    public void Add(GurobiRows rows)
    {
        fixed (int* starts = CollectionsMarshal.AsSpan(rows.Starts), columns = CollectionsMarshal.AsSpan(rows.Columns))
        fixed (double* coefficients = CollectionsMarshal.AsSpan(rows.Coefficients), sides = CollectionsMarshal.AsSpan(rows.Sides))
        fixed (byte* senses = CollectionsMarshal.AsSpan(rows.Senses))
        {
            if (rows.Sides.Count > 0)
                Check(api.AddConstrs(Handle, rows.Sides.Count, rows.Columns.Count, starts, columns, coefficients, senses, sides, null));
        }

        Check(api.UpdateModel(Handle));
    }

    /// <summary>Solves, or goes on from where a limit stopped the last call. The time limit counts from this call.</summary>
    /// <param name="timeLimit">Null for none.</param>
    /// <param name="listener">Gets each callback's data and place. It must not throw.</param>
    /// <param name="cancellation">Ends the call.</param>
    public GurobiStatus Optimize(TimeSpan? timeLimit, Action<nint, int>? listener, CancellationToken cancellation)
    {
        SetParameter("TimeLimit", Math.Max(0, timeLimit?.TotalSeconds ?? GurobiApi.Infinity));
        call = (listener, cancellation);
        int code;
        using (cancellation.Register(() => api.Terminate(Handle)))
            code = api.Optimize(Handle);
        if ((GurobiError)code is GurobiError.OutOfMemory or GurobiError.Numeric)
            return (GurobiError)code == GurobiError.Numeric ? GurobiStatus.Numeric : GurobiStatus.MemoryLimit;
        Check(code);
        return (GurobiStatus)(Integer("Status"u8) ?? 0);
    }

    public void SetParameter(string name, double value) => new GurobiParameters(api, CurrentEnvironment).Set(name, value);

    /// <summary>Forgets the solution and the basis.</summary>
    public void Reset() => Check(api.Reset(Handle, 0));

    /// <summary>An attribute's value; null if Gurobi has none at present.</summary>
    public int? Integer(ReadOnlySpan<byte> attribute)
    {
        int value;
        fixed (byte* name = attribute)
            return api.GetIntAttr(Handle, name, &value) == 0 ? value : null;
    }

    /// <inheritdoc cref="Integer"/>
    public double? Real(ReadOnlySpan<byte> attribute)
    {
        double value;
        fixed (byte* name = attribute)
            return api.GetDblAttr(Handle, name, &value) == 0 ? value : null;
    }

    /// <summary>Reads an attribute of each variable or row. Returns whether Gurobi has it at present.</summary>
    public bool TryRead(ReadOnlySpan<byte> attribute, Span<double> values)
    {
        fixed (byte* name = attribute)
        fixed (double* target = values)
            return values.IsEmpty || api.GetDblAttrArray(Handle, name, 0, values.Length, target) == 0;
    }

    /// <summary>Sets an attribute of the given variables.</summary>
    public void Write(ReadOnlySpan<byte> attribute, ReadOnlySpan<int> variables, ReadOnlySpan<double> values)
    {
        fixed (byte* name = attribute)
        fixed (int* indices = variables)
        fixed (double* source = Finite(values))
            Check(api.SetDblAttrList(Handle, name, variables.Length, indices, source));
    }

    /// <summary>Reads a whole-numbered attribute of each variable or row. Returns whether Gurobi has it at present.</summary>
    public bool TryRead(ReadOnlySpan<byte> attribute, Span<int> values)
    {
        fixed (byte* name = attribute)
        fixed (int* target = values)
            return values.IsEmpty || api.GetIntAttrArray(Handle, name, 0, values.Length, target) == 0;
    }

    /// <summary>Sets a whole-numbered attribute of each variable or row.</summary>
    public void Write(ReadOnlySpan<byte> attribute, ReadOnlySpan<int> values)
    {
        fixed (byte* name = attribute)
        fixed (int* source = values)
            Check(values.IsEmpty ? 0 : api.SetIntAttrArray(Handle, name, 0, values.Length, source));
    }

    public void SetCoefficient(int row, int variable, double value) => Check(api.ChgCoeffs(Handle, 1, &row, &variable, &value));

    public void Dispose()
    {
        if (Handle != 0)
            api.FreeModel(Handle);
        if (environment != 0)
            api.FreeEnv(environment);
        Handle = 0;
        environment = 0;
        self.Dispose();
    }

    [UnmanagedCallersOnly]
    private static int OnCallback(nint handle, nint data, int where, nint model) =>
        GCHandle<GurobiModel>.FromIntPtr(model).Target.Hear(data, where);

    private static double[] Finite(ReadOnlySpan<double> numbers) => Array.ConvertAll(numbers.ToArray(), GurobiApi.Finite);

    private int Hear(nint data, int where)
    {
        call.Listener?.Invoke(data, where);

        // A request to end that came just before the search began may have been forgotten.
        if (call.Cancellation.IsCancellationRequested)
            api.Terminate(Handle);
        return 0;
    }

    private void Check(int code)
    {
        if (code == 0)
            return;
        string cause = $"{api.LastError(CurrentEnvironment)} (Error {code}.)";
        throw (GurobiError)code switch
        {
            GurobiError.NoLicence => new SolverUnavailableException(
                $"Gurobi has no valid licence here. {cause} Set GRB_LICENSE_FILE to your gurobi.lic, or use another solver, such as scip."),
            GurobiError.SizeLimitExceeded => new InvalidInputException(
                $"The model, of {Integer("NumVars"u8)} variables and {Integer("NumConstrs"u8)} constraints, is too large for this Gurobi "
                + $"licence; the free one allows 2,000 of each. {cause} Use a full licence or another solver, such as scip."),
            GurobiError.Network or GurobiError.JobRejected or GurobiError.Cloud or GurobiError.ComputeServerWorker
                or GurobiError.Security => new SolverUnavailableException($"Gurobi could not use its server. {cause}"),
            _ => new InvalidOperationException($"Gurobi failed. {cause}"),
        };
    }

    /// <summary>Parameters are set before the start, as those of licences and servers must be; the model inherits them all.</summary>
    private void StartEnvironment(SolveOptions options)
    {
        nint created = 0;
        int code = api.EmptyEnv(&created);
        environment = created;
        if (code == 0)
        {
            new GurobiParameters(api, environment).Apply(options);
            code = api.StartEnv(environment);
        }

        if (code != 0 && (GurobiError)code != GurobiError.NoLicence)
            throw new SolverUnavailableException($"Gurobi could not start. {api.LastError(environment)} (Error {code}.)");
        Check(code);
    }
}
