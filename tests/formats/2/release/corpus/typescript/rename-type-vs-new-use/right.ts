interface Shape {
  width: number;
  height: number;
}

run();
let s: Shape;
