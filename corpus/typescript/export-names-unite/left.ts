export { Buffer, Reader } from './io';
