import fs, { } from 'fs';
