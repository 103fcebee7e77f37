System.Console.WriteLine("start");
record Point(int X, int Y);
