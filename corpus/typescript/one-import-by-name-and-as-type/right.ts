import { a } from "./a";
import { User } from "./user";

export const x = a;
