import fs, { read } from 'fs';
