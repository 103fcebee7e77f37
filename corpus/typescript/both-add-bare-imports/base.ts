import './reset.css';

run();
