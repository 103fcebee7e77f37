import './reset.css';
import './light.css';

run();
