System.Console.WriteLine("start");
System.Console.WriteLine("end");
