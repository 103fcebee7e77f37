interface Api {
  get(id: number): A;
<<<<<<< left
  get(id: unknown): B;
=======
  get(id: string): C;
>>>>>>> right
}
