import { a } from "./a";
<<<<<<< left -- pleach: `User` would be declared twice
import type { User } from "./user";
=======
import { User } from "./user";
>>>>>>> right

export const x = a;
