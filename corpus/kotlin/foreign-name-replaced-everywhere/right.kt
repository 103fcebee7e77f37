fun start(engine: Engine) = engine.start()

fun stop(engine: Engine) = engine.stop()

fun version() = 2

fun check(engine: Engine) = engine.check()
