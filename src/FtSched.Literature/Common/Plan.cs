using FtSched.Engine;

namespace FtSched.Literature.Common;

/// <summary>A schedule of jobs under construction. It keeps the books; the methods keep the rules.</summary>
internal sealed class Plan
{
    public const int NoRoom = int.MaxValue;

    private readonly Instance instance;
    private readonly List<Day> days = [];

    public Plan(Workload workload)
    {
        Workload = workload;
        instance = workload.Instance;
        Jobs = workload.Jobs;
        Start = new int[Jobs.Length];
        TeamOf = new Team[Jobs.Length];
        Clear();
    }

    public Workload Workload { get; }

    public Job[] Jobs { get; }

    /// <summary>As in a <see cref="Draft"/>, but by job.</summary>
    public int[] Start { get; }

    /// <summary>Holds only for jobs that have a start.</summary>
    public Team[] TeamOf { get; }

    public int End(int job) => Start[job] + Jobs[job].Duration;

    public Day Day(int number)
    {
        while (days.Count <= number)
            days.Add(new Day(instance, Workload.Staff, days.Count));
        return days[number];
    }

    /// <summary>The day in which a time falls.</summary>
    public Day DayAt(int time) => Day(time / instance.DayLength);

    /// <summary>The first time that a job's predecessors, all scheduled, and the length of the day allow.</summary>
    public int Ready(int job)
    {
        int ready = 0;
        foreach (int predecessor in Jobs[job].Predecessors)
            ready = Math.Max(ready, End(predecessor));
        return ready == 0 ? 0 : instance.Days.FitForward(ready, Jobs[job].Duration);
    }

    /// <summary>
    /// The first start in a gap of a team's day, as if one job were not there; or <see cref="NoRoom"/>.
    /// </summary>
    public int FirstGap(Team team, int ready, int duration, int ignored = -1)
    {
        int start = Math.Max(ready, team.Day.Begin);
        foreach (int other in team.Work)
        {
            if (other == ignored)
                continue;
            if (start + duration <= Start[other])
                break;
            start = Math.Max(start, End(other));
        }

        return start + duration <= team.Day.End ? start : NoRoom;
    }

    /// <summary>The team of a day that can start a job first, as it is, and when; null if none can.</summary>
    public (Team? Team, int Start) FirstAbleTeam(Day day, Job job, int ready)
    {
        (Team? Team, int Start) best = (null, NoRoom);
        int duration = job.Duration, mostLoad = instance.DayLength - duration;
        var need = job.Need;
        foreach (var team in day.Teams)
        {
            if (team.Load <= mostLoad && team.Supply.Covers(need)
                && FirstGap(team, ready, duration) is var start && start < best.Start)
            {
                best = (team, start);
            }
        }

        return best;
    }

    public void Place(int job, Team team, int start)
    {
        int place = team.Work.Count;
        while (place > 0 && Start[team.Work[place - 1]] > start)
            place--;
        Insert(job, team, place);
        Start[job] = start;
    }

    /// <summary>Puts a job at a place in a team's order, and leaves its time to the caller.</summary>
    public void Insert(int job, Team team, int place)
    {
        team.Work.Insert(place, job);
        team.Load += Jobs[job].Duration;
        TeamOf[job] = team;
    }

    /// <summary>Takes a job from its team, which stays as it is. Returns the place that it had.</summary>
    public int Lift(int job)
    {
        var team = TeamOf[job];
        int place = team.Work.IndexOf(job);
        team.Work.RemoveAt(place);
        team.Load -= Jobs[job].Duration;
        return place;
    }

    /// <summary>What a team needs for all its work, or for all but one job.</summary>
    public void FindNeed(Team team, Tally need, int ignored = -1)
    {
        need.Clear();
        foreach (int job in team.Work)
        {
            if (job != ignored)
                need.RaiseTo(Jobs[job].Need);
        }
    }

    /// <summary>Finds t1 to t4, and returns the score.</summary>
    public long Score(Span<int> ends)
    {
        ends.Clear();
        for (int job = 0; job < Jobs.Length; job++)
        {
            if (Start[job] >= 0)
                ends[Jobs[job].Priority] = Math.Max(ends[Jobs[job].Priority], End(job));
        }

        ends[Instance.WholeSchedule] = Math.Max(Math.Max(ends[0], ends[1]), Math.Max(ends[2], ends[3]));
        return Weigh(ends);
    }

    public long Score() => Score(stackalloc int[Instance.PriorityCount]);

    public long Weigh(ReadOnlySpan<int> ends)
    {
        long score = 0;
        for (int priority = 0; priority < ends.Length; priority++)
            score += (long)instance.Weights[priority] * ends[priority];
        return score;
    }

    /// <summary>The technician-days that the teams take.</summary>
    public int Staffing() => days.Sum(day => day.Teams.Sum(team => team.Members.Count));

    public void Clear()
    {
        Array.Fill(Start, Draft.Waiting);
        foreach (var day in days)
        {
            while (day.Teams.Count > 0)
                day.Close(day.Teams[^1]);
        }
    }

    public void CopyFrom(Plan other)
    {
        Clear();
        foreach (var team in other.days.SelectMany(day => day.Teams))
        {
            var copy = Day(team.Day.Number).Open();
            copy.Join(team.Members);
            foreach (int job in team.Work)
                Insert(job, copy, copy.Work.Count);
        }

        other.Start.CopyTo(Start, 0);
    }

    /// <summary>With a day count, the work of later days is left waiting.</summary>
    public Draft ToDraft(int dayCount = int.MaxValue)
    {
        int[] start = new int[instance.Count];
        Array.Fill(start, Draft.Outsourced);
        for (int job = 0; job < Jobs.Length; job++)
        {
            int time = Start[job] / instance.DayLength < dayCount || Start[job] < 0 ? Start[job] : Draft.Waiting;
            foreach (int part in Jobs[job].Parts)
            {
                start[part] = time;
                time += time < 0 ? 0 : instance.Duration[part];
            }
        }

        var teams = days.Take(dayCount).SelectMany(day => day.Teams).Select(team => new DraftTeam(
            team.Day.Number,
            [.. team.Members.Select(member => Workload.Staff.Original[member])],
            [.. team.Work.SelectMany(job => Jobs[job].Parts)]));
        return new Draft(instance, start, [.. teams]);
    }
}
