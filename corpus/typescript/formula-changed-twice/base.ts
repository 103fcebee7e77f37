const ok = size > limit;
