<?php

echo 'Hello ' . $name . ', it has come.';
