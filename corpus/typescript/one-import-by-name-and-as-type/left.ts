import { a } from "./a";
import type { User } from "./user";

export const x = a;
