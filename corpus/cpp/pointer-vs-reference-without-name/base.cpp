void run()
{
    try { draw(); }
    catch (Fault fault) { stop(); }
}
