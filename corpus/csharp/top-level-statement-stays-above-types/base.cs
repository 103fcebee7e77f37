System.Console.WriteLine("start");
