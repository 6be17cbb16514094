namespace FtSched.Engine;

/// <summary>What timing needs to know of an intervention.</summary>
/// <param name="Duration">How long it takes.</param>
/// <param name="Opens">Its first start within a day.</param>
/// <param name="Closes">Its last start within a day.</param>
/// <param name="FirstDay">The first day that it may have.</param>
internal readonly record struct Visit(int Duration, int Opens, int Closes, int FirstDay);
