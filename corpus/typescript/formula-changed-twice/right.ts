const ok = size > limit - 1;
