using FtSched.Model;
using FtSched.Server.Storage;

namespace FtSched.Server.Access;

/// <summary>The plans as the caller has them: no others exist, and what they save bears their name.</summary>
internal sealed class GuardedPlans(IPlanStore all, Caller caller, Grants grants, Database database) : IPlanStore
{
    public List<VersionInfo> Latest()
    {
        var roleOn = caller.Roles();
        return all.Latest().FindAll(each => roleOn(each.Id) >= Role.Viewer);
    }

    public List<VersionInfo> Versions(long id, int skip = 0, int take = int.MaxValue) =>
        For(Role.Viewer, id).Versions(id, skip, take);

    public int LatestNumber(long id) => caller.Sees(id) ? all.LatestNumber(id) : 0;

    public Plan Get(long id, int? version = null) => For(Role.Viewer, id).Get(id, version);

    public Plan Create(Problem problem, Schedule? schedule, string note, string? by = null)
    {
        var creator = caller.RequireSignIn();
        return database.InTransaction(() =>
        {
            var plan = all.Create(problem, schedule, note, creator.Name);
            if (creator.Self is { } self)
                grants.Give(plan.Info.Id, self, Role.Planner);
            return plan;
        });
    }

    public Plan Save(long id, int basedOn, Problem problem, Schedule? schedule, string note, string? by = null) =>
        For(Role.Planner, id).Save(id, basedOn, problem, schedule, note, caller.Name);

    public void Delete(long id) => For(Role.Planner, id).Delete(id);

    private IPlanStore For(Role role, long id)
    {
        caller.Require(role, id);
        return all;
    }
}
