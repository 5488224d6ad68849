using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using System.Text;
using Satchel.Backends;
using Satchel.Modeling;

namespace Satchel.Tests;

/// <summary>
/// Plays Gurobi's library behind unmanaged function pointers. Its signatures and numbers are written out from Gurobi's reference, not
/// shared with the binding. A call that Gurobi would forbid is noted in <see cref="Misuses"/>.
/// </summary>
internal sealed unsafe partial class GurobiStandIn(string version = "13.0.0")
{
    private readonly Version version = new(version);
    private readonly ConcurrentDictionary<nint, object> live = [];
    private readonly ConcurrentDictionary<string, Delegate> exports = [];
    private long handles;

    private delegate void VersionCall(int* major, int* minor, int* technical);
    private delegate int EmptyCall(nint* environment);
    private delegate int VersionedEmptyCall(nint* environment, int major, int minor, int technical);
    private delegate int HandleCall(nint handle);
    private delegate void VoidCall(nint handle);
    private delegate nint PointerCall(nint handle);
    private delegate int NameCall(nint handle, nint name);
    private delegate int SetIntCall(nint handle, nint name, int value);
    private delegate int SetRealCall(nint handle, nint name, double value);
    private delegate int PointersCall(nint handle, nint first, nint second);
    private delegate int ArrayCall(nint model, nint name, int first, int length, double* values);
    private delegate int ListCall(nint model, nint name, int length, int* indices, double* values);
    private delegate int ResetCall(nint model, int clearsAll);
    private delegate int AddColumnsCall(
        nint model, int count, int nonzeros, int* starts, int* rows, double* values,
        double* costs, double* lower, double* upper, byte* types, nint names);
    private delegate int CallbackGetCall(nint data, int where, int what, double* result);
    private delegate int NewModelCall(
        nint environment, nint* model, nint name, int count, double* costs, double* lower, double* upper, byte* types, nint names);
    private delegate int AddRowsCall(
        nint model, int count, int nonzeros, int* starts, int* columns, double* values, byte* senses, double* sides, nint names);

    public IBackend Backend => new GurobiBackend(_ => new(Find));

    /// <summary>What GRBstartenv returns: 10009 without a licence.</summary>
    public int StartError { get; init; }

    public bool IsSizeLimited { get; init; }

    public ConcurrentQueue<string> Misuses { get; } = [];

    /// <summary>Every model that was made.</summary>
    public ConcurrentQueue<StandInModel> Models { get; } = [];

    /// <summary>Waits for the search's thread to free all that it made, and expects that no rule was broken.</summary>
    public void ExpectProperUse()
    {
        Assert.True(SpinWait.SpinUntil(() => live.IsEmpty, TimeSpan.FromSeconds(30)), "Something was never freed.");
        Assert.Empty(Misuses);
    }

    public nint Find(string name) =>
        exports.GetOrAdd(name, Export) is { } function ? Marshal.GetFunctionPointerForDelegate(function) : 0;

    private static string Text(nint text) => Marshal.PtrToStringUTF8(text);

    private static T[] Copy<T>(T* items, int count)
        where T : unmanaged => new Span<T>(items, count).ToArray();

    private static int TypeOf(string parameter) => parameter.ToLowerInvariant() switch
    {
        "outputflag" or "logtoconsole" or "seed" or "threads" or "mipfocus" or "method" or "lazyconstraints" => 1,
        "mipgap" or "mipgapabs" or "cutoff" or "softmemlimit" or "timelimit" or "heuristics" or "intfeastol" or "feasibilitytol" => 2,
        "logfile" or "tokenserver" => 3,
        _ => -1,
    };

