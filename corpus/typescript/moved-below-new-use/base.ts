const a = 1;
run(1);
run(2);
run(3);
run(4);
