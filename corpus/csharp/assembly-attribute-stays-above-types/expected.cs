using System;
[assembly: CLSCompliant(true)]
class Point { }
class Log { }
