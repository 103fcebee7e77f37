export class A {
  close(code: number): number {
    return 1;
  }
}


export function one() {
  return 1;
}

export function two(a: A) {
<<<<<<< left -- pleach: left changed the parameters of `close`, right added a use of it
=======
  a.close();
>>>>>>> right
}
