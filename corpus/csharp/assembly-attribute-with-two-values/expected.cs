using System.Reflection;
<<<<<<< left -- pleach: `AssemblyVersion` would be declared twice
[assembly: AssemblyVersion("1.1")]
=======
[assembly: AssemblyVersion("2.0")]
>>>>>>> right
