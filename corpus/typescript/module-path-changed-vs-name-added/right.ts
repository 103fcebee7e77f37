import { open, read, write } from './lib/files';
