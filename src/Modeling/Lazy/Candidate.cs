namespace Satchel.Modeling;

/// <summary>Values that meet all of a model but its lazy constraints, for a callback of <see cref="Model.AddLazy"/> to judge.</summary>
public sealed class Candidate
{
    private readonly ModelSolution solution;

    internal Candidate(ModelSolution solution) => this.solution = solution;

    /// <summary>The value of a variable. That of an integer variable is a whole number.</summary>
    /// <exception cref="InvalidInputException">The variable is not in the model that is being solved.</exception>
    public decimal ValueOf(Variable variable) => solution.ValueOf(variable);

    /// <summary>The value of an expression.</summary>
    /// <exception cref="InvalidInputException">One of its variables is not in the model that is being solved.</exception>
    public decimal ValueOf(LinearExpression expression) => solution.ValueOf(expression);
}
