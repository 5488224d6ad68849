using Satchel.Modeling;
using static Satchel.Runner.Words;

namespace Satchel.Runner;

/// <summary>A model's solution for a person: the variables that are not 0, and the objective.</summary>
internal static class ModelAnswerText
{
    public static void Write(TextWriter output, ModelSubject subject, Result result)
    {
        Model model = subject.Model;
        int integers = Enumerable.Range(0, model.VariableCount).Count(index => model.GetVariable(index).Kind != VariableKind.Continuous);
        string size = $"{Count(model.VariableCount, "variable")} ({integers} integer), {Count(model.ConstraintCount, "constraint")}";
        output.WriteLine($"{Printable(model.Name ?? "model")}: {subject.Kind.Code()}, {size}");
        KeyValuePair<string, decimal>[] values = [.. result.ValuesByName().Where(variable => variable.Value != 0)];
        PlainTable.Write(
            output,
            values.Length,
            new("Variable", row => values[row].Key, IsText: true),
            new("Value", row => Number(values[row].Value)));
        AnswerText.WritePhases(output, result.Phases);

        output.WriteLine();
        if (result.Objective is not null)
        {
            output.WriteLine($"Objective {Number(result.Objective)} ({(model.Maximizes ? "maximised" : "minimised")}); "
                + $"{Number(model.VariableCount - values.Length)} of {Count(model.VariableCount, "variable")} at 0.");
        }
    }
}
