interface Api {
  get(id: number): A;
  get(id: unknown): B;
}
