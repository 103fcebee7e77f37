import { pad } from './_';
import { a } from './a';

run(a);
run(2);
