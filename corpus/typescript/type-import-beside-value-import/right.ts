import { b } from './a';

run();
