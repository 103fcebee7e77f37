<?php

namespace App;

function run()
{
}
