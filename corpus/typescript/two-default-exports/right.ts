function a() {}

run();

const b = 1;
export default b;
