using FtSched.Bounds;
using FtSched.Engine;
using FtSched.Exact.Native;
using FtSched.Exact.Refuting;
using Google.OrTools.LinearSolver;

namespace FtSched.Exact.Patterns;

/// <summary>
/// Gives each intervention a value and each technician's day a price, so that no team can earn more in a day than it
/// costs, and yet the work is worth more than the staff. They come from column generation over patterns: a team with
/// its day's work. Unlike team prices, this sees that a team stays together all day.
/// </summary>
internal sealed class PatternPrices : IMeasureSource
{
    private const int MostRounds = 400;

    // In days, or as a share of the excess.
    private const double Tolerance = 1e-4;
    private const double DeepEnough = 0.7;

    private readonly Instance instance;
    private readonly LinearProgram program;
    private readonly Constraint[] demands;
    private readonly Shift whole;
    private readonly Shift part;

    public PatternPrices(Instance instance, TightTeams teams, CancellationToken token)
    {
        this.instance = instance;
        program = new LinearProgram(0, token);
        demands = Array.ConvertAll(instance.Duration, _ => program.AddAtLeast(0));
        whole = new Shift(instance, teams, program, demands, token);
        part = new Shift(instance, teams, program, demands, token);
        for (int intervention = 0; intervention < instance.Count; intervention++)
        {
            int team = 0;
            while ((teams.AbilitiesOf(team)[intervention / 64] >> intervention & 1) == 0)
                team++;
            whole.Add(team, [intervention]);
        }
    }

    public IReadOnlyList<Measure> Against(Period period, double[] shares)
    {
        int rest = period.To % instance.DayLength;
        whole.Set(AllBy(instance.DayLength), Presence.Of(instance, period, length => length > rest ? 1 : 0));
        part.Set(AllBy(rest), Presence.Of(instance, period, length => length > rest ? 0 : 1));
        for (int intervention = 0; intervention < shares.Length; intervention++)
            demands[intervention].SetLb(shares[intervention]);

        for (int round = 0; round < MostRounds; round++)
        {
            if (program.Solve() is not { } excess || excess < Tolerance)
                break;
            int[] values = Array.ConvertAll(demands, Shift.ValueOf);
            int[] wholePrices = whole.Prices(), partPrices = part.Prices();
            if (whole.TryKnownTeams(values, wholePrices) | part.TryKnownTeams(values, partPrices))
                continue;
            if ((whole.TryAllTeams(values, wholePrices), part.TryAllTeams(values, partPrices))
                is not (int wholeSurcharge, int partSurcharge))
            {
                continue;
            }

            var measure = ToMeasure(values, Raise(wholePrices, wholeSurcharge), Raise(partPrices, partSurcharge), rest);
            double work = shares.Zip(values, (share, value) => share * value).Sum();
            double proven = (work - measure.Supply(period)) / Shift.Scale;
            if (proven >= DeepEnough * excess || wholeSurcharge + partSurcharge == 0)
                return proven > Tolerance ? [measure] : [];
        }

        return [];

        int[] AllBy(int due) => Array.ConvertAll(instance.Duration, _ => due);

        Resource Raise(int[] prices, int surcharge) =>
            Resource.Of(instance, Array.ConvertAll(prices, price => price + surcharge), [], default);
    }

    public void Dispose() => program.Dispose();

    private Measure ToMeasure(int[] values, Resource wholeDay, Resource partOfDay, int partLength)
    {
        int dayLength = instance.DayLength;
        return new(Array.ConvertAll(values, value => (long)value), Supply, new(BoundCause.Teams));

        long Supply(Period period)
        {
            int first = period.From / dayLength, last = period.To / dayLength;
            return first >= last
                ? Piece(first, period.To - period.From)
                : Piece(first, dayLength - period.From % dayLength)
                    + wholeDay.Before(last) - wholeDay.Before(first + 1)
                    + Piece(last, period.To % dayLength);
        }

        long Piece(int day, int length) =>
            length <= 0 ? 0 : length <= partLength ? Math.Min(partOfDay.On(day), wholeDay.On(day)) : wholeDay.On(day);
    }
}
