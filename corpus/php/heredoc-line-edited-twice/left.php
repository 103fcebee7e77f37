<?php

echo <<<TEXT
1 two
TEXT;
