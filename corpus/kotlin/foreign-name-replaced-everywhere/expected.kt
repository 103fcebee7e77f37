fun start(engine: Motor) = engine.start()

fun stop(engine: Motor) = engine.stop()

fun version() = 2

<<<<<<< left -- pleach: `Engine` is now `Motor`
=======
fun check(engine: Engine) = engine.check()
>>>>>>> right
