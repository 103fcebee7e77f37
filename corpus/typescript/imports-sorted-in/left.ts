import { a } from './a';
import { n } from './n';
import { z } from './z';
