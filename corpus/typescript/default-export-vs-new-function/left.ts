const a = 1;

export default a;
