export { open, close } from "./old";
