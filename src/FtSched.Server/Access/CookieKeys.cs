using System.Xml.Linq;
using FtSched.Server.Storage;
using Microsoft.AspNetCore.DataProtection.Repositories;

namespace FtSched.Server.Access;

/// <summary>The keys that protect cookies, in the database, so that every server reads what another wrote.</summary>
internal sealed class CookieKeys(Database database) : IXmlRepository
{
    private int seen;

    public IReadOnlyCollection<XElement> GetAllElements()
    {
        var keys = database.Query(
            $"SELECT body FROM cookie_keys ORDER BY number", row => XElement.Parse(row.GetString(0)));
        seen = keys.Count;
        return keys;
    }

    // Of two servers that both found no key, only the first stores one, and both then read that. Otherwise each would
    // keep to its own for up to a day.
    public void StoreElement(XElement element, string friendlyName) => database.Execute($"""
        INSERT INTO cookie_keys VALUES ({seen + 1}, {element.ToString(SaveOptions.DisableFormatting)})
        ON CONFLICT (number) DO NOTHING
        """);
}
