start()
wait()
stop()
