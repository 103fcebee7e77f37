export { open, close, reset } from "./old";
