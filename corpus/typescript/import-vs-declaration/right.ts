import { a } from './a';

run(a);
run(2);
function pad() {}
