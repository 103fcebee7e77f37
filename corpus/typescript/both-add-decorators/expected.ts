class A {
  @Get()
<<<<<<< left
  @Cached()
=======
  @Guarded()
>>>>>>> right
  list() {}
}
