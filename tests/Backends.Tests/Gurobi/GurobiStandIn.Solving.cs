using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace Satchel.Tests;

/// <summary>GRBoptimize, its callbacks, and the attributes that it leaves.</summary>
internal sealed unsafe partial class GurobiStandIn
{
    private static readonly byte[] LogLine = Pinned("Optimize a model\n\0"u8);

    /// <summary>Stands in for a clock: a call with a time limit runs out of time after this many nodes.</summary>
    public long NodesPerTimeLimit { get; init; } = long.MaxValue;

    /// <summary>Runs as GRBoptimize begins, before it forgets earlier requests to terminate.</summary>
    public Action BeforeSearch { get; init; }

    /// <summary>Runs before each node. A result other than 0 ends the call: with that status, or from 10001 with that error.</summary>
    public Func<StandInModel, int> BeforeNode { get; init; }

    /// <summary>The parameters of the model's own environment at each GRBoptimize.</summary>
    public ConcurrentQueue<Dictionary<string, object>> Calls { get; } = [];

    private static byte[] Pinned(ReadOnlySpan<byte> text)
    {
        byte[] pinned = GC.AllocateArray<byte>(text.Length, pinned: true);
        text.CopyTo(pinned);
        return pinned;
    }

    private int Optimize(nint handle, StandInModel model)
    {
        StandInEnvironment environment = Get<StandInEnvironment>(model.Environment);
        Calls.Enqueue(new(environment.Parameters));
        if (IsSizeLimited && Math.Max(model.Count, model.Rows.Count) > 2000)
            return Fail(environment, 10010, "Model too large for size-limited license");
        BeforeSearch?.Invoke();
        model.IsTerminated = false;
        bool isTimed = environment.Parameters.GetValueOrDefault("TimeLimit") is < 1e100;
        if (environment.Parameters["OutputFlag"] is 1)
            Call(handle, model, 6);
        int end = model.HasRay ? 5 : 0;
        for (long visited = 0; end == 0; visited++)
        {
            Call(handle, model, model.IsMip ? 3 : 0);
            end = BeforeNode?.Invoke(model) ?? 0;
            if (end == 0)
                end = model.IsTerminated ? 11 : isTimed && visited == NodesPerTimeLimit ? 9 : Step(handle, model);
        }

        model.Status = end > 10000 ? 1 : end;
        return end > 10000 ? Fail(environment, end, "The search broke down") : 0;
    }

    private int Step(nint handle, StandInModel model)
    {
        if (!model.IsMip)
            return model.SolveLinear();
        if (!model.Step(out double[] found))
            return model.Best is null ? 3 : 2;
        if (found is not null)
            Call(handle, model, 4);
        return 0;
    }

    private void Call(nint handle, StandInModel model, int where)
    {
        nint data = Keep(Tuple.Create(model, where));
        var callback = (delegate* unmanaged<nint, nint, int, nint, int>)model.Callback.Function;
        if (callback is not null)
            Assert.Equal(0, callback(handle, data, where, model.Callback.Data));
        Free(data);
    }

    private int CallbackGet(nint data, int where, int what, double* result) => With<Tuple<StandInModel, int>>(data, call =>
    {
        StandInModel model = call.Item1;
        Assert.Equal(call.Item2, where);
        if ((where, what) == (6, 6001))
        {
            *(nint*)result = Marshal.UnsafeAddrOfPinnedArrayElement(LogLine, 0);
            return 0;
        }

        double[] answer = (where, what) switch { (4, 4001) => model.Best, (3, 3001) or (4, 4004) => [model.Bound], _ => null };
        answer?.CopyTo(new Span<double>(result, answer.Length));
        return answer is null ? Misuse($"{what} was asked for at {where}") : 0;
    });

    private int GetInteger(StandInModel model, string name, nint result)
    {
        int? value = name switch
        {
            "Status" => model.Status,
            "SolCount" => model.Best is null || model.Status == 1 ? 0 : 1,
            "IsMIP" => model.IsMip ? 1 : 0,
            "NumVars" => model.Count,
            "NumConstrs" => model.Rows.Count,
            _ => null,
        };
        *(int*)result = value ?? 0;
        return value is null ? Misuse($"there is no int attribute {name}") : 0;
    }

    private int GetReal(StandInModel model, string name, nint result)
    {
        if (name is not ("ObjVal" or "ObjBound" or "NodeCount" or "IterCount"))
            return Misuse($"there is no double attribute {name}");
        if (model.Status == 1 || (name == "ObjVal" && model.Best is null) || (name == "ObjBound" && !model.IsMip))
            return Fail(Get<StandInEnvironment>(model.Environment), 10005, $"Unable to retrieve attribute '{name}'");

        // After numerical trouble the bound is nonsense.
        double bound = model.Status == 12 ? 1e6 : model.Bound;
        *(double*)result = name switch { "ObjVal" => model.Cost(model.Best), "ObjBound" => bound, _ => model.Nodes };
        return 0;
    }

    private int GetArray(nint handle, nint name, int first, int length, double* values) => Change(handle, model =>
    {
        double[] source = Text(name) switch { "X" => model.Best, "Pi" => model.Duals, "RC" => model.ReducedCosts, _ => null };
        Assert.NotNull(source);
        source.AsSpan(first, length).CopyTo(new(values, length));
    });
}
