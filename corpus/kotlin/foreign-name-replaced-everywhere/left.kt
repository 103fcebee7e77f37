fun start(engine: Motor) = engine.start()

fun stop(engine: Motor) = engine.stop()

fun version() = 2
