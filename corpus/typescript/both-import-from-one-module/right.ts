import { a } from './a';
import { print } from './text';

run(a);
