const size = measure(1);
