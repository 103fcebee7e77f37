type Size = 's' | 'm' | 'l';
