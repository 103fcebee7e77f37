fun start(engine: Engine) = engine.start()

fun stop(engine: Engine) = engine.stop()

fun version() = 2
