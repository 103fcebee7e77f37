using System.Diagnostics;

public static class Launcher
{
    public static ProcessStartInfo Describe(string program) => new ProcessStartInfo
    {
        FileName = program,
<<<<<<< left
        Arguments = "--quiet",
=======
>>>>>>> right
        UseShellExecute = false,
        CreateNoWindow = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
<<<<<<< left
=======
        Arguments = "--verbose",
>>>>>>> right
    };
}
