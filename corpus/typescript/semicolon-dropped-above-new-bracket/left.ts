a = b

run();
