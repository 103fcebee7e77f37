import { a } from './a';
import { parse, print } from './text';

run(a);
