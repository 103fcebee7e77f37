<?php

function a()
{
}
?>
