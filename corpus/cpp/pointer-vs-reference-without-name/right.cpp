void run()
{
    try { draw(); }
    catch (Fault*) { stop(); }
}
