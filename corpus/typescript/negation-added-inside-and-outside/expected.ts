function run(on: boolean) {
<<<<<<< left
  show(!check(on));
=======
  show(check(!on));
>>>>>>> right
}
