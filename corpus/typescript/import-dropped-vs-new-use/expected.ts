import { open, read } from './files';

export function a() {
  return open();
}

export function b() {
  return read(2);
}
