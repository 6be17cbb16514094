namespace FtSched.Model;

/// <summary>
/// A team needs at least <paramref name="Count"/> technicians with <paramref name="Level"/> or more in
/// <paramref name="Domain"/>. One technician counts towards every requirement that they meet.
/// </summary>
/// <param name="Domain">The domain, counted from 1.</param>
/// <param name="Level">The level, counted from 1.</param>
/// <param name="Count">How many technicians.</param>
public readonly record struct Requirement(int Domain, int Level, int Count);
