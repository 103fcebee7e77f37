import { a } from './a';
import { parse } from './text';

run(a);
