interface Shape {
  width: number;
  height: number;
}

run();
