interface Api {
  get(id: number): A;
}
