<<<<<<< left -- pleach: this would not parse
function f(a?: number) {}
=======
function f(a: number, b: string) {}
>>>>>>> right
