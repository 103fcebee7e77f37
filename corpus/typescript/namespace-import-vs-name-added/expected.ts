import { read } from 'fs';
import * as fs from 'fs';
