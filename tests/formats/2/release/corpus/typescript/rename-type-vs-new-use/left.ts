interface Box {
  width: number;
  height: number;
}

run();
