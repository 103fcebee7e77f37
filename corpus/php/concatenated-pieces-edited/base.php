<?php

echo 'Dear ' . $name . ', it is here.';
