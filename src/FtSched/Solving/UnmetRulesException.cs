using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Solving;

/// <summary>The run ended before any schedule met all the rules. That does not prove that none can.</summary>
public sealed class UnmetRulesException : TimeoutException
{
    internal UnmetRulesException(string message, ImmutableArray<Rule> rules)
        : base(message) => Rules = rules;

    /// <summary>The rules that were left, in the attempt that came nearest.</summary>
    public ImmutableArray<Rule> Rules { get; }
}
