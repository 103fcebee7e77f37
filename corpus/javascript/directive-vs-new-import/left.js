import a from 'a';
run();
