<?php

function a()
{
}
