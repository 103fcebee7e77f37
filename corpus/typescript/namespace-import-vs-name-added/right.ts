import { open, read } from 'fs';
