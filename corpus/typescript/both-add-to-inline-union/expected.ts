type Size = 's' | 'm' | 'l' | 'xl';
