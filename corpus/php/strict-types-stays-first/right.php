<?php

declare(strict_types=1);

function run()
{
}
