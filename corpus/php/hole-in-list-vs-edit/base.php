<?php

[$a, $b] = f();
