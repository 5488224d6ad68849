namespace Satchel.Instances;

/// <summary>A way to lay problems out in a file. It keeps no state. <see cref="FormatCatalogue"/> lists them all.</summary>
internal abstract class FileFormat(string name, params ProblemKind[] kinds)
{
    public string Name => name;

    /// <summary>Whether its files have the very shape of another format's, so that the caller must name it or its kind.</summary>
    public virtual bool MustBeNamed => false;

    public bool Holds(ProblemKind kind) => Array.IndexOf(kinds, kind) >= 0;

    /// <summary>Whether the file looks like this format. Faults are for <see cref="Read"/> to find.</summary>
    public abstract bool Matches(Outline outline);

    /// <summary>Hands the file's instances to the reading.</summary>
    public abstract void Read(Reading reading);

    /// <summary>Whether the file can be read in this format without a fault.</summary>
    public bool IsWhole(Source source)
    {
        try
        {
            Reading.Run(this, source, new());
            return true;
        }
        catch (InvalidInputException)
        {
            return false;
        }
    }
}
