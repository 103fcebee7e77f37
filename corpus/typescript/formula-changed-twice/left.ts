const ok = size >= limit;
