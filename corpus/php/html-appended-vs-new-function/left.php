<?php

function a()
{
}
?>
<p>Done</p>
