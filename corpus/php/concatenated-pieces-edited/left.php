<?php

echo 'Hello ' . $name . ', it is here.';
