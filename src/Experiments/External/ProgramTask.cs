using System.Globalization;
using Satchel.Instances;
using Satchel.Modeling;

namespace Satchel.Experiments;

/// <summary>A solution that has passed the checker, with its worth.</summary>
internal sealed record CheckedSolution(decimal Objective, Selection Selection, ModelSolution? Values = null);

/// <summary>An instance as an outside program meets it: the file that it reads, and the words in which it gives a solution.</summary>
internal abstract class ProgramTask
{
    public static ProgramTask Of(LoadedInstance instance) =>
        instance is ProblemInstance knapsack ? new OfProblem(knapsack.Problem) : new OfModel(((ModelInstance)instance).Model);

    public static decimal Number(string word) =>
        decimal.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number)
            ? number
            : throw new ProgramFailedException($"{Quote(word)} is not a number.");

    /// <summary>Returns the path of the file.</summary>
    public abstract string WriteInstance(string folder);

    /// <exception cref="ProgramFailedException">The words are not a solution.</exception>
    public abstract CheckedSolution Check(string[] words);

    private static string Quote(string word) => word.Length <= 40 ? $"'{word}'" : $"'{word[..40]}...'";

    private static ProgramFailedException Refused(string violation) => new($"The checker refused the solution. {violation}");

    private sealed class OfProblem(Problem problem) : ProgramTask
    {
        public override string WriteInstance(string folder)
        {
            string path = Path.Combine(folder, FormatCatalogue.WriterFor(problem, null) is JsonFormat ? "instance.json" : "instance.txt");
            ProblemFile.Write(problem, path);
            return path;
        }

        public override CheckedSolution Check(string[] words)
        {
            Selection selection = new(words.Select(ToPick));
            Verdict verdict = problem.Check(selection);
            return verdict.IsFeasible ? new(verdict.Objective, selection) : throw Refused(verdict.Violations[0]);
        }

        private static Pick ToPick(string word)
        {
            string[] placed = word.Split('@', 2);
            string[] counted = placed[0].Split(':', 2);
            string[] kind = placed.ElementAtOrDefault(1)?.Split('.', 2) ?? ["0"];
            string[] copies = kind.ElementAtOrDefault(1)?.Split('x', 2) ?? ["0"];
            return int.TryParse(counted[0], CultureInfo.InvariantCulture, out int item)
                && long.TryParse(counted.ElementAtOrDefault(1) ?? "1", CultureInfo.InvariantCulture, out long count)
                && int.TryParse(kind[0], CultureInfo.InvariantCulture, out int knapsack)
                && long.TryParse(copies[0], CultureInfo.InvariantCulture, out long copy)
                && long.TryParse(copies.ElementAtOrDefault(1) ?? "1", CultureInfo.InvariantCulture, out long repeat)
                ? new(item, count, knapsack) { Copy = copy, Repeat = repeat }
                : throw new ProgramFailedException(
                    $"{Quote(word)} is not ITEM, ITEM:COUNT or ITEM@KNAPSACK. A KNAPSACK may end in .COPY or .COPYxREPEAT.");
        }
    }

    private sealed class OfModel(Model model) : ProgramTask
    {
        private readonly ModelSnapshot snapshot = new(model);
        private Dictionary<string, int> places = [];

        public override string WriteInstance(string folder)
        {
            string path = Path.Combine(folder, "instance.mps");
            ModelFile.Write(model, path);

            // The file may spell a name differently from the model, and keeps the order of the variables.
            Model written = ModelFile.Read(path);
            places = Enumerable.Range(0, model.VariableCount).ToDictionary(written.VariableTable.NameOf);
            return path;
        }

        public override CheckedSolution Check(string[] words)
        {
            decimal[] values = new decimal[model.VariableCount];
            foreach (string word in words)
            {
                int cut = word.LastIndexOf('=');
                if (cut < 0 || !places.TryGetValue(word[..cut], out int place))
                    throw new ProgramFailedException($"{Quote(word)} is not NAME=VALUE for a variable of the model.");
                decimal value = Number(word[(cut + 1)..]);
                decimal whole = Math.Round(value);
                values[place] =
                    snapshot.Domains[place].IsInteger && (double)Math.Abs(value - whole) <= ModelChecker.Tolerance ? whole : value;
            }

            return ModelChecker.FindViolation(snapshot, values) is { } violation
                ? throw Refused(violation)
                : new(ModelChecker.Worth(snapshot.Objective, values), Selection.Empty, new(snapshot, values));
        }
    }
}
