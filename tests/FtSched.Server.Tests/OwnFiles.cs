using System.Text;
using FtSched.Model;
using static FtSched.Tests.Problems;

namespace FtSched.Server.Tests;

/// <summary>Data as people keep it.</summary>
internal static class OwnFiles
{
    private static readonly Problem Plain = Of(1, 0, Work(1, 60) with
    {
        Reference = "A",
        Details =
            [new("Customer", "<img src=x> & Sons"), new("Address", "1 Quay Lane\nNorthport"), new("Notes", "=1+1")],
    });

    public static Problem Detailed { get; } = new(Plain.Definition with
    {
        Technicians = [Plain.Technicians[0] with { Name = "Ana", Details = [new("Phone", "007")] }],
    });

    /// <summary>In Windows-1250, with the durations under a heading that the reader does not know.</summary>
    public static Dictionary<string, byte[]> Polish => new Dictionary<string, string>
    {
        ["technicians.csv"] = "Name;fibre;Phone\nŁucja;2;0601 234\nJerzy;1;0602 345\n",
        ["interventions.csv"] =
            "Id;Robocizna;Priority;Needs;Customer\nA;1:30;1;1 x fibre 2;Wąsowski\nB;2:00;2;1 x fibre 1;Kęs\n",
        ["settings.csv"] = "Setting;Value\nFirst date;2027-03-08\n",
    }.ToDictionary(file => file.Key, file => CodePagesEncodingProvider.Instance.GetEncoding(1250).GetBytes(file.Value));
}
