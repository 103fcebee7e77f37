import './reset.css';
import './dark.css';

run();
