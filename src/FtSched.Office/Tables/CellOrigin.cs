namespace FtSched.Office.Tables;

/// <summary>The cell that something was read from, to blame later. The column is -1 for a whole row.</summary>
internal readonly record struct CellOrigin(Table Table, SheetRow Row, int Column);
