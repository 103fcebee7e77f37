class A {
  @Get()
  list() {}
}
