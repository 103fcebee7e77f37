import './reset.css';
<<<<<<< left
import './dark.css';
=======
import './light.css';
>>>>>>> right

run();
