'use client';
run();
