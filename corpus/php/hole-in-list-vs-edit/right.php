<?php

[$a, $c] = f();