    private Delegate Export(string name) => name switch
    {
        "GRBversion" => new VersionCall((major, minor, technical) =>
            (*major, *minor, *technical) = (version.Major, version.Minor, version.Build)),
        "GRBemptyenv" when version != new Version(12, 0, 0) => new EmptyCall(EmptyEnvironment),
        "GRBemptyenvinternal" when version.Major >= 12 => new VersionedEmptyCall((environment, major, minor, technical) =>
            new Version(major, minor, technical) == version ? EmptyEnvironment(environment) : Misuse("another version was named")),
        "GRBstartenv" => new HandleCall(handle => With<StandInEnvironment>(handle, StartEnvironment)),
        "GRBfreeenv" => new VoidCall(handle => With<StandInEnvironment>(handle, _ => FreeEnvironment(handle))),
        "GRBgeterrormsg" => new PointerCall(handle =>
            Get<StandInEnvironment>(handle) is { } environment ? Marshal.UnsafeAddrOfPinnedArrayElement(environment.Error, 0) : 0),
        "GRBgetparamtype" => new NameCall((handle, key) => With<StandInEnvironment>(handle, _ => TypeOf(Text(key)))),
        "GRBsetintparam" => new SetIntCall((handle, key, value) => SetParameter(handle, Text(key), 1, value)),
        "GRBsetdblparam" => new SetRealCall((handle, key, value) => SetParameter(handle, Text(key), 2, value)),
        "GRBsetstrparam" => new PointersCall((handle, key, value) => SetParameter(handle, Text(key), 3, Text(value))),
        "GRBnewmodel" => new NewModelCall(NewModel),
        "GRBfreemodel" => new HandleCall(handle => With<StandInModel>(handle, model => Free(model.Environment) + Free(handle))),
        "GRBgetenv" => new PointerCall(handle => Get<StandInModel>(handle)?.Environment ?? 0),
        "GRBaddconstrs" => new AddRowsCall(AddRows),
        "GRBupdatemodel" => new HandleCall(handle => With<StandInModel>(handle, _ => 0)),
        "GRBgetintattr" => new PointersCall((handle, key, value) =>
            With<StandInModel>(handle, model => GetInteger(model, Text(key), value))),
        "GRBgetdblattr" => new PointersCall((handle, key, value) => With<StandInModel>(handle, model => GetReal(model, Text(key), value))),
        "GRBgetdblattrarray" => new ArrayCall(GetArray),
        "GRBsetdblattrlist" => new ListCall(SetList),
        "GRBaddvars" => new AddColumnsCall(AddColumns),
        "GRBreset" => new ResetCall((handle, _) => Change(handle, model => model.Reset())),
        "GRBsetcallbackfunc" => new PointersCall((handle, function, data) => Change(handle, model => model.Callback = (function, data))),
        "GRBcbget" => new CallbackGetCall(CallbackGet),
        "GRBoptimize" => new HandleCall(handle => With<StandInModel>(handle, model => Optimize(handle, model))),
        "GRBterminate" => new VoidCall(handle => Change(handle, model => model.IsTerminated = true)),
        _ => ExportConstruct(name),
    };

    private int EmptyEnvironment(nint* environment)
    {
        *environment = Keep(new StandInEnvironment());
        return 0;
    }

    private int StartEnvironment(StandInEnvironment environment)
    {
        if (environment.IsStarted || environment.Parameters.GetValueOrDefault("LogToConsole") is not 0)
            return Misuse("an environment was started twice, or so that it prints");
        environment.IsStarted = StartError == 0;
        return Fail(environment, StartError, StartError == 10009 ? "No Gurobi license found" : "Could not reach the server");
    }

    private int FreeEnvironment(nint handle) =>
        live.Values.OfType<StandInModel>().Any(model => model.Parent == handle || model.Environment == handle)
            ? Misuse("an environment was freed before its model")
            : Free(handle);

    private int SetParameter(nint handle, string name, int type, object value) => With<StandInEnvironment>(handle, environment =>
    {
        if (TypeOf(name) != type || (environment.Parameters.Count == 0 && (name, value) is not ("OutputFlag", 0)))
            return Misuse($"{name} was set with the wrong type, or while Gurobi would print it");
        if (value is < 0 or > 2_000_000_000 or < 0.0 or > 1e100 || (name == "TokenServer" && environment.IsStarted))
            return Fail(environment, 10008, $"Unable to set parameter {name}");
        environment.Parameters[name] = value;
        return 0;
    });

    private static int Fail(StandInEnvironment environment, int code, string message)
    {
        Encoding.UTF8.GetBytes(message + '\0', environment.Error);
        return code;
    }

    private nint Keep(object made)
    {
        nint handle = (nint)Interlocked.Increment(ref handles);
        live[handle] = made;
        return handle;
    }

    private int Free(nint handle) => live.TryRemove(handle, out _) ? 0 : Misuse("something was freed twice");

    private T Get<T>(nint handle)
        where T : class
    {
        var found = live.GetValueOrDefault(handle) as T;
        if (found is null)
            Misuse($"a handle is no live {typeof(T).Name}");
        return found;
    }

    /// <summary>No exception may cross the unmanaged boundary.</summary>
    private int With<T>(nint handle, Func<T, int> call)
        where T : class
    {
        try
        {
            return Get<T>(handle) is { } found ? call(found) : 10002;
        }
        catch (Exception error)
        {
            return Misuse(error.ToString());
        }
    }

    private int Change(nint handle, Action<StandInModel> change) => With<StandInModel>(handle, model =>
    {
        change(model);
        return 0;
    });

    private int Misuse(string what)
    {
        Misuses.Enqueue(what);
        return 10003;
    }
}
