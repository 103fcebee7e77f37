import { open, read } from './files';
