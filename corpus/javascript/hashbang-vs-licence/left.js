// Public domain.

run();
