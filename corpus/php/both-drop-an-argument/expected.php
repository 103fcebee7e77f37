<?php

<<<<<<< left
send($address);
=======
send($user);
>>>>>>> right
