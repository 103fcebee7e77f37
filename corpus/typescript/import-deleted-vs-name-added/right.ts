import { a } from './a';
import { open, read } from './files';

run(a);
