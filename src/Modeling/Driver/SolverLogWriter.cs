using System.Globalization;
using System.Text;

namespace Satchel.Modeling;

/// <summary>What a back end writes its log to. It passes on whole lines, so that those of solvers in a race do not mix.</summary>
internal sealed class SolverLogWriter(Incumbent incumbent, string prefix) : TextWriter(CultureInfo.InvariantCulture)
{
    private readonly StringBuilder line = new();

    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(string? value)
    {
        lock (line)
        {
            foreach (char letter in value ?? "")
            {
                if (letter == '\n')
                    EndLine();
                else if (letter != '\r')
                    line.Append(letter);
            }
        }
    }

    private void EndLine()
    {
        incumbent.WriteToSolverLog(prefix + line);
        line.Clear();
    }
}
