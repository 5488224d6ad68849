namespace Satchel.Tests;

/// <summary>A test that needs a POSIX shell, signals or /proc, and so is skipped on Windows.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = Reason;

    public static string Reason => OperatingSystem.IsWindows() ? "It needs a POSIX shell, signals or /proc." : null;
}

/// <inheritdoc cref="UnixFactAttribute"/>
internal sealed class UnixTheoryAttribute : TheoryAttribute
{
    public UnixTheoryAttribute() => Skip = UnixFactAttribute.Reason;
}
