export { Buffer, Reader, Writer } from './io';
