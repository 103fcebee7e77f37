import { a } from './a';
import { read } from './files';

run(a);
