<<<<<<< left -- pleach: both sides added `Timer`, differently: left has `using Timer = System.Timers.Timer;`, right `using Timer = System.Threading.Timer;`
using Timer = System.Timers.Timer;
=======
using Timer = System.Threading.Timer;
>>>>>>> right
using System;
using System.Collections.Generic;
using System.IO;

namespace Shop.Sync;

public class Poller
{
    public Timer Ticker { get; } = new(1000) { AutoReset = true };

    public Queue<FileInfo> Pending { get; } = new();

    public Timer Watchdog { get; } = new(_ => Console.WriteLine("late"));
}
