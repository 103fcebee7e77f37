import { a } from './a';

run(a);
run(2);
