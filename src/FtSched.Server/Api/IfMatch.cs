using FtSched.Server.Storage;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace FtSched.Server.Api;

/// <summary>The If-Match header of RFC 9110, which is how a client says what its change is based on.</summary>
internal static class IfMatch
{
    public static string TagOf(int version) => $"\"{version}\"";

    /// <summary>Refuses unless there is no header, it is *, or one of its strong tags is the version's.</summary>
    public static void Check(string? header, int version)
    {
        if (header is null)
            return;

        // A number without its quotes is taken too, since a shell easily loses them.
        string list = int.TryParse(header, out int bare) ? TagOf(bare) : header;
        if (!EntityTagHeaderValue.TryParseStrictList([list], out var tags))
            throw Refusal.BadRequest("If-Match must be *, or one or more ETags of versions, such as \"3\".");
        var current = new EntityTagHeaderValue(TagOf(version));
        if (!tags.Any(tag => tag.Equals(EntityTagHeaderValue.Any) || tag.Compare(current, useStrongComparison: true)))
        {
            throw new Refusal(
                StatusCodes.Status412PreconditionFailed,
                $"Nothing was done: If-Match does not name the current version, whose ETag is {current}."
                + (tags.Any(tag => tag.IsWeak) ? " A weak tag never matches." : ""));
        }
    }

    /// <summary>Saves on the latest version. If another gets in first, the header is judged again.</summary>
    public static Plan OnLatest(string? header, IPlanStore plans, long id, Func<Plan, Plan> save)
    {
        while (true)
        {
            var latest = Required(header, plans.Get(id));
            try
            {
                return save(latest);
            }
            catch (Refusal refusal) when (refusal.Status == StatusCodes.Status412PreconditionFailed)
            {
                // Another version is the latest now.
            }
        }
    }

    public static Plan Required(string? header, Plan latest)
    {
        Check(
            header ?? throw new Refusal(
                StatusCodes.Status428PreconditionRequired,
                "Send If-Match with the ETag of the version that you changed, or * to replace any."),
            latest.Info.Version);
        return latest;
    }
}
