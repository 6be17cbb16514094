namespace FtSched.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int InvalidSchedule = 1;
    public const int BadInput = 2;
    public const int Infeasible = 3;
    public const int NothingFound = 4;
}
