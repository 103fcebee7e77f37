#!/usr/bin/env node
// Public domain.

run();
