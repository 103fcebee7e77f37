var size = measure(1);
