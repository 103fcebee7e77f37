export { open, close, flush } from "./new";
