import { open } from './files';

export function a() {
  return open();
}

export function b() {
  return 1;
}
