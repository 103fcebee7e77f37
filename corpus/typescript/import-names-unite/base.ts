import { open, read } from './files';

read(open());
