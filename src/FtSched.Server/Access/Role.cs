namespace FtSched.Server.Access;

/// <summary>Each may do all that those before it may. The numbers are stored.</summary>
internal enum Role
{
    None = 0,
    Viewer = 1,
    Planner = 2,
    Admin = 3,
}

/// <summary>A role on one plan, or on all of them, for a person, a group or a token.</summary>
internal sealed record Grant(HolderKind Kind, string Name, Role Role);
