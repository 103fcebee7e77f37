type Size = 's' | 'm' | 'xl';
