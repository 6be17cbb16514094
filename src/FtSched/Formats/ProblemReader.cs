using FtSched.Model;

namespace FtSched.Formats;

/// <summary>Reads the three files of a problem, and gives the validator's errors their file and line.</summary>
internal static class ProblemReader
{
    public static Problem Read(string folder)
    {
        FileFinder.ThrowIfNoFolder(folder);
        InstanceFile instance = InstanceFile.Read(folder);
        var errors = new InputErrors();
        Table? technicians = Table.Open(folder, FileLayout.Technicians, errors);
        Table? interventions = Table.Open(folder, FileLayout.Interventions, errors);
        if (technicians is null || interventions is null
            || !technicians.RequireAtMost(Limits.MaxTechnicians, "technicians")
            || !interventions.RequireAtMost(Limits.MaxInterventions, "interventions"))
        {
            throw errors.ToException();
        }

        CompareCounts(instance.Technicians, technicians, "technicians");
        CompareCounts(instance.Interventions, interventions, "interventions");
        int errorsBeforeRows = errors.Count;
        ProblemDefinition definition = instance.Settings with
        {
            Technicians = technicians.Convert(row => ProblemRows.ToTechnician(row, instance.Settings)),
            Interventions = interventions.Convert(row => ProblemRows.ToIntervention(row, instance.Settings)),
        };

        // With a row lost, the validator would blame sound lines for naming an unknown predecessor.
        if (errors.Count > errorsBeforeRows)
            throw errors.ToException();

        try
        {
            var problem = new Problem(definition);
            errors.ThrowIfAny();
            return problem;
        }
        catch (InvalidProblemException invalid)
        {
            errors.Add(invalid, Locate);
            throw errors.ToException();
        }

        void CompareCounts(int stated, Table table, string items)
        {
            if (stated == table.RowCount)
                return;
            string actual = $"{Path.GetFileName(table.Path)} lists {table.RowCount}";
            string message = $"the number of {items} is {stated}, but {actual}; make them agree.";
            errors.Add(instance.Path, instance.Line, message + instance.ExtraColumnHint);
        }

        (string Path, int Line) Locate(ProblemError error) => (error.Part, error.Index) switch
        {
            (ProblemPart.Technician, int index) => technicians.Locate(index),
            (ProblemPart.Intervention, int index) => interventions.Locate(index),
            _ => (instance.Path, instance.Line),
        };
    }
}
