System.Console.WriteLine("start");
System.Console.WriteLine("end");
record Point(int X, int Y);
