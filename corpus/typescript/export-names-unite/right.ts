export { Reader, Writer } from './io';
