<<<<<<< left
=======
import { open, read } from './files';
>>>>>>> right
import { open } from 'system';
