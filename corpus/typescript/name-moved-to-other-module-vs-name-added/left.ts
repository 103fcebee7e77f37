import { open } from 'system';
