export { Reader } from './io';
