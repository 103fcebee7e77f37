import { open, read } from './lib/files.js';
