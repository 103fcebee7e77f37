<?php

function a()
{
}
<<<<<<< left
?>
<p>Done</p>
=======

function b()
{
}
>>>>>>> right
