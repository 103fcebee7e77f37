import fs, { open } from 'fs';
