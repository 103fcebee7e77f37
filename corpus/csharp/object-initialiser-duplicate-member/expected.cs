using System.Diagnostics;

public static class Launcher
{
    public static ProcessStartInfo Describe(string program) => new ProcessStartInfo
    {
        FileName = program,
<<<<<<< left -- pleach: `Arguments` would be there twice
        Arguments = "--quiet",
=======
>>>>>>> right
        UseShellExecute = false,
        CreateNoWindow = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
<<<<<<< left -- pleach: `Arguments` would be there twice
=======
        Arguments = "--verbose",
>>>>>>> right
    };
}
