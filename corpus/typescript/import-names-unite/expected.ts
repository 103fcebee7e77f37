import { close, open, read, write } from './files';

read(open());
