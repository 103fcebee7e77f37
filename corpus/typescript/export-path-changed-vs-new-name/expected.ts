export { open, close, flush } from "./new";
<<<<<<< left
=======
export { open, close, reset } from "./old";
>>>>>>> right
