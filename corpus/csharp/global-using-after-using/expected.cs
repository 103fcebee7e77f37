global using System;
<<<<<<< left -- pleach: the result would not parse: syntax error at `using System.Text;…`
using System.IO;
=======
global using System.Text;
>>>>>>> right

class A {}
