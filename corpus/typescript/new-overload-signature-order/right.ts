interface Api {
  get(id: number): A;
  get(id: string): C;
}
