global using System;
<<<<<<< left
using System.IO;
=======
global using System.Text;
>>>>>>> right

class A {}
