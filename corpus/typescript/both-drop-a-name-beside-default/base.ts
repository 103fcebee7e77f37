import fs, { open, read } from 'fs';
