using System;
[assembly: CLSCompliant(true)]
class Log { }
