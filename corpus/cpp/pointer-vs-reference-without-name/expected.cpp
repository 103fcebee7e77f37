void run()
{
    try { draw(); }
<<<<<<< left
    catch (Fault& fault) { stop(); }
=======
    catch (Fault*) { stop(); }
>>>>>>> right
}
