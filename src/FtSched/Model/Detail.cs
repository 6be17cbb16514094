namespace FtSched.Model;

/// <summary>What people keep beside the data, such as a phone number. It has no effect on a schedule.</summary>
/// <param name="Label">What it is, such as <c>Customer</c>; once for each intervention or technician.</param>
/// <param name="Text">Any text.</param>
public readonly record struct Detail(string Label, string Text);
