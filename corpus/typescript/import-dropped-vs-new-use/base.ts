import { open, read } from './files';

export function a() {
  return read(open());
}

export function b() {
  return 1;
}
