var size = measure(2);
