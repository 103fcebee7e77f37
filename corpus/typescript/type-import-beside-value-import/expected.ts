import { b } from './a';
import type { A } from './a';

run();
