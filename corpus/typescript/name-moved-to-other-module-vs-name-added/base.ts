import { open } from './files';
