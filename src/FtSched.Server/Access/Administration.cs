namespace FtSched.Server.Access;

/// <summary>Roles, tokens and sign-ins, as far as the caller may manage them. A null plan stands for all.</summary>
internal sealed class Administration(
    Caller caller, Grants grants, Credentials credentials, Storage.IPlanStore plans, ServerOptions options)
{
    public List<Grant> GrantsOn(long? plan)
    {
        RequireManager(plan);
        return grants.On(plan);
    }

    public List<Grant> Give(long? plan, Grant grant)
    {
        RequireManager(plan);
        var holder = Holder.Of(grant.Kind, grant.Name);
        if (grant.Role is not (Role.Viewer or Role.Planner) && (grant.Role != Role.Admin || plan is not null))
            throw Refusal.BadRequest($"role must be viewer{(plan is null ? ", planner or admin" : " or planner")}.");
        if (holder.Kind == HolderKind.Token && !credentials.Tokens().Exists(token => token.Name == holder.Name))
            throw Refusal.BadRequest($"There is no token named '{holder.Name}'. An admin can make one.");
        if (holder.Kind == HolderKind.Person && options.Access.PersonClaim == AccessOptions.DefaultPersonClaim
            && !holder.IsAddressOrSubject)
        {
            throw Refusal.BadRequest($"'{grant.Name}' is not one e-mail address. Give the one that they sign in with.");
        }

        grants.Give(plan, holder, grant.Role);
        return grants.On(plan);
    }

    public void TakeAway(long? plan, Holder holder)
    {
        RequireManager(plan);
        if (!grants.TakeAway(plan, holder))
            throw Refusal.NotFound($"role of {holder.Key} here");
    }

    public List<TokenInfo> Tokens()
    {
        caller.RequireAdmin();
        return credentials.Tokens();
    }

    public NewToken MakeToken(string name)
    {
        caller.RequireAdmin();
        return credentials.MakeToken(name, caller.RequireSignIn().Name);
    }

    public NewToken RenewToken(string name)
    {
        caller.RequireAdmin();
        return credentials.RenewToken(name);
    }

    public void RevokeToken(string name)
    {
        caller.RequireAdmin();
        credentials.RevokeToken(name);
    }

    public List<SignInInfo> SignIns()
    {
        caller.RequireAdmin();
        return credentials.SignIns();
    }

    public void SignOut(string person)
    {
        caller.RequireAdmin();
        credentials.EndSignInsOf(Holder.Of(HolderKind.Person, person));
    }

    private void RequireManager(long? plan)
    {
        if (plan is not { } id)
        {
            caller.RequireAdmin();
            return;
        }

        caller.Require(Role.Planner, id);
        if (plans.LatestNumber(id) == 0)
            throw Refusal.NotFound($"problem {id}");
    }
}
