<?php

function run()
{
}
