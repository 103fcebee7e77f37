function run(on: boolean) {
  show(check(!on));
}
