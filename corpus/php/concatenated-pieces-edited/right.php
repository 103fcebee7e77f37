<?php

echo 'Dear ' . $name . ', it has come.';
