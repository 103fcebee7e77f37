import { open, read, write } from './files';

read(open());
