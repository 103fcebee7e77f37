const a = 1;

function f() {}

export default a;
