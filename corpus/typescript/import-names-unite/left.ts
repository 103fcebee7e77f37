import { close, open, read } from './files';

read(open());
