const size = measure(2);
