a = b;

run();
