start();
wait();
stop();
