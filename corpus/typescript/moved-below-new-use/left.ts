run(1);
run(2);
run(3);
run(4);
const a = 1;
