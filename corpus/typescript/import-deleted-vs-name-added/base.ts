import { a } from './a';
import { open } from './files';

run(a);
