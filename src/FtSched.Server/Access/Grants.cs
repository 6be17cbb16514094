using FtSched.Server.Storage;

namespace FtSched.Server.Access;

/// <summary>The stored roles. A null plan stands for all plans.</summary>
internal sealed class Grants(Database database)
{
    /// <summary>The highest that any of them has on the plan, or on all.</summary>
    public Role RoleOf(IReadOnlyList<Holder> holders, long? plan)
    {
        var keys = holders.Select(each => each.Key).ToHashSet();
        return database.Query(
            $"""
            SELECT holder, role FROM server_grants
            UNION ALL SELECT holder, role FROM plan_grants WHERE plan = {plan ?? 0}
            """,
            row => keys.Contains(row.GetString(0)) ? (Role)row.GetInt32(1) : Role.None).DefaultIfEmpty().Max();
    }

    /// <summary>The highest role on each plan that names any of them.</summary>
    public Dictionary<long, Role> PlansOf(IReadOnlyList<Holder> holders)
    {
        var keys = holders.Select(each => each.Key).ToHashSet();
        return database.Query(
            $"SELECT plan, holder, role FROM plan_grants",
            row => (Plan: row.GetInt64(0), Holder: row.GetString(1), Role: (Role)row.GetInt32(2)))
            .Where(each => keys.Contains(each.Holder)).GroupBy(each => each.Plan, each => each.Role)
            .ToDictionary(roles => roles.Key, roles => roles.Max());
    }

    public List<Grant> On(long? plan) => plan is null
        ? database.Query($"SELECT holder, role FROM server_grants ORDER BY role DESC, holder", GrantOf)
        : database.Query(
            $"SELECT holder, role FROM plan_grants WHERE plan = {plan} ORDER BY role DESC, holder", GrantOf);

    public void Give(long? plan, Holder holder, Role role) => _ = plan is null
        ? database.Execute($"""
            INSERT INTO server_grants VALUES ({holder.Key}, {(long)role})
            ON CONFLICT (holder) DO UPDATE SET role = excluded.role
            """)
        : database.Execute($"""
            INSERT INTO plan_grants VALUES ({plan}, {holder.Key}, {(long)role})
            ON CONFLICT (plan, holder) DO UPDATE SET role = excluded.role
            """);

    /// <summary>False if they had none.</summary>
    public bool TakeAway(long? plan, Holder holder) => (plan is null
        ? database.Execute($"DELETE FROM server_grants WHERE holder = {holder.Key}")
        : database.Execute($"DELETE FROM plan_grants WHERE plan = {plan} AND holder = {holder.Key}")) > 0;

    public void TakeAllFrom(Holder holder)
    {
        TakeAway(null, holder);
        database.Execute($"DELETE FROM plan_grants WHERE holder = {holder.Key}");
    }

    private static Grant GrantOf(Row row)
    {
        var holder = Holder.Parse(row.GetString(0));
        return new(holder.Kind, holder.Name, (Role)row.GetInt32(1));
    }
}
