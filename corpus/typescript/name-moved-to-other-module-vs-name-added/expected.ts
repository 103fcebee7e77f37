import { read } from './files';
import { open } from 'system';
