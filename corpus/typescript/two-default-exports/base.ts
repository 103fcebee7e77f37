function a() {}

run();

const b = 1;
