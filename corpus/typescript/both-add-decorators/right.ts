class A {
  @Get()
  @Guarded()
  list() {}
}
