import { open } from 'fs';
