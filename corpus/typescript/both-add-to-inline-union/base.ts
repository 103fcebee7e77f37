type Size = 's' | 'm';
