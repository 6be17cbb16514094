namespace FtSched.Search.Routing;
internal static class Tune
{
    static double E(string n, double d) => Environment.GetEnvironmentVariable(n) is { } s ? double.Parse(s, System.Globalization.CultureInfo.InvariantCulture) : d;
    public static readonly double Chain = E("CHAIN", 0.2), Len = E("LEN", 2), Hot = E("HOT", 4), Cold = E("COLD", 0.06), Warm = E("WARM", 0.3), Steps = E("STEPS", 300), Fresh = E("FRESH", 0.4),
      Mate = E("MATE", 0.03), Xfer = E("XFER", 0.15), Tails = E("TAILS", 0.08), Room = E("ROOM", 0.02), Rent = E("RENT", 1), Ramp = E("RAMP", 1), OutHot = E("OUTHOT", 1), Walk = E("WALK", 1), Elite = E("ELITE", 8), A = E("A", 0), B = E("B", 0), C = E("C", 0);
}
