class A {
  @Get()
  @Cached()
  list() {}
}
